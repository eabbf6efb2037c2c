import { isRecord } from "../../source/values.ts";
import type { Data } from "../types.ts";
import type { EleventyVersion } from "../versions/index.ts";

const ALL_PAGES = "addAllPagesToCollections";

/** Whether the site itself puts each page of the template into collections. */
export function collectsAllPages({ pagination }: Data): boolean {
  return isRecord(pagination) && Boolean({ ...pagination }[ALL_PAGES]);
}

export function paginatesCollection({ pagination }: Data): boolean {
  return isRecord(pagination) && /^collections\b/.test(String(pagination.data));
}

/**
 * The data that makes Eleventy hand over an item for each page of a paginated template. Those that the site has not
 * asked for are kept out of collections afterwards.
 */
export function everyPageData(data: Data, version: EleventyVersion): Data {
  if (!isRecord(data.pagination)) return {};
  const pagination = collectsAllPages(data)
    ? data.pagination
    : // Templates get a copy, which lacks a key that is not enumerable.
      Object.defineProperty({ ...data.pagination }, ALL_PAGES, { value: true, enumerable: false });
  return { pagination, ...(version.isExcluded(data) && version.exclusion(false)) };
}
