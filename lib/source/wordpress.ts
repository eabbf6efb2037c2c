import { notice } from "../problems.ts";
import { decodeUrl } from "../text/urls.ts";
import type { FieldReader } from "./field-reader.ts";
import { bareName } from "./location.ts";
import { describe, textOf } from "./values.ts";

/** The address of a draft, or of any post on a site with plain permalinks: `/?p=1`. */
export function isQueryAddress(value: unknown): boolean {
  return typeof value === "string" && /^\/?(?:index\.php)?\?(?:p|page_id|post_type)=/.test(value);
}

/** A post that was never published has the year 0, which PHP prints as a day in the year -1. */
export function isZeroDate(value: unknown): boolean {
  return typeof value === "string" && /^(?:0000-00-00|-0{2,3}1-11-30)(?!\d)/.test(value);
}

/** Advice on the addresses in an export that a static site cannot keep by itself. */
export function checkExportedAddress(data: FieldReader, path: string): void {
  const addresses = data.own(["permalink", "url"]);
  for (const found of addresses.filter(({ value }) => isQueryAddress(value))) {
    const message = `${found.key} ${describe(found.value)} is a query, which cannot be a page's address. Remove it, or write a path such as "/notes/first/".`;
    data.problems.push(notice("page-key", data.placeOf(found), message));
  }
  if (addresses.some(({ value }) => !isQueryAddress(value))) return;

  const [slug] = data.own(["slug"]);
  const name = slug ? textOf(slug.value) : /([^/]+?)(?:\/index)?\.(?:md|markdown)$/.exec(path)?.[1];
  if (!name || !/%[c-f][\da-f]%/i.test(name) || decodeUrl(name) === name) return;
  const place = data.placeOf(slug ?? { key: "slug", spelling: "slug", value: name, own: true });
  const message = `${describe(name)} is percent-encoded, so the percent codes appear in the URL as text. Write "slug: ${bareName(decodeUrl(name))}".`;
  data.problems.push(notice("page-key", place, message));
}
