import { firstGraphemes } from "./graphemes.ts";
import { needsNoSpace } from "./words.ts";

export interface Cut {
  /** The part of the text that stays. */
  kept: string;
  /** What to put after it: nothing when there is no room for the mark. */
  end: string;
}

/** At most `length` characters, `end` included. Cut at a word where there is one, never inside a grapheme. */
export function truncate(text: string, length: number, end = "…"): string {
  const cut = findCut(text, length, end);
  return cut ? cut.kept + cut.end : text;
}

/** Nothing when the whole text fits. */
export function findCut(text: string, length: number, end: string): Cut | undefined {
  if (text.length <= length) return undefined;
  const graphemes = firstGraphemes(text, length + 1);
  if (graphemes.length <= length) return undefined;

  const endLength = firstGraphemes(end, length + 1).length;
  const endFits = endLength <= length;
  const room = endFits ? length - endLength : length;
  let count = lastWordEnd(graphemes, room) ?? room;
  while (count > 0 && isSpace(graphemes[count - 1])) count--;
  return { kept: graphemes.slice(0, count).join(""), end: endFits ? end : "" };
}

function lastWordEnd(graphemes: readonly string[], room: number): number | undefined {
  for (let index = room; index > 0; index--) {
    const before = graphemes[index - 1] ?? "";
    const after = graphemes[index] ?? "";
    if (isSpace(before)) continue;
    if (isSpace(after) || needsNoSpace(before) || needsNoSpace(after)) return index;
  }
  return undefined;
}

function isSpace(grapheme = ""): boolean {
  return grapheme.trim() === "";
}
