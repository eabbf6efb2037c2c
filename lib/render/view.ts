import type { Entry, MenuItem, Month, Node, Pager, Site, Term, Year } from "../graph/types.ts";

/** What a theme file receives, on top of the page's Eleventy data. A key that does not apply is undefined. */
export interface View {
  /** The graph, in the page's language. */
  almanac: Site;
  lang: string;
  dir: "ltr" | "rtl";
  /** The name of the layout in use: `index`, `post`, `term` and so on. */
  kind: string;
  /** The page's own URL. */
  url: string;
  /** Plain text. On the home page, the site's title. */
  title: string;
  /** Plain text. */
  description: string;
  /** From the root to this page, on generated pages too. */
  breadcrumbs: Node[];
  /** `site.menu`, else the first six at the top of the tree. `current` marks the item that leads to this page. */
  menu: (MenuItem & { current: boolean })[];
  /** The rest of the top of the tree. `omitted` counts those that are too many even for this list. */
  moreMenu: { items: View["menu"]; omitted: number };
  sideTree?: SideTree;
  urls: SiteUrls;
  /** The feeds to announce. Empty when the site has none. */
  feeds: FeedLink[];
  /** One for each language of a site that has several; else empty. */
  alternates: Alternate[];
  noindex: boolean;
  /** The picture to share the page with. Never an SVG. */
  image?: SharedImage;
  /** schema.org objects, for the `json` filter. */
  structuredData: object[];

  /** The page's HTML; `""` on a generated page. */
  content: string;
  entry?: Entry;
  /** The content has a diagram. */
  needs: { mermaid: boolean };

  posts?: Entry[];
  pager?: Pager;
  /** On `terms` and `term` pages. `title` is in the page's language. */
  taxonomy?: { name: string; title: string; url: string; terms: Term[] };
  term?: Term;
  /** The year or month shown; undefined on the page of all years. */
  archive?: Year | Month;
  /** On archive pages: `posts` grouped by year and month. */
  years?: Year[];
}

/** The tree that stands beside a page. */
export interface SideTree {
  /** The page's top folder, or the root without its posts. */
  top: Node;
  /** `top` is the root. */
  isSite: boolean;
  /** It is small enough for every page to hold all of it. */
  isWhole: boolean;
}

/** Generated pages in the page's language. One that is turned off is `""`. */
export interface SiteUrls {
  /** The language's root, else its post list. */
  home: string;
  /** The post list: `home`, unless the site has its own page there. */
  posts: string;
  archives: string;
  sitemap: string;
  search: string;
  /** Only those that have a term. `title` is in the page's language. */
  taxonomies: { name: string; title: string; url: string }[];
}

export interface SharedImage {
  url: string;
  alt: string;
  /** Of a social card. */
  width?: number;
  height?: number;
}

export interface FeedLink {
  format: "RSS" | "Atom" | "JSON";
  type: string;
  title: string;
  url: string;
}

export interface Alternate {
  lang: string;
  /** The language's native name, such as "Deutsch". */
  name: string;
  /** The translation, else that language's home; `""` when it has neither. */
  url: string;
  current: boolean;
  /** `url` is this page, or a translation of it. */
  translated: boolean;
}

/** Functions that every theme file and macro can call. */
export interface ThemeFunctions {
  /** A UI string from `strings/`, with `{name}` filled in from `values`. `values.count` selects the plural form. */
  t(key: string, values?: Record<string, unknown>): string;
  /** Publishes a file of `assets/` and gives its URL. */
  asset(name: string): string;
  /** The URL of each `assets/custom.css` that applies to the page, outermost first. */
  customStyles(): string[];
  /** At most `size` children of a node, around the one that leads to this page. */
  branch(node: Node, size?: number): { nodes: Node[]; before: number; after: number };
}
