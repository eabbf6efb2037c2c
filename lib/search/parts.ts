import { hash } from "node:crypto";
import { groupBy } from "../text/group.ts";
import { memoize } from "../text/memoize.ts";

/** Characters of Markdown, about 700 posts. Pagefind needs some 75 bytes of memory for each. */
const LARGEST_PART = 5_000_000;

export interface Indexed {
  url: string;
  language: string;
  size: number;
}

/** Pages that Pagefind indexes together. */
export interface Part<Item> {
  /** The pages' language. A later part adds a number, as in `en-x-3`, and Pagefind takes that for a dialect. */
  name: string;
  items: Item[];
}

/**
 * One part for each language. One that is too large is halved by the hash of each URL, as often as it takes.
 * So a page that is added or changed touches no other part.
 */
export function splitIntoParts<Item extends Indexed>(items: Item[], largest = LARGEST_PART): Part<Item>[] {
  const hashOf = memoize((url: string) => hash("sha1", url, "buffer").readUInt32BE(), Infinity);
  function halve(language: string, members: Item[], number: number, bit: number): Part<Item>[] {
    const fits = members.length === 1 || members.reduce((sum, { size }) => sum + size, 0) <= largest;
    if (fits || bit > 16) return [{ name: number ? `${language}-x-${number}` : language, items: members }];
    const halves = groupBy(members, ({ url }) => (hashOf(url) >>> bit) & 1);
    // The first half that has a page keeps the number, so a part with the plain name always exists.
    return [halves.get(0), halves.get(1)]
      .filter((half) => half !== undefined)
      .flatMap((half, index) => halve(language, half, number + (index << bit), bit + 1));
  }
  return [...groupBy(items, ({ language }) => language.toLowerCase())].flatMap(([language, members]) =>
    halve(language, members, 0, 0),
  );
}

export function isLaterPart(name: string): boolean {
  return /-x-\d+$/.test(name);
}
