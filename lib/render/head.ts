import { escapeHtml } from "../html/escape.ts";
import { CODE_BLOCK } from "../markdown/code.ts";
import { FORMULA } from "../markdown/typeset.ts";
import type { UiStrings } from "../routes/types.ts";
import { flatCopy } from "../text/flatten.ts";

/** Markup that Markdown makes, and the stylesheets that it needs. */
const STYLES: [markup: string, assets: string[]][] = [
  [CODE_BLOCK, ["code.css"]],
  [FORMULA, ["temml.css", "math.css"]],
];

export interface HeadParts {
  /** Set with the option `scripts`. `search` is the search page's address, if there is one. */
  script: { search: string } | undefined;
  /** The option `site.head`. */
  siteHead: string;
  /** The address of the social card, or of `site.image`. */
  image: string;
}

interface HeadTools {
  /** Publishes a file of `assets/`, and gives its address. */
  hrefOf: (asset: string) => string;
  strings: () => UiStrings;
}

/**
 * Adds to the `<head>` of a finished page, so a site's own `head.njk` needs no line for any of this.
 * Only then, too, is it known which summaries the page shows, and so which stylesheets it needs.
 */
export function completeHead(
  page: string,
  { script, siteHead, image }: HeadParts,
  { hrefOf, strings }: HeadTools,
): string {
  const html = flatCopy(page);
  const styles = STYLES.flatMap(([markup, names]) => (html.includes(markup) ? names : []));
  if (script) styles.push("scripts.css");
  const endOfHead = styles.length > 0 || siteHead || image ? html.search(/<\/head\s*>|<body[\s>]/i) : -1;
  if (endOfHead === -1) return page;

  const head = html.slice(0, endOfHead);
  const unlessLinked = (asset: string, tagFor: (href: string) => string): string => {
    const href = escapeHtml(hrefOf(asset));
    return head.includes(href) ? "" : `${tagFor(href)}\n`;
  };
  const tags = styles.map((name) => unlessLinked(name, (href) => `<link rel="stylesheet" href="${href}">`));
  if (script) tags.push(unlessLinked("scripts.js", (href) => scriptTag(href, script.search, strings())));
  if (image && !head.includes("og:image"))
    tags.push(
      `<meta property="og:image" content="${escapeHtml(image)}">\n`,
      '<meta name="twitter:card" content="summary_large_image">\n',
    );
  if (!head.includes(siteHead)) tags.push(`${siteHead}\n`);
  return head + tags.join("") + html.slice(endOfHead);
}

/** It is not deferred, as it must choose light or dark before the first paint. */
function scriptTag(href: string, search: string, strings: UiStrings): string {
  const words = ["copy", "copied", "dark"].map(
    (key) => `data-${key}="${escapeHtml(strings.get(`scripts.${key}`))}"`,
  );
  return `<script src="${href}" ${words.join(" ")} data-search="${escapeHtml(search)}"></script>`;
}
