import type { Entry, Term } from "./types.ts";

/** `posts` are newest first. */
export function linkNeighbours(posts: Entry[]): void {
  posts.forEach((post, index) => {
    post.next = posts[index - 1];
    post.prev = posts[index + 1];
  });
}

/** A page in several series follows the first that it names. */
export function linkSeries(series: Term[]): void {
  for (const term of series) {
    const parts = [...term.posts.toReversed(), ...term.pages];
    parts.forEach((entry, index) => {
      if (entry.terms.series?.[0] !== term) return;
      entry.series = {
        term,
        position: index + 1,
        total: parts.length,
        prev: parts[index - 1],
        next: parts[index + 1],
      };
    });
  }
}
