import { describeFeed } from "../feeds/feed.ts";
import { feedIdFrom, type FeedId } from "../feeds/ids.ts";
import { pageOf } from "../graph/entry.ts";
import { defaultLocale, type Graph } from "../graph/graph.ts";
import { oldestFirst } from "../graph/order.ts";
import type { Entry } from "../graph/types.ts";
import type { ImportedList } from "../importers/types.ts";
import { pageOption } from "../options.ts";
import type { FileRoute } from "../routes/types.ts";
import { feedIdsOf, POSTS_IN_A_FEED } from "./feeds.ts";
import { pageRoutes } from "./page.ts";
import type { Generator, GeneratorContext } from "./types.ts";

// What another generator made, at the URLs that it gave.

export const importedLists: Generator = {
  option: "sections",
  generate: (context) =>
    pageOption(context.options, "sections") === false
      ? []
      : select(context.imported?.lists, context).flatMap(({ url, title, perPage, entries }) =>
          pageRoutes(context, {
            url,
            kind: "index",
            key: url.slice(context.locale.addresses.root.length),
            posts: entries,
            perPage,
            details: () => ({ trail: [{ title, url }] }),
          }),
        ),
};

export const importedFeeds: Generator = {
  option: "feeds",
  generate(context) {
    const { locale, options, resolver, formatFeed, imported } = context;
    if (!imported || !locale.site.site.url || !locale.addresses.atom) return [];
    const usualId = feedIdsOf(context);
    const byAge = oldestFirst(options.site.timeZone);
    return select(imported.feeds, context, imported.onlyInFeeds).map(
      ({ url, format, listUrl, title, ids, entries }): FileRoute => {
        const idOf = (entry: Entry): FeedId => {
          const id = ids?.get(pageOf(entry).source);
          return id ? feedIdFrom(id, resolver) : usualId(entry);
        };
        const posts = entries.sort((a, b) => byAge(pageOf(b), pageOf(a))).slice(0, POSTS_IN_A_FEED);
        const term = title === undefined ? undefined : { title, description: "" };
        const render = (): Promise<string> =>
          formatFeed(describeFeed({ format, url, listUrl, locale, posts, idOf, term }, resolver));
        return { type: "file", url, render, usesWorker: true };
      },
    );
  },
};

export const importedTexts: Generator = {
  generate: ({ imported, graph, locale }) =>
    locale === defaultLocale(graph)
      ? (imported?.texts ?? []).map(({ url, text }): FileRoute => ({ type: "file", url, render: () => text }))
      : [],
};

const entriesByGraph = new WeakMap<Graph, Map<string, Entry>>();

/**
 * The lists in the context's language, with their listed pages. A list whose pages are all hidden would leak its
 * name.
 */
function select<Item extends Pick<ImportedList, "language" | "paths">>(
  items: Item[] = [],
  { graph, locale }: GeneratorContext,
  unlistedPaths: string[] = [],
): (Item & { entries: Entry[] })[] {
  if (items.length === 0) return [];
  const byPath =
    entriesByGraph.get(graph) ?? new Map([...graph.entries].map(([{ source }, entry]) => [source, entry]));
  entriesByGraph.set(graph, byPath);
  const admitted = new Set(unlistedPaths);
  const entryAt = (path: string): Entry[] => {
    const entry = byPath.get(path);
    return entry && (pageOf(entry).listed || admitted.has(path)) ? [entry] : [];
  };
  return items
    .filter(({ language = "" }) => (graph.locales.get(language) ?? defaultLocale(graph)) === locale)
    .map((item) => ({ ...item, entries: item.paths.flatMap(entryAt) }))
    .filter(({ paths, entries }) => paths.length === 0 || entries.length > 0);
}
