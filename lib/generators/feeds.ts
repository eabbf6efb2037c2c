import { describeFeed, type Feed } from "../feeds/feed.ts";
import type { Term } from "../graph/types.ts";
import type { FileRoute } from "../routes/types.ts";
import type { Generator } from "./types.ts";

const POSTS_IN_A_FEED = 20;

/** The site's feed in three formats, and an Atom feed for each term. */
export const feeds: Generator = {
  option: "feeds",
  generate({ locale, postListUrl, resolver, formatFeed }) {
    const { site, addresses } = locale;
    if (!site.site.url || !addresses.atom) return [];

    function feed(format: Feed["format"], url: string, term?: Term): FileRoute {
      const listUrl = term?.url ?? (postListUrl || addresses.root);
      const posts = (term ?? site).posts.slice(0, POSTS_IN_A_FEED);
      const render = (): Promise<string> =>
        formatFeed(describeFeed({ format, url, listUrl, locale, posts, term }, resolver));
      return { type: "file", url, render, usesWorker: true };
    }
    const terms = Object.values(site.taxonomies).flat();
    return [
      feed("RSS", addresses.rss),
      feed("Atom", addresses.atom),
      feed("JSON", addresses.json),
      ...terms.map((term) => feed("Atom", termFeedUrl(term), term)),
    ];
  },
};

export function termFeedUrl(term: Term): string {
  return term.url && term.posts.length > 0 ? `${term.url}atom.xml` : "";
}
