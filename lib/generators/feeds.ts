import { describeFeed, type Feed } from "../feeds/feed.ts";
import { assignFeedIds, type FeedId } from "../feeds/ids.ts";
import { below } from "../graph/addresses.ts";
import { pageOf } from "../graph/entry.ts";
import type { Graph, Locale } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import type { Entry, Term } from "../graph/types.ts";
import type { FileRoute } from "../routes/types.ts";
import type { Generator, GeneratorContext } from "./types.ts";

export const POSTS_IN_A_FEED = 20;

const idsByGraph = new WeakMap<Graph, ReadonlyMap<Page, FeedId>>();

/** The site's feed in three formats, and an Atom feed for each term. */
export const feeds: Generator = {
  option: "feeds",
  generate(context) {
    const { locale, postListUrl, ownUrl, lacksPostsFolder, resolver, formatFeed } = context;
    const { site, addresses } = locale;
    if (!site.site.url || !addresses.atom || lacksPostsFolder) return [];
    const idOf = feedIdsOf(context);

    function feed(format: Feed["format"], url: string, term?: Term): FileRoute {
      const listUrl = term?.url ?? ownUrl(postListUrl) ?? (postListUrl || addresses.root);
      const posts = (term ?? site).posts.slice(0, POSTS_IN_A_FEED);
      const render = (): Promise<string> =>
        formatFeed(describeFeed({ format, url, listUrl, locale, posts, idOf, term }, resolver));
      return { type: "file", url, render, usesWorker: true };
    }
    const terms = Object.values(site.taxonomies).flat();
    return [
      feed("RSS", addresses.rss),
      feed("Atom", addresses.atom),
      feed("JSON", addresses.json),
      ...terms.flatMap((term) =>
        // A feed reader follows no redirect page, so a term's feed is at each of its aliases too.
        [term.slug, ...(locale.taxonomies.get(term.taxonomy)?.aliases.get(term) ?? [])].map((slug) =>
          feed("Atom", termFeedUrl(locale, term, slug), term),
        ),
      ),
    ];
  },
};

export function feedIdsOf(context: GeneratorContext): (entry: Entry) => FeedId {
  const ids = idsFor(context);
  return (entry) => ids.get(pageOf(entry))!;
}

/** No two posts share an id, even in different languages, so all languages use one set. */
function idsFor({ graph, feedIds, resolver, report, imported }: GeneratorContext): ReadonlyMap<Page, FeedId> {
  const known = idsByGraph.get(graph);
  if (known) return known;
  // Another generator's feeds may hold any page.
  const onlyInFeeds = new Set(imported?.onlyInFeeds);
  const oldestFirst = [...graph.entries.keys()]
    .filter(({ isPost, listed, source }) => (listed ? isPost || imported : onlyInFeeds.has(source)))
    .reverse();
  const { ids, problems } = assignFeedIds(oldestFirst, feedIds ?? new Map(), resolver);
  problems.forEach(report);
  idsByGraph.set(graph, ids);
  return ids;
}

export function termFeedUrl({ addresses }: Locale, term: Term, slug = term.slug): string {
  const list = below(addresses.taxonomies.get(term.taxonomy) ?? "", slug);
  return list && term.posts.length > 0 ? `${list}atom.xml` : "";
}
