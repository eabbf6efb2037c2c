import { decodeEntities } from "../text/entities.ts";
import type { Found, FieldReader } from "./field-reader.ts";
import { SPELLINGS } from "./spellings.ts";
import { COMMA } from "./terms.ts";
import type { Author } from "./types.ts";
import { isRecord, itemsOf, textOf, withoutWikilink } from "./values.ts";

function authorOf(item: unknown): Author | undefined {
  const written = textOf(isRecord(item) ? (item.name ?? item.display_name) : item);
  if (written === undefined || typeof item === "boolean") return undefined;
  const name = decodeEntities(written);
  if (!isRecord(item)) return { name: withoutWikilink(name) };

  const { email, url, ...rest } = item;
  const author: Author = { ...rest, name };
  const address = url ?? rest.link;
  // An export from WordPress holds the address of the account, which the blog never showed.
  if (typeof email === "string" && email !== "" && item.name !== undefined) author.email = email;
  if (typeof address === "string" && address !== "") author.url = address;
  return author;
}

/** Only the plural is split at commas: `author: Doe, Jane` is one person. */
function itemsIn({ spelling, value }: Found): unknown[] {
  return itemsOf(typeof value === "string" && spelling.endsWith("authors") ? value.split(COMMA) : value);
}

export function readAuthors(data: FieldReader): Author[] {
  for (const found of data.all(SPELLINGS.authors)) {
    const items = itemsIn(found);
    // `authors.json` lists everyone who writes for the site, not who wrote this page.
    if (!found.own && found.key === "authors" && items.some(isRecord)) continue;
    const authors = items.map(authorOf).filter((author) => author !== undefined);
    if (found.own && authors.length < items.length && typeof found.value !== "boolean") {
      data.report(
        "warning",
        "field",
        found,
        'has an item with no name, which is left out. Give it a "name".',
      );
    }
    if (authors.length > 0) return [...new Map(authors.map((author) => [author.name, author])).values()];
  }
  return [];
}
