import type MarkdownIt from "markdown-it";
import type { StateInline } from "markdown-it";

// The marks stand outside words, so that "a==b or c==d" is left alone.
const HIGHLIGHT =
  /(?<![\p{Script=Latin}\d=])==(?![\s=])[^=\n]*(?:=(?!=)[^=\n]*)*(?<!\s)==(?![\p{Script=Latin}\d=])/uy;

/** Obsidian's `==highlights==`. */
export function highlights(md: MarkdownIt): void {
  md.inline.ruler.push("almanac_highlight", readHighlight);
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
