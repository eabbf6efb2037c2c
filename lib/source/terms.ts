import type { FieldReader } from "./field-reader.ts";
import { taxonomySpellings } from "./spellings.ts";
import type { Fields } from "./types.ts";
import { isRecord, itemsOf, textOf, withoutWikilink } from "./values.ts";

const POST_TAGS = new Set(["post", "posts"]);
const NOT_TERMS = new Set(["all", ...POST_TAGS]);

export const COMMA = /[,，、]/;

function nameOf(item: unknown): string | undefined {
  const text = textOf(isRecord(item) ? (item.name ?? item.title) : item);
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

export function readTerms(
  data: FieldReader,
  taxonomies: readonly string[],
): Pick<Fields, "terms" | "taggedAsPost"> {
  const tags = namesIn(data, "tags");
  const terms = new Map<string, string[]>();
  for (const taxonomy of taxonomies) {
    const names = taxonomy === "tags" ? tags : namesIn(data, taxonomy);
    terms.set(
      taxonomy,
      names.filter((name) => !NOT_TERMS.has(name.toLowerCase())),
    );
  }
  return { terms, taggedAsPost: tags.some((name) => POST_TAGS.has(name.toLowerCase())) };
}
