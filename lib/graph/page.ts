import type { Hold } from "../source/hiding-keys.ts";
import type { Hiding } from "../source/hiding.ts";
import type { Location } from "../source/location.ts";
import type { Shortcode } from "../source/shortcodes/markers.ts";
import type { Fields } from "../source/types.ts";
import type { Cover, Entry } from "./types.ts";

/** One page, as the graph takes it in. */
export interface Page {
  /** The file's path from the input folder. */
  source: string;
  /** The name to report its problems under. */
  file: string;
  location: Location;
  fields: Fields;
  title: string;
  slug: string;
  /** One of the site's languages. */
  language: string;
  url: string;
  outputPath: string;
  themed: boolean;
  /** The theme puts its layout around the page. That holds for every themed page, and for some others. */
  hasThemeLook: boolean;
  isPost: boolean;
  /** Why a production build leaves it out. */
  holdReason: Hold | "future" | "expired" | undefined;
  hiding: Hiding;
  /** It may appear in lists, the tree, feeds and the search index. */
  listed: boolean;
  /** It is in none of those, but the site renders it and still finds it in `collections.posts`. */
  onlyInCollections: boolean;
  /** A later page of a paginated template, which the site keeps out of collections. Only sitemap.xml lists it. */
  onlyInSitemap?: boolean;
  /** One page of a list that the site paginates. Such pages come and go with what they list. */
  isPageOfList?: boolean;
  /** Without its comments, and with a marker for each of `shortcodes`. */
  markdown: string;
  shortcodes: Shortcode[];
  /** `markdown` is HTML already. Only an imported page's can be. */
  isHtml?: boolean;
  /** The line of the file on which `markdown` starts. */
  bodyLine: number;
  /** The line of the file for a line counted from `bodyLine` in `markdown`, which lacks the lines of comments. */
  fileLine: (line: number) => number;
  lineOf: (key: string) => number | undefined;
  /** The page's own front matter. */
  frontMatter: Record<string, unknown>;
  /** Front matter merged with data files. */
  data: Record<string, unknown>;
}

/** What a page's HTML gives. Most of it is worked out on first use. */
export type Body = Pick<
  Entry,
  "content" | "text" | "summary" | "truncated" | "wordCount" | "readingTime" | "toc"
>;

/** The part of a page that depends on its Markdown, which is ready later than the graph. */
export interface Contents {
  bodyOf(page: Page): Body;
  /** The content of a page that the site renders, for a feed, which none of the site's HTML transforms reach. */
  portableContentOf(page: Page): string;
  coverOf(page: Page): Cover | undefined;
  shareImageOf(page: Page): Cover | undefined;
  pagesLinkingTo(page: Page): Page[];
}
