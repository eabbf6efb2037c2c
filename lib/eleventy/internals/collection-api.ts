import { addTo } from "../../text/group.ts";
import type { CollectionItem, Data, EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

export interface CollectionApi {
  items: CollectionItem[];
  add: (item: CollectionItem) => void;
  getFilteredByTag: (tag: string) => CollectionItem[];
}

/** The site's `addCollection` callbacks, by name. */
export function configCollections(config: EleventyConfig): Data {
  // Otherwise Eleventy takes a tag such as "constructor" for one of them.
  return Object.setPrototypeOf(internal<Data>(config, "collections"), null) as Data;
}

/** Shows `accept` each item as Eleventy makes it. One that it refuses joins no collection. */
export function screenItems(api: CollectionApi, accept: (item: CollectionItem) => boolean): void {
  const add = internal<CollectionApi["add"]>(api, "add");
  api.add = (item) => accept(item) && add.call(api, item);
}

/** As Eleventy reads them. Computed data and preprocessors may leave them as one string. */
export function tagsOf({ tags }: Data): Set<string> {
  return new Set(typeof tags === "string" ? tags.split(",") : [tags ?? []].flat().map(String));
}

/** Eleventy sorts every page once for each tag. With an index it sorts only the pages that have the tag. */
export function indexTags(api: CollectionApi): void {
  const items = internal<CollectionItem[]>(api, "items");
  const filter = internal<CollectionApi["getFilteredByTag"]>(api, "getFilteredByTag");
  const byTag = new Map<string, CollectionItem[]>();
  const answered = new Set<string>();
  let indexed = 0;

  api.getFilteredByTag = (tag) => {
    for (; indexed < items.length; indexed++) {
      for (const name of tagsOf(items[indexed]!.data)) addTo(byTag, name, items[indexed]);
    }
    // The first call for a tag is Eleventy's. A later one is the site's, which may have changed tags by then.
    const tagged = answered.has(tag) ? undefined : byTag.get(tag);
    answered.add(tag);
    return filter.call(
      tagged ? (Object.create(api, { items: { value: tagged } }) as CollectionApi) : api,
      tag,
    );
  };
}
