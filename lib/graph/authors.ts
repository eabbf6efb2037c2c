import { printable } from "./settings.ts";
import { termNamed, type Taxonomy } from "./terms.ts";
import type { Entry } from "./types.ts";

/** Gives each of a page's authors their `term`. It is not enumerable, so an author can still be written as JSON. */
export function linkAuthors(entry: Entry, taxonomy: Taxonomy): void {
  entry.authors = entry.authors.map((author) =>
    Object.defineProperty(printable(author), "term", {
      value: termNamed(author.name, taxonomy),
      enumerable: false,
    }),
  );
  entry.author = entry.authors[0];
}
