import type { Entry, Site } from "../graph/types.ts";
import { isMissing, isObject, unwrap, wrongArgument } from "./arguments.ts";
import { isEntry } from "./fields.ts";

const indexes = new WeakMap<Site, Map<unknown, Entry>>();

/** The listed entry of a page object, a collection item or a URL. `almanac` is the global of that name. */
export function entry(target: string | object | null | undefined, almanac: Site): Entry | undefined {
  if (!isObject(almanac) || !Array.isArray(almanac.posts)) {
    throw wrongArgument("entry", 'the "almanac" global as its second argument', almanac);
  }
  return findEntry(target, (page) => indexOf(almanac).get(isObject(page) ? page.url : page));
}

export function findEntry(target: unknown, lookUp: (page: unknown) => Entry | undefined): Entry | undefined {
  const page = unwrap(target);
  // The URL of a page with `permalink: false` is `false`.
  if (isMissing(page) || page === "" || page === false) return undefined;
  if (isEntry(page)) return page;
  if (typeof page === "string" || (isObject(page) && !Array.isArray(page))) return lookUp(page);
  throw wrongArgument("entry", "a page, a collection item or a URL", target);
}

function indexOf(almanac: Site): Map<unknown, Entry> {
  let index = indexes.get(almanac);
  if (!index) {
    const sites = [almanac, ...Object.values(almanac.languages)];
    const entries = sites.flatMap(({ posts, pages, drafts }) => [posts, pages, drafts].flat());
    index = new Map(entries.map((found) => [found.url, found]));
    indexes.set(almanac, index);
  }
  return index;
}
