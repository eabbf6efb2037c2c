import { notice } from "../problems.ts";
import type { FieldReader } from "./field-reader.ts";
import { SPELLINGS } from "./spellings.ts";
import { describe, isRecord, textOf } from "./values.ts";

/** A data file would give every page the same canonical URL, so only the page's own counts. */
export function readCanonical(data: FieldReader): string | undefined {
  for (const found of data.own(SPELLINGS.canonical)) {
    const { key, value } = found;
    if (typeof value === "boolean") continue;
    const url = textOf(isRecord(value) ? value.url : value) ?? "";
    if (/^\/(?!\/)/.test(url) || (/^https?:\/\//i.test(url) && URL.canParse(url))) return url;
    const message = `${key} is ${describe(value)}, so it is left out. Write a URL that starts with "https://" or "/".`;
    data.problems.push(notice("page-key", data.placeOf(found), message));
  }
  return undefined;
}
