import { parseArguments, type Tag } from "./syntax.ts";

const PAGE_FILE = /(?:\.(?:md|markdown|mdx|html?)|\/[^./]*)$/i;
const IMAGE_FILE = /\.(?:a?png|jpe?g|gif|webp|avif|svg|bmp)$/i;
const SITE_ROOT = /^site\.(?:baseurl|url)$/;
const URL_FILTER =
  /^(["'])([^"']*)\1(?:\s*\|\s*(?:(?:relative|absolute)_url|prepend:\s*site\.(?:base)?url))+$/;

/** Safe as a Markdown destination and in a quoted attribute. */
function escapeDestination(url: string): string {
  return url.replace(/[ ()<>"'\\]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

function encode(path: string): string {
  // encodeURI throws on half of a surrogate pair.
  return escapeDestination(encodeURI(path.replace(/\p{Cs}/gu, "\uFFFD")));
}

function escapeLabel(text: string): string {
  return text.replace(/[\\`*_[\]<>&~$|{]/g, "\\$&");
}

function page(target: string): string {
  return target.startsWith("#") ? encode(target) : `page:${encode(target)}`;
}

/** Jekyll's paths start at the root and may hold spaces. Hexo's and a site's own `link` take several values. */
function jekyllLink({ rest }: Tag): string | undefined {
  const path = rest.replace(/^(["'])(.*)\1$/, "$2");
  if (/["{},\n]|:\/\//.test(path) || !/\.[a-z\d]+$|^\S*\/\S*$/i.test(path)) return undefined;
  const fromRoot = `/${path.replace(/^\.?\//, "")}`;
  return PAGE_FILE.test(fromRoot) ? page(fromRoot) : encode(fromRoot);
}

function postUrl({ rest }: Tag): string | undefined {
  const name = rest
    .replace(/^(["'])(.*)\1$/, "$2")
    .split("/")
    .at(-1);
  return name && !/[{}\n]/.test(rest) ? page(name) : undefined;
}

function hugoRef({ rest }: Tag): string | undefined {
  const { positional, named } = parseArguments(rest);
  const target = named.get("path") ?? positional[0];
  return target ? page(target) : undefined;
}

/** Hexo's `name [label] [escape]`. */
function nameAndLabel({ rest }: Tag): [name: string | undefined, label: string] {
  const [name, ...words] = parseArguments(rest).positional;
  if (/^(?:true|false)$/.test(words.at(-1) ?? "")) words.pop();
  return [name, words.join(" ")];
}

function postLink(tag: Tag): string | undefined {
  const [name, label] = nameAndLabel(tag);
  return name ? `[${escapeLabel(label)}](${page(name)})` : undefined;
}

function assetLink(tag: Tag): string | undefined {
  const [name, label] = nameAndLabel(tag);
  return name ? `[${escapeLabel(label || name)}](${encode(name)})` : undefined;
}

function pathWith(write: (name: string) => string): (tag: Tag) => string | undefined {
  return (tag) => {
    const [name] = nameAndLabel(tag);
    return name ? write(name) : undefined;
  };
}

/** Hexo's `[classes] file [width] [height] [title [alt]]`. */
function assetImage({ rest }: Tag): string | undefined {
  const words = parseArguments(rest).positional;
  const at = Math.max(
    0,
    words.findIndex((word) => IMAGE_FILE.test(word)),
  );
  const file = words[at];
  if (!file) return undefined;
  const text = words
    .slice(at + 1)
    .join(" ")
    .replace(/^(?:\d+(?: |$)){1,2}/, "");
  const [, title, alt] = /^"([^"]*)" ?"([^"]*)"$/.exec(text) ?? /^([^']*) '([^']*)'$/.exec(text) ?? [];
  return `![${escapeLabel(alt ?? text)}](${encode(file)}${title ? ` "${escapeLabel(title).replaceAll('"', '\\"')}"` : ""})`;
}

const LINK_TAGS = new Map([
  ["liquid link", jekyllLink],
  ["liquid post_url", postUrl],
  ["liquid post_link", postLink],
  ["liquid post_path", pathWith(page)],
  ["liquid asset_img", assetImage],
  ["liquid asset_link", assetLink],
  ["liquid asset_path", pathWith(encode)],
  ["shortcode ref", hugoRef],
  ["shortcode relref", hugoRef],
]);

/** A link, an image or a destination; nothing for any other tag. */
export function translateLink(tag: Tag): string | undefined {
  if (tag.syntax !== "output") return LINK_TAGS.get(`${tag.syntax} ${tag.name}`)?.(tag);
  const path = URL_FILTER.exec(tag.inside)?.[2];
  if (path === undefined) return undefined;
  return escapeDestination(/^(?:\/|[a-z]+:)/i.test(path) ? path : `/${path}`);
}

/**
 * Jekyll's `{{ site.baseurl }}` before a path. The path prefix is added to every link later, so only the
 * root's slash is left of it. `skip` counts the characters after the tag that go with it.
 */
export function translateSiteRoot(tag: Tag, body: string): { text: string; skip: number } | undefined {
  if (tag.syntax !== "output" || !SITE_ROOT.test(tag.inside)) return undefined;
  const after = body.slice(tag.end, tag.end + 40);
  const next = /^(\/?)(?:\{%-?\s*(?:link|post_url)\s|\{\{-?\s*(?:site\.baseurl|["']))/.exec(after);
  if (next) return { text: "", skip: next[1]?.length ?? 0 };
  if (after.startsWith("/")) return { text: "", skip: 0 };
  const before = body.slice(Math.max(0, tag.start - 40), tag.start);
  const isDestination = /(?:\]\(|\]: |=["'])(?:\{\{\s*site\.url\s*\}\}\/?)?$/.test(before);
  return isDestination && !after.startsWith("{") ? { text: "/", skip: 0 } : undefined;
}
