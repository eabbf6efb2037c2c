import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { ruleOf } from "./syntax.ts";

/** `| [[ | ]] |` and brackets in two pieces of code are cells of their own. */
const WIKILINK = /\[\[(?![\s|])[^[\]\n`]{1,500}\]\]/g;
/** markdown-it has taken this character out of the page. */
const MASK = "\0";

/** The bar in `[[Page|label]]` does not end a table's cell. */
export function tableWikilinks(md: MarkdownIt): void {
  const readTable = ruleOf(md.block.ruler, "table");
  // The masked text has the same length, so the positions of lines hold for both.
  const masked = new WeakMap<StateBlock, string>();

  md.block.ruler.at(
    "table",
    (state, line, end, silent) => {
      const { src, tokens } = state;
      const first = tokens.length;
      state.src = masked.get(state) ?? src.replace(WIKILINK, (link) => link.replace(/(?<!\\)\|/g, MASK));
      masked.set(state, state.src);
      const isTable = readTable(state, line, end, silent);
      state.src = src;
      if (isTable)
        for (const token of tokens.slice(first)) token.content = token.content.replaceAll(MASK, "|");
      return isTable;
    },
    { alt: ["paragraph", "reference"] },
  );
}
