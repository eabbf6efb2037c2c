import path from "node:path";
import { globSync } from "tinyglobby";
import { pathOf } from "./addresses.ts";
import type { Snapshot } from "./snapshot.ts";

/** Nobody links to these: styles, scripts, fonts, data for scripts and crawlers, error pages and hosts' settings. */
const MACHINERY = [
  /\.(?:css|s[ac]ss|less|styl|[cm]?js|ts|map|wasm|woff2?|[ot]tf|eot|json|xml|xslt?|xml\.gz|webmanifest|swf)$/i,
  /\/(?:404\.html|404\/|robots\.txt|sitemap\.txt|CNAME|_headers|_redirects|package-lock\.json)$/,
  /\/\.(?!well-known\/)|\/pagefind\//,
  // Smaller copies of a picture, whose names change with each version of the generator.
  /_hu_?[\da-f]{8,}[^/]*$|\/processed_images\//,
];
/** These are the theme's, unless the content of a page uses them. */
const DECORATION = [
  /\/(?:favicon|apple-touch-icon|android-chrome|mstile|safari-pinned-tab)[^/]*$/i,
  /[/_-](?:icons|sprites?)(?:\/|\.\w+$)/i,
  /\/(?:css|js|(?:web)?fonts?|libs?|vendors?|fancybox)\//i,
];
const THEME_FOLDERS = ["themes/*/{static,source,assets}/**", "node_modules/hexo-theme-*/source/**"];
const STYLE_LINK = /url\(\s*["']?([^"'()\s]+)/g;

/** Tells whether a URL of the old site is only a part of its theme. `root` is the project, which may hold that theme. */
export function themeFileTester(old: Snapshot, root: string): (url: string) => boolean {
  const [inContent, ofTheme] = [new Set<string>(), new Set<string>()];
  for (const url of old.urls) {
    const resource = old.read(url);
    if (resource.type === "page") {
      for (const link of resource.links) inContent.add(link);
      for (const link of resource.chromeLinks) if (isPicture(link)) ofTheme.add(link);
    } else if (url.endsWith(".css")) {
      for (const [, link = ""] of old.textOf(url).matchAll(STYLE_LINK)) ofTheme.add(pathOf(link, url) ?? "");
    }
  }
  const shipped = new Set(
    globSync(THEME_FOLDERS, { cwd: root }).map((file) => old.base + file.split("/").slice(3).join("/")),
  );

  return (url) => {
    const { type } = old.read(url);
    const own = url.slice(old.base.length - 1);
    if (type === "feed") return false;
    if (shipped.has(url) || MACHINERY.some((pattern) => pattern.test(own))) return true;
    if (type === "page" || inContent.has(url)) return false;
    return ofTheme.has(url) || DECORATION.some((pattern) => pattern.test(own));
  };
}

function isPicture(url: string): boolean {
  return /^\.(?:png|jpe?g|gif|svg|webp|avif|ico)$/i.test(path.posix.extname(url));
}
