import type { StateBlock } from "markdown-it";

export interface Aside {
  type: string;
  /** As in a callout: `-` for a closed one, `+` for an open one that can be closed. */
  fold: "" | "-" | "+";
  title: string;
}

/** Asides may end a paragraph, as a fence does. */
export const INTERRUPTS = { alt: ["paragraph", "reference", "blockquote", "list"] };

/** Without its indent. */
export function textOfLine(state: StateBlock, line: number): string {
  return state.src.slice((state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0), state.eMarks[line] ?? 0);
}

/** How much further than its parent a line is indented. */
export function indentOf(state: StateBlock, line: number): number {
  return (state.sCount[line] ?? 0) - state.blkIndent;
}

/** Gives the tokens of the quote `> [!type] title`, with the lines after `line` and before `end` as its content. */
export function pushAside(state: StateBlock, { type, fold, title }: Aside, line: number, end: number): void {
  Object.assign(state.push("blockquote_open", "blockquote", 1), { markup: ">", map: [line, end] });
  state.push("paragraph_open", "p", 1).map = [line, line + 1];
  const content = `[!${type}]${fold} ${title}`.trimEnd();
  Object.assign(state.push("inline", "", 0), { content, map: [line, line + 1], children: [] });
  state.push("paragraph_close", "p", -1);

  const { lineMax } = state;
  Object.assign(state, { lineMax: end, line: line + 1 });
  state.md.block.tokenize(state, line + 1, end);
  state.lineMax = lineMax;
  state.push("blockquote_close", "blockquote", -1).markup = ">";
}
