import type MarkdownIt from "markdown-it";
import type { StateInline } from "markdown-it";

// The marks stand outside words, so that "a==b or c==d" is left alone.
const HIGHLIGHT =
  /(?<![\p{Script=Latin}\d=])==(?![\s=])[^=\n]*(?:=(?!=)[^=\n]*)*(?<!\s)==(?![\p{Script=Latin}\d=])/uy;

/** Obsidian's `==highlights==`. */
export function highlights(md: MarkdownIt): void {
  md.inline.ruler.push("almanac_highlight", readHighlight);
}

/** Two comparisons: each mark has an operand on both sides, and the words between them are set apart. */
function isComparison({ 0: marked, index, input }: RegExpExecArray): boolean {
  const [before, after] = [input.charAt(index - 1), input.charAt(index + marked.length)];
  if (!/[\p{L})\]]/u.test(before) || !/[\p{L}"'([$-]/u.test(after)) return false;
  // Chinese and Japanese put spaces around a Latin word, but none between their own.
  return (/[)\]]/.test(before) ? / / : /[^\w ] +[^\w ]| (?:and|or) |&&|\|\|/).test(marked);
}

function consume(state: StateInline): RegExpExecArray | undefined {
  if (state.src[state.pos] !== "=") return undefined;
  HIGHLIGHT.lastIndex = state.pos;
  const match = HIGHLIGHT.exec(state.src);
  if (!match || HIGHLIGHT.lastIndex > state.posMax || isComparison(match)) return undefined;
  state.pos = HIGHLIGHT.lastIndex;
  return match;
}

function readHighlight(state: StateInline, silent: boolean): boolean {
  const match = consume(state);
  if (!match || silent) return Boolean(match);
  const { pos, posMax } = state;
  state.push("mark_open", "mark", 1);
  Object.assign(state, { pos: match.index + 2, posMax: pos - 2 });
  state.md.inline.tokenize(state);
  Object.assign(state, { pos, posMax });
  state.push("mark_close", "mark", -1);
  return true;
}
