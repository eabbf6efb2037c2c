import { distance } from "fastest-levenshtein";
import { groupBy } from "../../text/group.ts";
import { endsOf } from "./addresses.ts";

/** How many URLs are measured from each source of candidates, which keeps the work linear. */
const REACH = 8;

/** What is left of a URL without its case, its punctuation, and the way that it ends. */
const fold = (url: string): string =>
  url
    .toLowerCase()
    .replace(/(?:\.html?|\/)$/, "")
    .normalize("NFD")
    .replace(/[^\p{L}\p{N}/]/gu, "");
const nameOf = (url: string): string => fold(url).split("/").at(-1) ?? "";
const reversed = (text: string): string => [...text].reverse().join("");

/** Finds, among a site's URLs, the one that most likely took the place of another. */
export class NearestUrl {
  readonly #byPath: Map<string, string[]>;
  readonly #byName: Map<string, string[]>;
  readonly #byTitle: Map<string, string[]>;
  readonly #byStart: SortedUrls;
  readonly #byEnd: SortedUrls;

  constructor(urls: string[], titleOf: (url: string) => string) {
    this.#byPath = groupBy(urls, fold);
    this.#byName = groupBy(urls, nameOf);
    this.#byTitle = groupBy(urls.filter(titleOf), titleOf);
    this.#byStart = new SortedUrls(urls, fold);
    this.#byEnd = new SortedUrls(urls, (url) => reversed(fold(url)));
  }

  to(url: string, title = ""): string | undefined {
    const few = (urls: string[] | undefined): string[] | undefined =>
      urls && urls.length <= REACH ? urls : undefined;
    const candidates = this.#byPath.get(fold(url)) ??
      few(this.#byTitle.get(title)) ??
      // A number, as of a list's page, is no name.
      (/\p{L}/u.test(nameOf(url)) ? few(this.#byName.get(nameOf(url))) : undefined) ?? [
        ...this.#byStart.around(url),
        ...this.#byEnd.around(url),
        ...this.#ends(url),
      ];
    return closest(url, candidates);
  }

  #ends(url: string): string[] {
    return endsOf(url).flatMap((end) => this.#byPath.get(fold(`/${end}`)) ?? []);
  }
}

/** The first candidate with the smallest edit distance. */
export function closest(text: string, candidates: string[]): string | undefined {
  const edits = candidates.map((candidate) => distance(text, candidate));
  return candidates[edits.indexOf(Math.min(...edits))];
}

class SortedUrls {
  readonly #keyOf: (url: string) => string;
  readonly #entries: { key: string; url: string }[];

  constructor(urls: string[], keyOf: (url: string) => string) {
    this.#keyOf = keyOf;
    this.#entries = urls
      .map((url) => ({ key: keyOf(url), url }))
      .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key));
  }

  /** The neighbours that a URL would have. */
  around(url: string): string[] {
    const key = this.#keyOf(url);
    let [low, high] = [0, this.#entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#entries[middle]!.key < key) low = middle + 1;
      else high = middle;
    }
    return this.#entries.slice(Math.max(0, low - REACH), low + REACH).map((entry) => entry.url);
  }
}
