import type { Locale } from "../graph/graph.ts";
import type { Entry, Pager } from "../graph/types.ts";

/** The theme's UI strings, in one language. */
export interface UiStrings {
  get(key: string): string;
  find(key: string): string | undefined;
}

export interface Crumb {
  title: string;
  url: string;
}

/** What a generated page shows. */
export interface PageDetails {
  /** The breadcrumbs after the home page. The last is the page itself. */
  trail: Crumb[];
  /** By default, the title of the page's host, else that of its last crumb. */
  title?: string;
  description?: string;
  /** For its layout, on top of the variables that every page has. */
  variables?: object;
}

/** A generated HTML page, which the theme renders. */
export interface PageRoute {
  type: "page";
  url: string;
  locale: Locale;
  /** Its key in the option `pages`, if that is not its generator's. */
  option?: string;
  /** The name of its layout. */
  kind: string;
  /** A layout to use instead, if the theme has it. */
  preferredLayout?: string;
  /** Distinguishes it from other pages of its kind, and is the same in each language. */
  key?: string;
  /** Pairs it with pages in other languages, ahead of `key`. */
  translationKey?: string;
  noindex?: boolean;
  /** The site's own page at this URL, such as a term's description, which is shown as part of the route. */
  host?: Entry;
  posts?: Entry[];
  pager?: Pager;
  /** Runs when the page is rendered, as it may read other pages' content. */
  details: (strings: UiStrings, route: PageRoute) => PageDetails;
}

/** A generated file whose text needs no layout, such as a feed. */
export interface FileRoute {
  type: "file";
  url: string;
  /** What has asked for it, for messages. */
  origin?: string;
  render: () => string | Promise<string>;
  /** The worker thread does most of its work, so it is started before Eleventy asks for it. */
  usesWorker?: boolean;
}

export type Route = PageRoute | FileRoute;

/** Whether a page of the site, a copied file or an earlier route has a URL. */
export type IsTaken = (url: string) => boolean;

/** A page's URL in each language that has it, its own included. */
export type Versions = Map<string, string>;

/** Everything that a build generates. */
export interface Routes {
  /** Every route, those that a page of the site hosts included. */
  byUrl: Map<string, Route>;
  /** Whether the finished site has something at a URL. */
  exists: IsTaken;
  /** The URL of what the finished site has at a URL or near it; `""` if nothing. */
  locate: (url: string) => string;
  /** The kinds of page and file that are added, by their keys in the option `pages`. */
  kinds: ReadonlySet<string>;
  /** The URL of each language's post list; `""` when it has none. */
  postLists: Map<Locale, string>;
  versions: Map<PageRoute, Versions>;
}
