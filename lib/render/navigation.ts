import { feedTitle } from "../feeds/feed.ts";
import type { Locale } from "../graph/graph.ts";
import type { MenuItem, Node } from "../graph/types.ts";
import type { Routes, UiStrings } from "../routes/types.ts";
import { titleFromName } from "../source/location.ts";
import { sideTrees } from "./side-tree.ts";
import type { FeedLink, SideTree, SiteUrls } from "./view.ts";

const MOST_MENU_ITEMS = 6;
/** A vault may have thousands of notes at its top, and every page holds the menu. */
const MOST_FOLDED_ITEMS = 60;
const LONGEST_MENU_TITLE = 28;

/** `node` is the part of the tree that an item stands for. */
export type MenuLink = MenuItem & { node?: Node };

/** What is the same on every page of one language. */
export interface Navigation {
  urls: SiteUrls;
  feeds: FeedLink[];
  menu: MenuLink[];
  /** The items that the menu has no room for, and how many of those are left out here too. */
  moreMenu: { items: MenuLink[]; omitted: number };
  sideTreeOf: (breadcrumbs: Node[]) => SideTree | undefined;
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
  const shownElsewhere = new Set(["", urls.posts, urls.archives, urls.search]);
  const sections = site.root.children.filter((node) => !shownElsewhere.has(firstPageOf(node)));
  const items = menuFromTree(sections, urls, strings);
  return {
    urls,
    feeds: feeds.filter(({ url }) => ifThere(url)).map((feed) => ({ ...feed, title: feedTitle({ locale }) })),
    menu: site.site.menu ?? items.slice(0, MOST_MENU_ITEMS),
    moreMenu: folded(site.site.menu ? [] : items.slice(MOST_MENU_ITEMS)),
    sideTreeOf: sideTrees({
      root: site.root,
      sections,
      hasPosts: site.posts.length > 0,
      fitsMenu: items.length <= MOST_MENU_ITEMS,
    }),
  };
}

export function taxonomyTitle(name: string, strings: UiStrings): string {
  return strings.find(name) ?? titleFromName(name);
}

function menuFromTree(sections: Node[], urls: SiteUrls, strings: UiStrings): MenuLink[] {
  const posts =
    urls.posts && urls.posts !== urls.home ? [{ title: strings.get("posts"), url: urls.posts }] : [];
  return [...posts, ...sections.map((node) => ({ title: menuTitleOf(node), url: firstPageOf(node), node }))];
}

/** Where there are too many, folders have the first claim. The order stays that of the tree. */
function folded(items: MenuLink[]): Navigation["moreMenu"] {
  const rank = ({ node }: MenuLink): number => (node?.children.length ? 0 : 1);
  const kept = new Set(items.toSorted((a, b) => rank(a) - rank(b)).slice(0, MOST_FOLDED_ITEMS));
  return { items: items.filter((item) => kept.has(item)), omitted: items.length - kept.size };
}

/** If a title is too long for the header, the page's slug is used instead. */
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
