import type { Locale } from "../graph/graph.ts";
import type { Term } from "../graph/types.ts";
import type { FeedRoute } from "../routes/types.ts";

const POSTS_IN_A_FEED = 20;

export function termFeedUrl(term: Term): string {
  return term.url && term.posts.length > 0 ? `${term.url}atom.xml` : "";
}

export function feedRoutes(locale: Locale, listUrl: string): FeedRoute[] {
  const { site, addresses } = locale;
  if (!site.site.url || !addresses.atom) return [];
  const feed = (format: FeedRoute["format"], url: string, term?: Term): FeedRoute => ({
    type: "feed",
    url,
    locale,
    format,
    term,
    listUrl: term?.url ?? listUrl,
    posts: (term ?? site).posts.slice(0, POSTS_IN_A_FEED),
  });
  const terms = Object.values(site.taxonomies).flat().filter(termFeedUrl);
  return [
    feed("RSS", addresses.rss),
    feed("Atom", addresses.atom),
    feed("JSON", addresses.json),
    ...terms.map((term) => feed("Atom", termFeedUrl(term), term)),
  ];
}
