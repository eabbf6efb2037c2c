import { distance } from "fastest-levenshtein";
import { compareCodePoints } from "./compare.ts";

/** Nobody mistypes a longer name, and comparing two costs the product of their lengths. */
const MAX_LENGTH = 300;
const MAX_SLIPS = 3;

/** The candidate that was probably meant: at most one typo for every three characters, ignoring case. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > MAX_LENGTH) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let fewest = Infinity;
  for (const candidate of candidates) {
    const allowed = Math.min(MAX_SLIPS, Math.floor(Math.max(word.length, candidate.length) / 3));
    if (Math.abs(candidate.length - word.length) > allowed) continue;
    const slips = countSlips(typed, candidate.toLowerCase());
    if (slips > allowed || slips > fewest) continue;
    if (best === undefined || slips < fewest || compareCodePoints(candidate, best) < 0) {
      best = candidate;
      fewest = slips;
    }
  }
  return best;
}

/** A sentence to append to a message, with its leading space, or `""`. */
export function didYouMean(word: string, candidates: Iterable<string>): string {
  const meant = nearest(word, candidates);
  return meant === undefined ? "" : ` Did you mean "${meant}"?`;
}

/** Swapping two adjacent characters is two edits, but only one typo. */
function countSlips(typed: string, meant: string): number {
  const edits = distance(typed, meant);
  if (edits !== 2 || typed.length !== meant.length) return edits;
  let first = 0;
  while (typed[first] === meant[first]) first++;
  return typed[first] === meant[first + 1] && typed[first + 1] === meant[first] ? 1 : edits;
}
