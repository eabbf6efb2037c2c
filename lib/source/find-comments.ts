import type { Code } from "./comment-code.ts";
import { findMarks, type Mark } from "./comment-marks.ts";
import { rangeAt, type Range } from "./ranges.ts";

/** Each costs a parse of the whole text. */
const MOST_REREADS = 8;

export interface Comments {
  closed: Range[];
  /** Where a comment opens that nothing closes. */
  unclosed?: number;
  /** The first mark outside code that was taken for text. */
  literal?: number;
}

/** Pairs the `%%` marks of a text. `codeIn` finds the code in it. */
export function findComments(text: string, codeIn: (text: string) => Code[]): Comments {
  const marks = findMarks(text);
  const found: Comments = { closed: [] };
  let code = codeIn(text);
  let openers = openersAmong(marks, code, text);
  let rereads = 0;

  for (let index = 0; index < marks.length; index++) {
    const mark = marks[index]!;
    if (rangeAt(code, mark.start)) continue;
    const role = openers.get(mark);
    if (!role) {
      found.literal ??= mark.start;
      continue;
    }

    do index++;
    while (marks[index] && rangeAt(code, marks[index]!.start)?.isSealed);
    const closer = marks[index];
    if (!closer || role === "doubtful") return { ...found, unclosed: mark.start };
    found.closed.push({ start: mark.start, end: closer.end });

    // What seemed to be code began inside the comment, so the text after it was misread.
    if (rangeAt(code, closer.start) && rereads++ < MOST_REREADS) {
      code = codeIn(blanked(text, found.closed));
      openers = openersAmong(marks.slice(index + 1), code, text);
    }
  }
  return found;
}

/**
 * The marks that would open a comment. One that looks like text does only if a later mark would otherwise have no
 * partner. If that partner is in another paragraph, either may be the opener, which makes it `doubtful`.
 */
function openersAmong(all: Mark[], code: Code[], text: string): Map<Mark, "sure" | "doubtful"> {
  const marks = all.filter(({ start }) => !rangeAt(code, start));
  const openers = new Map<Mark, "sure" | "doubtful">();
  // Whether the marks from the next one on, and from the one after it, pair up among themselves.
  let [nextPairs, laterPairs] = [true, false];

  for (let index = marks.length - 1; index >= 0; index--) {
    const [mark, next] = [marks[index]!, marks[index + 1]];
    const isNear = next !== undefined && !/\n\s*\n/.test(text.slice(mark.end, next.start));
    // As in "%%time spent: 50%%".
    const isWrapped = isNear && mark.looksLike === "command" && next.looksLike === "number";
    const opens: boolean = !mark.looksLike || isWrapped || (!nextPairs && laterPairs);
    if (opens) openers.set(mark, !mark.looksLike || isNear ? "sure" : "doubtful");
    [nextPairs, laterPairs] = [opens ? laterPairs : nextPairs, nextPairs];
  }
  return openers;
}

/** The text with plain letters in the place of each range, so that offsets hold. */
function blanked(text: string, ranges: Range[]): string {
  let result = "";
  for (const { start, end } of ranges) result += text.slice(result.length, start) + "x".repeat(end - start);
  return result + text.slice(result.length);
}
