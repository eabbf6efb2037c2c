import { codeForComments, type CodeSettings } from "./comment-code.ts";
import { findComments } from "./find-comments.ts";
import { countLineBreaks, endOfLine } from "./lines.ts";
import { rangeAt, type Range } from "./ranges.ts";

export interface CommentSettings extends CodeSettings {
  /** A comment that is never closed hides the rest of the text. Otherwise it stays. */
  hidesUnclosed: boolean;
}

/** Markdown without its `%%comments%%`. Lines count from 0. */
export interface Uncommented {
  text: string;
  /** Where a line of `text` was before. */
  formerLine: (line: number) => number;
  /** The lines of the first closed comment, of the unclosed one, and of the first `%%` that was taken for text. */
  lines: { closed?: number; unclosed?: number; literal?: number };
}

/** What may stand before a comment that has its lines to itself. */
const MARGIN = /^[ \t>]*$/;
const ROW_OR_ITEM = /[ \t>]*(?:\||(?:[-*+]|\d+[.)])[ \t])/y;
const SPACES = /[ \t]*/y;

const sameLine = (line: number): number => line;

export function removeComments(markdown: string, settings: CommentSettings): Uncommented {
  if (!markdown.includes("%%")) return { text: markdown, formerLine: sameLine, lines: {} };
  const { closed, unclosed, literal } = findComments(markdown, (text) => codeForComments(text, settings));
  const rest = unclosed !== undefined && settings.hidesUnclosed;
  const comments = rest ? [...closed, { start: unclosed, end: markdown.length }] : closed;
  const lineAt = (offset: number | undefined): number | undefined =>
    offset === undefined ? undefined : countLineBreaks(markdown.slice(0, offset));

  let text = "";
  let [copied, line, removed] = [0, 0, 0];
  const shifts: (Range & { removed: number })[] = [];
  for (const comment of comments) {
    const { start, end } = withItsSpace(markdown, comment, copied);
    const kept = markdown.slice(copied, start);
    text += kept;
    line += countLineBreaks(kept);
    removed += countLineBreaks(markdown.slice(start, end));
    copied = end;
    const from = text === "" || markdown[start - 1] === "\n" ? line : line + 1;
    const last = shifts.at(-1);
    if (last) last.end = Math.max(last.start, from);
    shifts.push({ start: Math.max(last?.start ?? 0, from), end: Infinity, removed });
  }
  return {
    text: text + markdown.slice(copied),
    formerLine: (line) => line + (rangeAt(shifts, line)?.removed ?? 0),
    lines: { closed: lineAt(closed[0]?.start), unclosed: lineAt(unclosed), literal: lineAt(literal) },
  };
}

/** Space that is left behind could start indented code, break a line, or end a list or a table. */
function withItsSpace(text: string, { start, end }: Range, floor: number): Range {
  let left = start;
  while (left > floor && MARGIN.test(text[left - 1]!)) left--;
  SPACES.lastIndex = end;
  SPACES.test(text);
  const right = SPACES.lastIndex;
  const startsLine = left === 0 || text[left - 1] === "\n";
  const endsLine = right === text.length || text[right] === "\n";

  if (!endsLine) return { start, end: startsLine ? right : end };
  if (!startsLine) return { start: left + text.slice(left, start).trimEnd().length, end };
  // A comment of several lines is a block, and sets the paragraphs around it apart.
  ROW_OR_ITEM.lastIndex = right + 1;
  const isBlock = endOfLine(text, start) < end && !ROW_OR_ITEM.test(text);
  return isBlock ? { start, end: right } : { start: left, end: Math.min(right + 1, text.length) };
}
