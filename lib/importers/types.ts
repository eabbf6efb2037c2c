import type MarkdownIt from "markdown-it";
import type { AlmanacOptions } from "../options.ts";
import type { Problem } from "../problems.ts";
import type { Syntax } from "../source/tags/syntax.ts";
import type { Source } from "../source/types.ts";

// Every URL here is a path from the site's root, without the path prefix, and is not percent-encoded.

/** Full paths of the project's root and of Eleventy's input folder. */
export interface Folders {
  root: string;
  input: string;
}

/** Reads another generator's config. It throws a `ProblemError` if that cannot be read. */
export type Importer = (folders: Folders) => ImportedSite;

/** How that generator would treat the site. It holds until a config file changes. */
export interface ImportedSite {
  /** The site's own options win over these. */
  options: AlmanacOptions;
  /** Full paths. */
  configFiles: string[];
  /** Globs from the root, for what `scan` reads beside pages. */
  watched?: string[];
  /** Globs from the root, for folders in which Eleventy must not look for templates. */
  ignores?: string[];
  /** Full paths of folders outside the input folder, whose files a page may publish by linking to them. */
  fileFolders?: string[];
  /** Teaches the parser that generator's Markdown. It runs after Almanac's own syntax has been added. */
  dialect?: (md: MarkdownIt) => void;
  /** A term's path below its taxonomy's page. Names with one slug are one term. */
  termSlug?: (taxonomy: string, name: string) => string;
  /** The URL of a term's page, where that is not always its slug below its taxonomy's page. */
  termUrl?: (taxonomy: string, slug: string, language: string) => string;
  /** The URL of a list's second or later page. */
  pagerUrl?: Pagination["pagerUrl"];
  /** By language code, where that is not `/` for the first language and `/CODE/` for the others. */
  languageRoots?: Record<string, string>;
  /** A time is shown at the offset that it was written with. */
  keepsOffsets?: boolean;
  /**
   * Readers have seen these pages as that generator wrote them. So an opening heading keeps its id, text between `%%`
   * marks is no comment, and `all` and `posts` are terms like any other. It is true unless an importer says otherwise.
   */
  wasPublished?: boolean;
  /** Reads the content, once for each build. */
  scan: (context: ScanContext) => ImportedContent;
}

export interface ScanContext {
  /** The full path of the output folder, whose files are not the site's. */
  output?: string;
  /** The option `site.url`, which the old config may lack. */
  siteUrl?: string;
  /** What this build does with a page, by its front matter. Nothing of a page that is held back may reach another. */
  statusOf: (page: ImportedPage) => "listed" | "unlisted" | "heldBack";
}

export interface ImportedContent {
  /** A Markdown, HTML or Liquid file that is not among these is no page. */
  pages: ImportedPage[];
  files: ImportedFile[];
  /** Lists that Almanac has no page for, such as a section's. */
  lists?: ImportedList[];
  /** Files that the importer has rendered, and that are no pages. */
  texts?: { url: string; text: string }[];
  feeds?: ImportedFeed[];
  /** Paths of pages that are in no list, and that stay in those feeds. */
  onlyInFeeds?: string[];
  /** Where the first language has a sitemap of its own, though its pages are at the root. */
  languageSitemap?: string;
  /** By a list's URL, where lists differ in how they are paginated. It holds for Almanac's lists too. */
  paginations?: Map<string, Pagination>;
  /** One that leads to nothing in the finished site is left out. */
  redirects?: Redirect[];
  /** The header's links by language code, where they depend on the pages. The option `site.menu` wins. */
  menus?: Record<string, MenuItem[]>;
  /** Those of the config too. */
  problems: Problem[];
}

export interface MenuItem {
  title: string;
  url: string;
}

export interface Redirect {
  url: string;
  to: string;
}

export interface Pagination {
  perPage: number;
  pagerUrl: (listUrl: string, number: number) => string;
}

export interface ImportedPage {
  /** From the input folder. */
  path: string;
  /** With its front matter in Almanac's terms, and its body as Almanac's Markdown. */
  source: Source;
  /** Without one, it gets Almanac's. */
  url?: string;
  /** Without one, Almanac's rule decides. */
  isPost?: boolean;
  language?: string;
  /** The path that gives its place in the tree, and pairs it with its translations. By default, `path`. */
  treePath?: string;
  /** Old URLs. They replace those in its front matter. */
  aliases?: string[];
  /** Its body is HTML, not Markdown. */
  isHtml?: boolean;
  /** The kinds of tag that Almanac translates in its body. By default only `{{< shortcodes >}}`. */
  tagSyntaxes?: Syntax[];
  /** Files that are published only if the page is. */
  files?: ImportedFile[];
}

/** A file that is copied as it is. */
export interface ImportedFile {
  /** A full path. */
  from: string;
  url: string;
}

/** Some pages, by their paths. Those that are not listed are left out, and if that leaves none, so is the whole. */
interface Selection {
  url: string;
  /** By default, the first language. */
  language?: string;
  paths: string[];
}

/** Its pages keep their order. A folder's own page at the same URL is shown as its head. */
export interface ImportedList extends Selection {
  title: string;
  /** By default, the option `perPage`. */
  perPage?: number;
}

/** It holds its newest pages. An item's id is the page's `guid`. */
export interface ImportedFeed extends Selection {
  format: "RSS" | "Atom" | "JSON";
  /** The page that lists the same items. */
  listUrl: string;
  /** By path, the ids that replace a page's `guid` in this feed. */
  ids?: ReadonlyMap<string, string>;
  /** Of a section or a term. Such a feed holds summaries. */
  title?: string;
}
