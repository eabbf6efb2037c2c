import { relativePath } from "../../output/files.ts";
import { warning, type Problem } from "../../problems.ts";
import { isOff, isOn, recordOf } from "../data.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedContent, ImportedFeed, ImportedPage, ScanContext } from "../types.ts";
import type { Config } from "./config.ts";
import { readData } from "./data.ts";
import { defaultsOf } from "./defaults.ts";
import { readDocument, staticUrl, type Document } from "./documents.ts";
import { findEntries, type Entry } from "./entries.ts";
import { pluginFeeds } from "./feeds.ts";
import { Renderer } from "./liquid/renderer.ts";
import { archiveLists } from "./lists.ts";
import { unfollowedSettings } from "./options.ts";
import { toPage } from "./pages.ts";
import { ownPaginations } from "./pagination.ts";
import { PAGE_FILE, place, unreadFormat } from "./place.ts";
import { siteOf } from "./site.ts";

const OTHER_MARKUP = /\.(?:textile|adoc|asciidoc|org|rst)$/;

export function scan(written: Config, { statusOf, output, siteUrl }: ScanContext): ImportedContent {
  const config = withAddress(written, siteUrl);
  const problems = unfollowedSettings(config);
  const data = readData(config, problems);
  const defaultsFor = defaultsOf(config);
  const entries = findEntries(config, output);
  const isWritten = ({ collection }: Entry): boolean =>
    !collection || isOn(config.collections.get(collection)?.output);

  const files = entries
    .filter((entry) => entry.kind === "static" && isWritten(entry) && !isOff(defaultsFor(entry).published))
    .map((entry) => ({ ...entry, url: staticUrl(config, entry) }));
  for (const { kind, file } of entries)
    if (kind !== "static" && OTHER_MARKUP.test(file)) problems.push(unreadFormat(relativePath(".", file)));
  // A dated picture in `_posts` is no post.
  const documents = entries
    .filter(({ kind, path }) => kind !== "static" && !OTHER_MARKUP.test(path))
    .filter(({ collection, path }) => collection !== "posts" || PAGE_FILE.test(path))
    .map((entry) => readDocument(config, entry, defaultsFor(entry)));
  const pages = new Map(
    documents.map((document) => [document, toPage(config, document, recordOf(data.authors))]),
  );
  const heldBack = new Set(
    [...pages].flatMap(([{ file }, page]) => (statusOf(page) === "heldBack" ? file : [])),
  );
  const site = siteOf(
    config,
    documents.filter(({ file }) => !heldBack.has(file)),
    files,
    data,
  );

  const feedRenderer = new Renderer(config, site, heldBack, problems);
  const keepsBase = (siteUrl ?? (config.url && config.url + config.baseurl))
    .replace(/\/$/, "")
    .endsWith(config.baseurl);
  const renderer = keepsBase
    ? feedRenderer
    : new Renderer({ ...config, baseurl: "" }, site, heldBack, problems);
  const overwritten = overwrittenIn(site.documents.filter(isWritten), problems);
  const parts = [...pages]
    .filter(([document]) => isWritten(document) && !overwritten.has(document))
    .map(([document, page]) =>
      heldBack.has(document.file)
        ? { pages: [page] }
        : place(document, page, { config, site, renderer, feedRenderer }),
    );

  const ownFeeds = parts.flatMap(({ feeds = [] }) => feeds);
  const feeds = [
    ...pluginFeeds(config, site).filter(({ url }) => !ownFeeds.some((own) => own.url === url)),
    ...ownFeeds,
  ];
  return {
    pages: withGuids(
      parts.flatMap((part) => part.pages ?? []),
      feeds,
    ),
    files: files.map(({ file, url }) => ({ from: file, url })),
    texts: parts.flatMap(({ texts = [] }) => texts),
    lists: [...parts.flatMap(({ lists = [] }) => lists), ...archiveLists(config, site.posts)],
    feeds,
    onlyInFeeds: [...pages.values()].filter((page) => isOnlyHidden(page, statusOf)).map(({ path }) => path),
    paginations: ownPaginations(config, site.documents),
    redirects: parts.flatMap(({ redirects = [] }) => redirects),
    problems: [...problems, ...parts.flatMap((part) => part.problems ?? [])],
  };
}

/** `hidden` keeps a post off Jekyll's home page, but its subscribers get it. */
function isOnlyHidden(page: ImportedPage, statusOf: ScanContext["statusOf"]): boolean {
  if (!page.isPost || !isOn(page.source.frontMatter.hidden)) return false;
  return statusOf({ ...page, source: withFrontMatter(page.source, { hidden: undefined }) }) === "listed";
}

/** Of the pages that share a URL, Jekyll keeps the one that it writes last. Almanac moves a post, and so loses none. */
function overwrittenIn(documents: Document[], problems: Problem[]): Set<Document> {
  const owners = new Map(documents.map((document) => [document.url, document]));
  const overwritten = documents.filter(
    (document) => document.kind === "page" && owners.get(document.url) !== document,
  );
  for (const { url, source } of overwritten) {
    const message = `${owners.get(url)?.source.file} has the URL ${url} too, so this page is left out, as in Jekyll. Give it its own "permalink", or delete it.`;
    problems.push(warning("permalink", { file: source.file, line: source.lineOf("permalink") }, message));
  }
  return new Set(overwritten);
}

/** A config may leave the site's address to GitHub Pages. Then the option `site.url` gives it. */
function withAddress(config: Config, siteUrl: string | undefined): Config {
  if (config.url || !siteUrl) return config;
  const { origin, pathname } = new URL(siteUrl);
  return { ...config, url: origin, baseurl: config.baseurl || pathname.replace(/\/$/, "") };
}

/** Almanac's own feeds take the ids of the first old feed that holds a page. */
function withGuids(pages: ImportedPage[], feeds: ImportedFeed[]): ImportedPage[] {
  const guids = new Map(feeds.toReversed().flatMap(({ ids = [] }) => [...ids]));
  return pages.map((page) => ({
    ...page,
    source: withFrontMatter(page.source, { guid: guids.get(page.path) }),
  }));
}
