import type { Locale } from "../graph/graph.ts";
import type { Entry, Month, Pager, Term, Year } from "../graph/types.ts";

/** A generated HTML page. */
export interface PageRoute {
  type: "page";
  url: string;
  locale: Locale;
  layout: "index" | "terms" | "term" | "archive" | "sitemap" | "search" | "404";
  /** The site's own page at this URL, such as a term's description, which is shown as part of the route. */
  host?: Entry;
  posts?: Entry[];
  pager?: Pager;
  taxonomy?: string;
  term?: Term;
  archive?: Year | Month;
}

export interface FeedRoute {
  type: "feed";
  url: string;
  locale: Locale;
  format: "RSS" | "Atom" | "JSON";
  /** The HTML page that lists the same posts. */
  listUrl: string;
  posts: Entry[];
  /** A term's feed holds summaries. */
  term?: Term;
}

export interface RedirectRoute {
  type: "redirect";
  url: string;
  locale: Locale;
  to: string;
  title: string;
}

/** A file for programs, whose text needs no theme. */
export interface TextRoute {
  type: "text";
  url: string;
  render: () => string;
}

export type Route = PageRoute | FeedRoute | RedirectRoute | TextRoute;

/** Whether a page of the site, a copied file or an earlier route has a URL. */
export type IsTaken = (url: string) => boolean;
