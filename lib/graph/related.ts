import { AUTHOR_TAXONOMIES } from "../source/spellings.ts";
import type { Entry, Term } from "./types.ts";

const MOST_RELATED = 5;
/**
 * For a common term, only the posts nearest in time are candidates, so that the work stays linear in the site's size.
 */
const CANDIDATES_PER_TERM = 80;

/** Finds the posts that share most with an entry. A rare term counts for more. `posts` are newest first. */
export function relatedPosts(posts: Entry[]): (entry: Entry) => Entry[] {
  const positions = new Map(posts.map((post, index) => [post, index]));
  const members = new Map<Term, number[]>();
  const found = new Map<Entry, Entry[]>();
  const scores = new Float64Array(posts.length);

  function candidatesFrom(term: Term, position: number): number[] {
    const all = members.get(term) ?? term.posts.map((post) => positions.get(post) ?? 0);
    members.set(term, all);
    const centred = firstAtLeast(all, position) - CANDIDATES_PER_TERM / 2;
    const start = Math.max(0, Math.min(centred, all.length - CANDIDATES_PER_TERM));
    return all.slice(start, start + CANDIDATES_PER_TERM);
  }

  function find(entry: Entry): Entry[] {
    const position = positions.get(entry) ?? -1;
    const candidates: number[] = [];
    for (const term of Object.values(entry.terms).flat()) {
      // A shared author does not make posts related, as one author writes on many subjects.
      if (AUTHOR_TAXONOMIES.includes(term.taxonomy)) continue;
      const weight = Math.log(1 + posts.length / term.posts.length);
      for (const candidate of candidatesFrom(term, position)) {
        if (candidate === position) continue;
        if (scores[candidate] === 0) candidates.push(candidate);
        scores[candidate]! += weight;
      }
    }
    const isBetter = (a: number, b: number): boolean =>
      (scores[b]! - scores[a]! || Math.abs(a - position) - Math.abs(b - position) || a - b) < 0;
    const best = bestOf(candidates, isBetter);
    for (const candidate of candidates) scores[candidate] = 0;
    return best.map((index) => posts[index]!);
  }

  return (entry) => found.get(entry) ?? found.set(entry, find(entry)).get(entry)!;
}

function bestOf(candidates: number[], isBetter: (a: number, b: number) => boolean): number[] {
  const best: number[] = [];
  for (const candidate of candidates) {
    let place = best.length;
    for (; place > 0 && isBetter(candidate, best[place - 1]!); place--) best[place] = best[place - 1]!;
    best[place] = candidate;
    if (best.length > MOST_RELATED) best.pop();
  }
  return best;
}

function firstAtLeast(sorted: number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
