import { decodeEntities } from "../text/entities.ts";
import type { FieldReader } from "./field-reader.ts";
import { AUTHOR_TAXONOMIES, SPELLINGS, taxonomySpellings } from "./spellings.ts";
import type { Author, Fields } from "./types.ts";
import { isRecord, itemsOf, textOf, withoutWikilink } from "./values.ts";

const POST_TAGS = new Set(["post", "posts"]);
const NOT_TERMS = new Set(["all", ...POST_TAGS]);

export const COMMA = /[,，、]/;

/** Eleventy's own collections have these names. */
export function isTermName(name: string): boolean {
  return !NOT_TERMS.has(name.toLowerCase());
}

function nameOf(item: unknown): string | undefined {
  const text = textOf(isRecord(item) ? (item.name ?? item.title ?? item.display_name) : item);
  if (text === undefined) return undefined;
  // `#go` is a hashtag, but `#1` is not.
  return withoutWikilink(text)
    .replace(/^#(?!\d*$)(?=[^\s#])/, "")
    .normalize("NFC");
}

function withoutRepeats(names: string[]): string[] {
  if (names.length < 2) return names;
  const firstSpellings = new Map<string, string>();
  for (const name of names) {
    const key = name.toLowerCase();
    if (!firstSpellings.has(key)) firstSpellings.set(key, name);
  }
  return [...firstSpellings.values()];
}

/** Text is split at commas. An item of a list is one name, which is how to write a name with a comma. */
export function termNames(value: unknown): string[] {
  if (value === false) return [];
  const items = typeof value === "string" ? value.split(COMMA) : itemsOf(value);
  return withoutRepeats(items.map(nameOf).filter((name): name is string => Boolean(name)));
}

function namesIn(data: FieldReader, taxonomy: string): string[] {
  const spellings = taxonomySpellings(taxonomy);
  const own = data.ownAsWritten(spellings);
  for (const found of own) {
    if (itemsOf(found.value).some((item) => nameOf(item) === undefined)) {
      const message =
        "has a mapping where a name should be, which is left out. Put a name with a colon in quotes.";
      data.report("warning", "field", found, message);
    }
  }
  // Mappings in a data file such as `categories.json` describe the site's terms, and are not the page's.
  const inherited = data.inherited(spellings).filter(({ value }) => !itemsOf(value).some(isRecord));
  const names = own.flatMap(({ value }) => termNames(value));
  if (inherited.length === 0) return withoutRepeats(names);

  // Eleventy merges the page's own list into its data, with `3.10` read as 3.1 and "a, b" as one item.
  const echoes = new Set(
    own.flatMap(({ value }) => itemsOf(value)).flatMap((item) => [item, Number(textOf(item))]),
  );
  const added = inherited.flatMap(({ value }) =>
    termNames(Array.isArray(value) ? itemsOf(value).filter((item) => !echoes.has(item)) : value),
  );
  return withoutRepeats(names.concat(added));
}

/** The taxonomy's own key is read as any other's is, and the byline adds those who are named under another key. */
function authorNames(data: FieldReader, taxonomy: string, authors: Author[]): string[] {
  const isOverridden =
    data.own(SPELLINGS.authors).length > 0 && data.own(taxonomySpellings(taxonomy)).length === 0;
  const names = isOverridden ? [] : namesIn(data, taxonomy);
  const known = new Set(names.map((name) => decodeEntities(name).toLowerCase()));
  const isKnown = (name: string): boolean => known.has(name.toLowerCase());
  const others = termNames(authors).filter((name) => !isKnown(name) && !termNames(name).every(isKnown));
  return [...names, ...others];
}

export function readTerms(
  data: FieldReader,
  taxonomies: readonly string[],
  authors: Author[],
  keepsAll = false,
): Pick<Fields, "terms" | "taggedAsPost"> {
  const tags = namesIn(data, "tags");
  const namesOf = (taxonomy: string): string[] => {
    if (taxonomy === "tags") return tags;
    return AUTHOR_TAXONOMIES.includes(taxonomy)
      ? authorNames(data, taxonomy, authors)
      : namesIn(data, taxonomy);
  };
  const isKept = (name: string): boolean => keepsAll || isTermName(name);
  return {
    terms: new Map(taxonomies.map((taxonomy) => [taxonomy, namesOf(taxonomy).filter(isKept)])),
    taggedAsPost: tags.some((name) => POST_TAGS.has(name.toLowerCase())),
  };
}
