import { posix } from "node:path";
import { warning, type Problem } from "../../problems.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedContent, ImportedFeed, ImportedPage, ScanContext } from "../types.ts";
import { isOff, isOn, recordOf, type Config } from "./config.ts";
import { readData } from "./data.ts";
import { defaultsOf } from "./defaults.ts";
import { readDocument, staticUrl, type Document } from "./documents.ts";
import { findEntries, type Entry } from "./entries.ts";
import { pluginFeeds, templateFeed } from "./feeds.ts";
import { listOf, paginates, standInFor } from "./index-pages.ts";
import { Renderer } from "./liquid/renderer.ts";
import { archiveLists } from "./lists.ts";
import { unfollowedSettings } from "./options.ts";
import { finishBody, toPage } from "./pages.ts";
import { paginationOf } from "./pagination.ts";
import { siteOf, type Site } from "./site.ts";

type Content = Required<ImportedContent>;

/** The files that Eleventy hands to Almanac. */
const PAGE_FILE = /\.(?:md|markdown|mdown|mkd|mkdn|mkdown|html)$/;
/** The old theme's styles and scripts, and what Almanac writes itself. */
const THEME_FILE =
  /\.(?:s[ac]ss|css|less|coffee|xslt?)$|^assets\/.*\.(?:js|json)$|(?:^|\/)(?:sitemap\.xml|sw\.js|search[^/]*\.js(?:on)?)$/;
const WHOLE_DOCUMENT = /^\s*(?:<!doctype html|<html[\s>])/i;

export function scan(written: Config, { statusOf, output, siteUrl }: ScanContext): ImportedContent {
  const config = { ...written, url: written.url || (siteUrl ? new URL(siteUrl).origin : "") };
  const problems = unfollowedSettings(config);
  const data = readData(config, problems);
  const defaultsFor = defaultsOf(config);
  const entries = findEntries(config, output);
  const isWritten = ({ collection }: Entry): boolean =>
    !collection || isOn(config.collections.get(collection)?.output);

  const files = entries
    .filter((entry) => entry.kind === "static" && isWritten(entry) && !isOff(defaultsFor(entry).published))
    .map((entry) => ({ ...entry, url: staticUrl(config, entry) }));
  const pages = new Map(
    entries
      .filter((entry) => entry.kind !== "static" && (entry.collection !== "posts" || isText(entry, problems)))
      .map((entry) => readDocument(config, entry, defaultsFor(entry)))
      .map((document) => [document, toPage(config, document, recordOf(data.authors))]),
  );
  const heldBack = new Set(
    [...pages].flatMap(([document, page]) => (statusOf(page) === "heldBack" ? [document] : [])),
  );
  const site = siteOf(
    config,
    [...pages.keys()].filter((document) => !heldBack.has(document)),
    files,
    data,
  );
  const renderer = new Renderer(config, site, new Set([...heldBack].map(({ file }) => file)), problems);

  const content: Content = {
    pages: [],
    files: files.map(({ file, url }) => ({ from: file, url })),
    lists: archiveLists(config, site.posts),
    ...{ texts: [], feeds: [], redirects: [], problems },
  };
  for (const [document, page] of pages) {
    if (!isWritten(document)) continue;
    if (heldBack.has(document)) content.pages.push(page);
    else place(document, page, content, { config, site, renderer });
  }

  // A page of the site's own at the URL of a plugin's feed wins.
  const templated = new Set(content.feeds.map(({ url }) => url));
  content.feeds.unshift(...pluginFeeds(config, site).filter(({ url }) => !templated.has(url)));
  return { ...content, pages: withGuids(content.pages, content.feeds) };
}

/** A dated picture in `_posts` is no post, and Almanac has no parser for Textile or AsciiDoc. */
function isText({ path }: Entry, problems: Problem[]): boolean {
  if (/\.(?:textile|adoc|asciidoc|org|rst)$/.test(path)) problems.push(unreadFormat(path));
  return PAGE_FILE.test(path);
}

function unreadFormat(file: string): Problem {
  const message = `Almanac does not read "${posix.extname(file)}" files, so this page is left out. Save it as Markdown, with the extension ".md".`;
  return warning("format", { file }, message);
}

/** Adds a document as what it is: a feed, a file, a list, or a page. */
function place(
  document: Document,
  page: ImportedPage,
  content: Content,
  { config, site, renderer }: { config: Config; site: Site; renderer: Renderer },
): void {
  const { url, path, source } = document;
  const withBody = (body: string): ImportedPage => ({ ...page, source: { ...page.source, body } });
  const feed = templateFeed(document, site, renderer);
  if (feed) return void content.feeds.push(feed);
  if (document.isMarkdown && !PAGE_FILE.test(path))
    return void content.problems.push(unreadFormat(source.file));

  const standIn = PAGE_FILE.test(path) ? standInFor(config, site, document) : undefined;
  if (standIn && "list" in standIn) {
    content.lists.unshift(standIn.list);
    content.pages.push(withBody(""));
  } else if (standIn) {
    const aliases = page.source.frontMatter.redirect_from as string[];
    content.redirects.push(...[url, ...aliases].map((from) => ({ url: from, to: standIn.page })));
  } else if (
    !PAGE_FILE.test(path) ||
    (!page.isPost && !document.isMarkdown && WHOLE_DOCUMENT.test(source.body))
  ) {
    const text = THEME_FILE.test(path) ? undefined : renderer.renderFile(document);
    if (text !== undefined) content.texts.push({ url, text });
  } else {
    const isList = url !== "/" && (paginates(document) || url === paginationOf(config)?.listUrl);
    const list = isList ? listOf(site, document) : undefined;
    if (list) content.lists.unshift(list);
    content.pages.push(withBody(finishBody(config, document, renderer.renderPage(document))));
  }
}

/** Almanac's own feeds take the ids of the first old feed that holds a page. */
function withGuids(pages: ImportedPage[], feeds: ImportedFeed[]): ImportedPage[] {
  const guids = new Map(feeds.toReversed().flatMap(({ ids = [] }) => [...ids]));
  return pages.map((page) => ({
    ...page,
    source: withFrontMatter(page.source, { guid: guids.get(page.path) }),
  }));
}
