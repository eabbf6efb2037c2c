import type { FieldReader } from "./field-reader.ts";
import { COVER_ALT_KEYS, COVER_ALT_SPELLINGS, COVER_SOURCE_KEYS, SPELLINGS } from "./spellings.ts";
import type { Cover } from "./types.ts";
import { isRecord, itemsOf, textOf, withoutWikilink } from "./values.ts";

/** Keys such as `banner` and `image` also hold slogans, colours and the names of containers. */
const IMAGE = /^(?:https?:)?\/|\.(?:a?png|jpe?g|jfif|gif|webp|avif|svg|bmp|tiff?|heic|jxl)(?:[?#]|$)/i;

function firstText(values: unknown[]): string | undefined {
  return values.map((value) => (typeof value === "string" ? textOf(value) : undefined)).find(Boolean);
}

export function readCover(data: FieldReader, keys: readonly string[] = SPELLINGS.cover): Cover | undefined {
  for (const { spelling, value, own } of data.all(keys)) {
    if (value === false && spelling === "cover") return undefined;
    const [item] = itemsOf(value);
    const inside = (inner: string[]): unknown[] => (isRecord(item) ? inner.map((key) => item[key]) : []);
    const src = withoutWikilink(firstText([item, ...inside(COVER_SOURCE_KEYS)]) ?? "");
    if (!IMAGE.test(src)) continue;

    const spellings = [`${spelling}Alt`, ...COVER_ALT_SPELLINGS];
    const beside = (own ? data.own(spellings) : data.inherited(spellings)).map((found) => found.value);
    const caption = firstText(inside(["caption"]));
    return { src, alt: firstText([...inside(COVER_ALT_KEYS), ...beside]) ?? "", ...(caption && { caption }) };
  }
  return undefined;
}
