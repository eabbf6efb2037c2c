import type MarkdownIt from "markdown-it";
import { isExternal } from "../../text/urls.ts";

/** Obsidian finds the target of `[text](Packing list)` as it does a wikilink's: by name, with or without `.md`. */
export function linksByName(md: MarkdownIt): void {
  md.core.ruler.push("almanac_links_by_name", ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.type === "link_open" ? token.attrGet("href") : null;
      const isUrl = !href || isExternal(href) || /^[/#?]|\/(?:#|$)/.test(href);
      if (!isUrl) token.attrSet("href", `page:${href}`);
    }
  });
}
