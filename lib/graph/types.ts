import type { Toc } from "../html/outline.ts";
import type { Author, Cover } from "../source/types.ts";

export type { Author, Cover, Toc };

/** A page of the site. Every `url` here leaves out the path prefix, as Eleventy's do. */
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
  /** Built with `noindex`, and in no list. */
  unlisted: boolean;
  /** A post that leads the home page. */
  pinned: boolean;
  /** The canonical URL that the page names, or `""`. */
  canonical: string;
  /** The page's directives for search engines, such as `noindex` and `nofollow`. */
  robots: string[];
  isPost: boolean;
  /** The first author, else the site's. It prints as its name. */
  author: Author | undefined;
  authors: Author[];
  description: string;
  /** `src` is a URL. */
  readonly cover: Cover | undefined;
  /** The picture that the page names for sharing, as with `ogImage`. */
  readonly shareImage: Cover | undefined;
  lang: string;
  /** The slug of the top folder, or `""`. */
  section: string;
  /** The file's path from the input folder. */
  source: string;
  outputPath: string;
  editUrl: string;
  /** The page's other data. */
  readonly meta: Record<string, unknown>;

  /** HTML. */
  readonly content: string;
  markdown: string;
  readonly text: string;
  /** Well-formed HTML in paragraphs. */
  readonly summary: string;
  /** The page holds more than its summary shows. */
  readonly truncated: boolean;
  readonly wordCount: number;
  /** In minutes. */
  readonly readingTime: number;
  readonly toc: Toc;

  tags: Term[];
  categories: Term[];
  /** By taxonomy. */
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
  /** From the root to the page. */
  readonly breadcrumbs: Node[];
}

export interface Term {
  name: string;
  /** The title of its description file, else its name. */
  title: string;
  slug: string;
  /** `""` when the taxonomy has no pages. */
  url: string;
  taxonomy: string;
  /** Plain text. */
  readonly description: string;
  /** Newest first. */
  posts: Entry[];
  /** Entries that are not posts, by title. */
  pages: Entry[];
  /** Under `nestedTags`, `dev` for `dev/css`. */
  parent: Term | undefined;
  /** By name. */
  children: Term[];
}

export interface Series {
  term: Term;
  /** From 1. */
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
  /** From 1. */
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
  /** From 1. */
  current: number;
  total: number;
  perPage: number;
  totalItems: number;
  baseUrl: string;
  /** `""` on the first page. */
  prevUrl: string;
  /** `""` on the last page. */
  nextUrl: string;
  /** The first page, the last, and two either side of this one. */
  links: PagerLink[];
}

export interface PagerLink {
  number: number;
  url: string;
  current: boolean;
  /** Pages are left out between the link before and this one. */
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
  /** With no slash at the end; `""` when it is not set. */
  url: string;
  author: Author | undefined;
  language: string;
  timeZone: string;
  menu: MenuItem[] | undefined;
  editUrl: string;
  /** URLs; `""` when they are not set. */
  logo: string;
  image: string;
  social: MenuItem[];
  copyright: string;
  /** Trusted HTML. */
  head: string;
  params: Record<string, unknown>;
}

/** One language's part of the graph. */
export interface Site {
  site: SiteSettings;
  builtAt: Date;
  /** Newest first. */
  posts: Entry[];
  drafts: Entry[];
  /** Listed entries that are not posts, by source path. */
  pages: Entry[];
  tags: Term[];
  categories: Term[];
  taxonomies: Record<string, Term[]>;
  archives: Year[];
  root: Node;
  languages: Record<string, Site>;
}
