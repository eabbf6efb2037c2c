import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import { rewriteText } from "./rewrite-text.ts";
import { hasRule } from "./syntax.ts";

const NAME = /(?<![a-z\d]):([\w+-]{1,50}):(?![a-z\d])/gi;

/** `:smile:`, with the names of markdown-it-emoji. The plugin itself would also read one in `1:100:5`. */
export function emoji(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "emoji")) return;
  const { default: data } = createRequire(import.meta.url)("markdown-it-emoji/lib/data/full.mjs") as {
    default: Record<string, string>;
  };
  const byName = new Map(Object.entries(data));
  rewriteText(md, "almanac_emoji", (tokens) => {
    for (const token of tokens) {
      if (token.type !== "text") continue;
      token.content = token.content.replace(NAME, (written, name: string) => byName.get(name) ?? written);
    }
  });
}
