import { posix } from "node:path";
import { warning, type Problem } from "../../problems.ts";
import { textsOf } from "../data.ts";
import { unindentShortcodes } from "../shortcodes.ts";
import type { ImportedContent, ImportedPage, Redirect } from "../types.ts";
import type { Config } from "./config.ts";
import type { Document } from "./documents.ts";
import { templateFeed } from "./feeds.ts";
import { listOf, paginates, standInFor } from "./index-pages.ts";
import type { Renderer } from "./liquid/renderer.ts";
import { finishBody } from "./pages.ts";
import type { Site } from "./site.ts";

export interface Surroundings {
  config: Config;
  site: Site;
  renderer: Renderer;
  /** It has the old site's address, which the ids in feeds hold. */
  feedRenderer: Renderer;
}

/** The files that Eleventy hands to Almanac. */
export const PAGE_FILE = /\.(?:md|markdown|mdown|mkd|mkdn|mkdown|html)$/;
/** The old theme's styles and scripts, and what Almanac writes itself. */
const THEME_FILE =
  /\.(?:s[ac]ss|css|less|coffee|xslt?)$|^assets\/.*\.(?:js|json)$|(?:^|\/)(?:sitemap\.xml|sw\.js|search[^/]*\.js(?:on)?)$/;
const WHOLE_DOCUMENT = /^\s*(?:<!doctype html|<html[\s>])/i;

export function unreadFormat(file: string): Problem {
  const message = `Almanac does not read "${posix.extname(file)}" files, so this page is left out. Save it as Markdown, with the extension ".md".`;
  return warning("format", { file }, message);
}

/** What a document becomes: a feed, a list, a redirect to one of Almanac's pages, a plain file, or a page. */
export function place(
  document: Document,
  page: ImportedPage,
  around: Surroundings,
): Partial<ImportedContent> {
  const { config, site, renderer, feedRenderer } = around;
  const { url, path, source, isMarkdown } = document;
  const isPageFile = PAGE_FILE.test(path);
  const withBody = (body: string): ImportedPage => ({ ...page, source: { ...page.source, body } });
  const aliases = textsOf(page.source.frontMatter.redirect_from);
  const redirects = (urls: string[], to: string): Redirect[] => urls.map((from) => ({ url: from, to }));

  if (isMarkdown && !isPageFile) return { problems: [unreadFormat(source.file)] };
  const feed = templateFeed(document, site, feedRenderer);
  if (feed) return { feeds: [feed] };

  const standIn = isPageFile ? standInFor(config, site, document) : undefined;
  if (standIn && "list" in standIn) return { lists: [standIn.list], pages: [withBody("")] };
  if (standIn) return { redirects: redirects([url, ...aliases], standIn.page) };

  if (!isPageFile || (!page.isPost && !isMarkdown && WHOLE_DOCUMENT.test(source.body))) {
    const text = THEME_FILE.test(path) ? undefined : renderer.renderFile(document);
    return text === undefined
      ? {}
      : { texts: [{ url, text }], redirects: redirects(aliases, url), problems: source.problems };
  }
  const list = url !== "/" && !page.isPost && paginates(document) ? listOf(site, document) : undefined;
  return {
    pages: [withBody(finishBody(config, document, unindentShortcodes(renderer.renderPage(document))))],
    lists: list && [list],
  };
}
