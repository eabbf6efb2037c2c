import type { Toc } from "../html/outline.ts";
import type { Author, Cover } from "../source/types.ts";

export type { Author, Cover, Toc };

/** A page of the site. As in Eleventy, no `url` in these types includes the path prefix. */
export interface Entry {
  url: string;
  /** Plain text. */
  title: string;
  /** The title as HTML, with its code and emphasis. */
  titleHtml: string;
  slug: string;
  date: Date | undefined;
  updated: Date | undefined;
  draft: boolean;
  /** The page is published with `noindex`, and does not appear in any list. */
  unlisted: boolean;
  /** The post is shown first on the home page. */
  pinned: boolean;
  /** The canonical URL from the page's front matter, or `""`. */
  canonical: string;
  /** The page's directives for search engines, such as `noindex` and `nofollow`. */
  robots: string[];
  isPost: boolean;
  /** The page's first author, or the site's author if it has none. In a template, it prints as the name. */
  author: Author | undefined;
  authors: Author[];
  description: string;
  /** The cover image. Its `src` is a URL. */
  readonly cover: Cover | undefined;
  /** The image for link previews, from a front matter key such as `ogImage`. */
  readonly shareImage: Cover | undefined;
  lang: string;
  /** The slug of the top folder, or `""`. */
  section: string;
  /** The path of the source file, relative to the input folder. */
  source: string;
  outputPath: string;
  editUrl: string;
  /** The page's other data. */
  readonly meta: Record<string, unknown>;

  /** The page's content as HTML. */
  readonly content: string;
  markdown: string;
  readonly text: string;
  /** The summary as well-formed HTML, wrapped in paragraphs. */
  readonly summary: string;
  /** True if the page has more content than its summary shows. */
  readonly truncated: boolean;
  readonly wordCount: number;
  /** In minutes. */
  readonly readingTime: number;
  readonly toc: Toc;

  tags: Term[];
  categories: Term[];
  /** The page's terms, keyed by taxonomy name. */
  terms: Record<string, Term[]>;

  /** The next older post. */
  prev: Entry | undefined;
  /** The next newer post. */
  next: Entry | undefined;
  readonly related: Entry[];
  series: Series | undefined;
  readonly siblings: Entry[];
  readonly backlinks: Entry[];
  /** The same page in the other languages. */
  translations: Entry[];
  node: Node | undefined;
  /** The nodes of the tree, from the root down to this page. */
  readonly breadcrumbs: Node[];
}

export interface Term {
  name: string;
  /** The title of the term's description file, or the term's name if there is no such file. */
  title: string;
  slug: string;
  /** `""` when the taxonomy has no pages. */
  url: string;
  taxonomy: string;
  /** Plain text. */
  readonly description: string;
  /** Newest first. */
  posts: Entry[];
  /** Entries that are not posts, sorted by title. */
  pages: Entry[];
  /** With `nestedTags`, the parent of `dev/css` is `dev`. */
  parent: Term | undefined;
  /** Sorted by name. */
  children: Term[];
}

export interface Series {
  term: Term;
  /** Starts at 1. */
  position: number;
  total: number;
  prev: Entry | undefined;
  next: Entry | undefined;
}

export interface Year {
  year: number;
  url: string;
  posts: Entry[];
  months: Month[];
}

export interface Month {
  year: number;
  /** Starts at 1. */
  month: number;
  url: string;
  posts: Entry[];
}

/** A folder or a page in the site's tree. A folder with no page of its own has `url: ""`. */
export interface Node {
  title: string;
  url: string;
  parent: Node | undefined;
  children: Node[];
  entry: Entry | undefined;
}

export interface Pager {
  /** Starts at 1. */
  current: number;
  total: number;
  perPage: number;
  totalItems: number;
  baseUrl: string;
  /** `""` on the first page. */
  prevUrl: string;
  /** `""` on the last page. */
  nextUrl: string;
  /** Links to the first page, the last page, and two pages on each side of the current page. */
  links: PagerLink[];
}

export interface PagerLink {
  number: number;
  url: string;
  current: boolean;
  /** True if page numbers are skipped between the previous link and this link. */
  gapBefore: boolean;
}

export interface MenuItem {
  title: string;
  url: string;
}

/** The `site` option, in one language. */
export interface SiteSettings {
  title: string;
  description: string;
  /** Has no trailing slash. `""` when it is not set. */
  url: string;
  author: Author | undefined;
  language: string;
  timeZone: string;
  menu: MenuItem[] | undefined;
  editUrl: string;
  /** `logo` and `image` are URLs, or `""` when they are not set. */
  logo: string;
  image: string;
  social: MenuItem[];
  copyright: string;
  /** HTML for the `<head>`. It is not escaped or sanitized. */
  head: string;
  params: Record<string, unknown>;
}

/** The site's content and settings in one language. */
export interface Site {
  site: SiteSettings;
  builtAt: Date;
  /** Newest first. */
  posts: Entry[];
  drafts: Entry[];
  /** Listed entries that are not posts, sorted by source path. */
  pages: Entry[];
  tags: Term[];
  categories: Term[];
  taxonomies: Record<string, Term[]>;
  archives: Year[];
  root: Node;
  languages: Record<string, Site>;
}
