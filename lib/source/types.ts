import type { Problem } from "../problems.ts";

/** One file, decoded and split. */
export interface Source {
  /** The name to report problems under. */
  file: string;
  /** Keys as written, and dates as their text. Empty when there is none or it does not parse. */
  frontMatter: Record<string, unknown>;
  /** The same with `3.10` and `007` as their text under every key. Absent when that changes nothing. */
  asWritten?: Record<string, unknown>;
  hasFrontMatter: boolean;
  /** UTF-8, with no front matter or with `---` on the very first line: any reader splits it the same way. */
  conventional: boolean;
  /** With `\n` line ends. */
  body: string;
  /** The line of the file on which the body starts, from 1. */
  bodyLine: number;
  /** The line of a top-level front-matter key, in any letter case. */
  lineOf: (key: string) => number | undefined;
  problems: Problem[];
}

export interface Author {
  name: string;
  email?: string;
  url?: string;
  [key: string]: unknown;
}

export interface Cover {
  /** As written: a URL, or a path from the page's file. */
  src: string;
  alt: string;
  /** Markdown. */
  caption?: string;
}

/** What a page says about itself, in Almanac's own spellings. */
export interface Fields {
  /** Plain text. */
  title?: string;
  /** With its code and emphasis. */
  titleHtml?: string;
  /** What a permalink's `:title` is made from. */
  titleName?: string;
  slug?: string;
  /** A calendar day is a plain `Date` at midnight UTC; a time is an `Instant`. */
  date?: Date;
  updated?: Date;
  expires?: Date;
  draft: boolean;
  unlisted: boolean;
  /** Above 0 for a pinned post. The highest comes first. */
  pin: number;
  /** Turns formulas on for this page. */
  math?: boolean;
  /** It is tagged `post` or `posts`. */
  taggedAsPost: boolean;
  authors: Author[];
  description?: string;
  /** Markdown. */
  summary?: string;
  cover?: Cover;
  /** The picture to share the page with. The page does not show it. */
  shareImage?: Cover;
  /** Names by taxonomy, with their entities: trimmed, never empty, and without `all`, `post` and `posts`. */
  terms: Map<string, string[]>;
  lang?: string;
  translationKey?: string;
  order?: number;
  template?: string;
  /** The id of its item in feeds. */
  guid?: string;
  /** A full URL, or a path from the root. */
  canonical?: string;
  /** From Hugo's `url` or Zola's `path`, as a URL path from the root. */
  url?: string;
  /** URL paths that redirect to the page, from the root or relative to the page's folder. */
  aliases: string[];
  /** Further names that wikilinks may use. */
  names: string[];
  /** Where the page redirects to. */
  redirect?: string;
}
