import type MarkdownIt from "markdown-it";
import type { StateCore } from "markdown-it";

const BLOCK_ID = / \^([a-z\d]{6}|[a-z][a-z\d]*(?:-[a-z\d]+)+)$/i;

/** Obsidian's `^id` at the end of a paragraph. */
export function blockIds(md: MarkdownIt): void {
  md.core.ruler.before("inline", "almanac_block_ids", readBlockIds);
}

function readBlockIds({ src, tokens }: StateCore): void {
  if (!src.includes(" ^")) return;
  tokens.forEach((token, index) => {
    const open = tokens[index - 1];
    const id = open?.type === "paragraph_open" ? BLOCK_ID.exec(token.content) : null;
    if (id) token.content = token.content.slice(0, id.index);
  });
}
