import type MarkdownIt from "markdown-it";
import type { StateCore } from "markdown-it";
import { rewriteText } from "./rewrite-text.ts";
import { ruleOf } from "./syntax.ts";

/** Two hyphens with the same on both sides, so that `--force` and `i--` stay. */
const EN_DASH = /(?<=^|\s)--(?=\s|$)|(?<=[\p{L}\p{N},.?)]["'”’]?)--(?=["'“‘]?[\p{L}\p{N}])/gu;

/** Curly quotes, dashes and the ellipsis. markdown-it's own option also rewrites `(c)`, `+-` and `../`. */
export function typographer(md: MarkdownIt): void {
  if (md.options.typographer) return;
  const curlQuotes = ruleOf(md.core.ruler, "smartquotes");
  const withOption = { options: { ...md.options, typographer: true } };

  rewriteText(md, "almanac_typographer", (children) => {
    const texts = children.filter(({ type }) => type === "text");
    for (const token of texts) {
      token.content = token.content
        .replace(/(?<!\.)\.{3}(?![./])/g, "…")
        .replace(/(?<!-)---(?![->])/g, "—")
        .replace(EN_DASH, "–");
    }
    const content = texts.map((token) => token.content).join("");
    curlQuotes({ md: withOption, tokens: [{ type: "inline", content, children }] } as StateCore);
  });
}
