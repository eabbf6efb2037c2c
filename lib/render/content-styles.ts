import { CODE_BLOCK } from "../markdown/code.ts";
import { FORMULA } from "../markdown/typeset.ts";
import { flatCopy } from "../text/flatten.ts";

/** Markup that Markdown makes, and the stylesheets that it needs. */
const STYLES: [markup: string, assets: string[]][] = [
  [CODE_BLOCK, ["code.css"]],
  [FORMULA, ["temml.css", "math.css"]],
];

/**
 * Links the stylesheets that a finished page needs. Only then is it known which summaries the page shows,
 * and so a site's own `head.njk` needs no line for them.
 */
export function withContentStyles(page: string, hrefOf: (asset: string) => string): string {
  const html = flatCopy(page);
  const assets = STYLES.flatMap(([markup, names]) => (html.includes(markup) ? names : []));
  const endOfHead = assets.length > 0 ? html.search(/<\/head\s*>|<body[\s>]/i) : -1;
  if (endOfHead === -1) return page;
  const head = html.slice(0, endOfHead);
  const links = assets
    .map(hrefOf)
    .filter((href) => !head.includes(href))
    .map((href) => `<link rel="stylesheet" href="${href}">\n`);
  return head + links.join("") + html.slice(endOfHead);
}
