import type MarkdownIt from "markdown-it";
import type { StateBlock, StateCore, StateInline } from "markdown-it";

// The marks stand outside words, so that "a==b or c==d" and "%%time or %%bash" are left alone.
const COMMENT = /(?<![\p{Script=Latin}\d%])%%(?!%)[^%]*(?:%(?!%)[^%]*)*%%(?![\p{Script=Latin}\d%])/uy;
const HIGHLIGHT =
  /(?<![\p{Script=Latin}\d=])==(?![\s=])[^=\n]*(?:=(?!=)[^=\n]*)*(?<!\s)==(?![\p{Script=Latin}\d=])/uy;
const BLOCK_ID = / \^([a-z\d]{6}|[a-z][a-z\d]*(?:-[a-z\d]+)+)$/i;

/** Obsidian's `%%comments%%`, which are private, its `==highlights==`, and the `^id` that ends a paragraph. */
export function obsidian(md: MarkdownIt): void {
  md.block.ruler.before("lheading", "almanac_comment", readLongComment, { alt: ["paragraph"] });
  md.inline.ruler.push("almanac_comment", (state) => Boolean(consume(state, COMMENT, "%")));
  md.inline.ruler.push("almanac_highlight", readHighlight);
  md.core.ruler.before("inline", "almanac_block_ids", readBlockIds);
}

/** A comment that opens a line and holds line breaks. */
function readLongComment(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  const startOf = (line: number): number => state.bMarks[line]! + state.tShift[line]!;
  if (!state.src.startsWith("%%", startOf(first))) return false;
  const closer = state.src.indexOf("%%", startOf(first) + 2);
  if (closer < state.eMarks[first]!) return false;

  let last = first;
  while (last < end && state.eMarks[last]! < closer) last++;
  if (last === end || state.src.slice(closer + 2, state.eMarks[last]).trim() !== "") return false;
  if (!silent) state.line = last + 1;
  return true;
}

function consume(state: StateInline, pattern: RegExp, opener: string): RegExpExecArray | undefined {
  if (state.src[state.pos] !== opener) return undefined;
  pattern.lastIndex = state.pos;
  const match = pattern.exec(state.src);
  if (!match || pattern.lastIndex > state.posMax) return undefined;
  state.pos = pattern.lastIndex;
  return match;
}

function readHighlight(state: StateInline, silent: boolean): boolean {
  const match = consume(state, HIGHLIGHT, "=");
  if (!match || silent) return Boolean(match);
  const { pos, posMax } = state;
  state.push("mark_open", "mark", 1);
  Object.assign(state, { pos: match.index + 2, posMax: pos - 2 });
  state.md.inline.tokenize(state);
  Object.assign(state, { pos, posMax });
  state.push("mark_close", "mark", -1);
  return true;
}

function readBlockIds({ src, tokens }: StateCore): void {
  if (!src.includes(" ^")) return;
  tokens.forEach((token, index) => {
    const open = tokens[index - 1];
    const id = open?.type === "paragraph_open" ? BLOCK_ID.exec(token.content) : null;
    if (id) token.content = token.content.slice(0, id.index);
  });
}
