import type { FieldReader } from "./field-reader.ts";
import {
  COVER_ALT_KEYS,
  COVER_ALT_SPELLINGS,
  COVER_SOURCE_KEYS,
  SHARE_IMAGE_SPELLINGS,
  SPELLINGS,
} from "./spellings.ts";
import type { Cover } from "./types.ts";
import { isRecord, itemsOf, textOf, withoutWikilink } from "./values.ts";

/** Keys such as `banner` and `image` also hold slogans, colours and the names of containers. */
const IMAGE = /^(?:https?:)?\/|\.(?:a?png|jpe?g|jfif|gif|webp|avif|svg|bmp|tiff?|heic|jxl)(?:[?#]|$)/i;

function firstText(values: unknown[]): string | undefined {
  return values.map((value) => (typeof value === "string" ? textOf(value) : undefined)).find(Boolean);
}

function readPicture(data: FieldReader, keys: readonly string[], altKeys: string[]): Cover | undefined {
  for (const { spelling, value, own } of data.all(keys)) {
    if (value === false && spelling === keys[0]) return undefined;
    const [item] = itemsOf(value);
    const inside = (keys: string[]): unknown[] => (isRecord(item) ? keys.map((key) => item[key]) : []);
    const src = withoutWikilink(firstText([item, ...inside(COVER_SOURCE_KEYS)]) ?? "");
    if (!IMAGE.test(src)) continue;

    const beside = (spellings: string[]): unknown[] =>
      (own ? data.own(spellings) : data.inherited(spellings)).map((found) => found.value);
    const alt = firstText([...inside(COVER_ALT_KEYS), ...beside([`${spelling}Alt`, ...altKeys])]);
    const caption = firstText([...inside(["caption"]), ...beside([`${spelling}Caption`])]);
    return { src, alt: alt ?? "", ...(caption && { caption }) };
  }
  return undefined;
}

export const readCover = (data: FieldReader): Cover | undefined =>
  readPicture(data, SPELLINGS.cover, COVER_ALT_SPELLINGS);

export const readShareImage = (data: FieldReader): Cover | undefined =>
  readPicture(data, SHARE_IMAGE_SPELLINGS, []);
