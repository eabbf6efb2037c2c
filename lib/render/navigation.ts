import { feedTitle } from "../feeds/feed.ts";
import type { Locale } from "../graph/graph.ts";
import type { MenuItem, Node } from "../graph/types.ts";
import type { Routes, UiStrings } from "../routes/types.ts";
import { titleFromName } from "../source/location.ts";
import type { FeedLink, SiteUrls } from "./view.ts";

const MOST_MENU_ITEMS = 6;
const LONGEST_MENU_TITLE = 28;

/** What is the same on every page of one language. */
export interface Navigation {
  urls: SiteUrls;
  feeds: FeedLink[];
  /** `node` is the part of the tree that an item stands for. */
  menu: (MenuItem & { node?: Node })[];
}

export function navigationFor(locale: Locale, routes: Routes, strings: UiStrings): Navigation {
  const { addresses, site } = locale;
  const ifThere = (url: string = ""): string => routes.locate(url);
  const taxonomies = Object.entries(site.taxonomies)
    .map(([name, terms]) => ({
      name,
      title: taxonomyTitle(name, strings),
      url: terms.length > 0 ? ifThere(addresses.taxonomies.get(name)) : "",
    }))
    .filter(({ url }) => url);
  const posts = ifThere(routes.postLists.get(locale));
  const urls: SiteUrls = {
    home: ifThere(addresses.root) || posts,
    posts,
    archives: ifThere(addresses.archives),
    sitemap: ifThere(addresses.sitemap),
    search: ifThere(addresses.search),
    taxonomies,
  };

  const feeds = [
    { format: "RSS", type: "application/rss+xml", url: addresses.rss },
    { format: "Atom", type: "application/atom+xml", url: addresses.atom },
    { format: "JSON", type: "application/feed+json", url: addresses.json },
  ] as const;
  return {
    urls,
    feeds: feeds.filter(({ url }) => ifThere(url)).map((feed) => ({ ...feed, title: feedTitle({ locale }) })),
    menu: site.site.menu ?? menuFromTree(site.root, urls, strings),
  };
}

export function taxonomyTitle(name: string, strings: UiStrings): string {
  return strings.find(name) ?? titleFromName(name);
}

function menuFromTree(root: Node, urls: SiteUrls, strings: UiStrings): Navigation["menu"] {
  const shownElsewhere = new Set(["", urls.posts, urls.archives, urls.search]);
  const sections = root.children
    .map((node) => ({ title: menuTitleOf(node), url: firstPageOf(node), node }))
    .filter(({ url }) => !shownElsewhere.has(url));
  const posts =
    urls.posts && urls.posts !== urls.home ? [{ title: strings.get("posts"), url: urls.posts }] : [];
  return [...posts, ...sections].slice(0, MOST_MENU_ITEMS);
}

/** A title that would crowd the header gives way to the page's slug. */
function menuTitleOf({ title, entry }: Node): string {
  const short = entry && title.length > LONGEST_MENU_TITLE ? titleFromName(entry.slug) : "";
  return short && short.length < title.length ? short : title;
}

/** A folder with no page of its own leads to its first one. Posts have the post list. */
function firstPageOf({ entry, url, children }: Node): string {
  if (entry) return entry.isPost ? "" : url;
  for (const child of children) {
    const found = firstPageOf(child);
    if (found) return found;
  }
  return "";
}
