import { bareName } from "../source/location.ts";
import { withTags } from "../source/shortcodes/markers.ts";
import { escapeText } from "../text/entities.ts";
import { isLanguageCode } from "../text/languages.ts";
import { slug } from "../text/slug.ts";
import { encodePath } from "../text/urls.ts";
import { asksForNoindex } from "./indexing.ts";
import type { Body, Contents, Page } from "./page.ts";
import { printable } from "./settings.ts";
import { pathTo } from "./tree.ts";
import type { Entry, SiteSettings } from "./types.ts";

/** What an entry looks up on first use. */
export interface Lookups extends Omit<Contents, "pagesLinkingTo"> {
  relatedTo(entry: Entry): Entry[];
  backlinksTo(page: Page): Entry[];
}

const ORIGIN = Symbol("origin");
type EntryWithOrigin = Entry & { [ORIGIN]: { page: Page; lookups: Lookups } };

const BODY_FIELDS: (keyof Body)[] = [
  "content",
  "text",
  "summary",
  "truncated",
  "wordCount",
  "readingTime",
  "toc",
];
const MACHINERY = new Set([
  "almanac",
  "collections",
  "eleventy",
  "eleventyComputed",
  "page",
  "pagination",
  "pkg",
]);

const isMeta = (key: string): boolean => !MACHINERY.has(key) && key.toLowerCase() !== "password";

function getter(read: (page: Page, lookups: Lookups, entry: Entry) => unknown): PropertyDescriptor {
  return {
    enumerable: true,
    get(this: EntryWithOrigin) {
      return read(this[ORIGIN].page, this[ORIGIN].lookups, this);
    },
  };
}

// Liquid reads only an object's own properties, so these cannot sit on a prototype.
const LAZY_FIELDS: PropertyDescriptorMap = {
  ...Object.fromEntries(
    BODY_FIELDS.map((name) => [name, getter((page, lookups) => lookups.bodyOf(page)[name])]),
  ),
  meta: getter(({ data }) => Object.fromEntries(Object.entries(data).filter(([key]) => isMeta(key)))),
  cover: getter((page, lookups) => lookups.coverOf(page)),
  shareImage: getter((page, lookups) => lookups.shareImageOf(page)),
  related: getter((_page, lookups, entry) => lookups.relatedTo(entry)),
  backlinks: getter((page, lookups) => lookups.backlinksTo(page)),
  breadcrumbs: getter((_page, _lookups, { node }) => pathTo(node)),
  siblings: getter((_page, _lookups, { node }) =>
    (node?.parent?.children ?? []).flatMap((other) => (other !== node && other.entry) || []),
  ),
};

/** Eleventy deep-copies plain objects that reach its data cascade, and would follow the whole graph. */
class PageEntry {}

export function createEntry(page: Page, site: SiteSettings, lookups: Lookups): Entry {
  const { fields } = page;
  const authors = fields.authors.map(printable);
  if (authors.length === 0 && site.author) authors.push(site.author);
  const ownLanguage =
    fields.lang !== undefined && isLanguageCode(fields.lang) && fields.lang.replaceAll("_", "-");

  const entry = {
    [ORIGIN]: { page, lookups },
    url: page.url,
    title: page.title,
    titleHtml: fields.titleHtml ?? escapeText(page.title),
    slug: page.slug,
    date: fields.date,
    updated: fields.updated,
    draft: fields.draft,
    unlisted: fields.unlisted,
    pinned: page.isPost && fields.pin > 0,
    canonical: fields.canonical ?? "",
    robots: [...(fields.unlisted || asksForNoindex(page) ? ["noindex"] : []), ...page.hiding.robots],
    isPost: page.isPost,
    author: authors[0],
    authors,
    description: fields.description ?? "",
    lang:
      ownLanguage && ownLanguage.toLowerCase() !== page.language.toLowerCase() ? ownLanguage : page.language,
    section: slug(bareName(page.location.folders[0] ?? "")),
    source: page.source,
    outputPath: page.outputPath,
    editUrl: site.editUrl && `${site.editUrl.replace(/\/$/, "")}/${encodePath(page.source)}`,
    markdown: withTags(page.markdown, page.shortcodes),
    tags: [],
    categories: [],
    terms: {},
    prev: undefined,
    next: undefined,
    series: undefined,
    translations: [],
    node: undefined,
  } satisfies Partial<EntryWithOrigin>;
  // In the other order, V8 gives each entry a hidden class of its own, which slows every read.
  return Object.setPrototypeOf(Object.defineProperties(entry, LAZY_FIELDS), PageEntry.prototype) as Entry;
}

export function pageOf(entry: Entry): Page {
  return (entry as EntryWithOrigin)[ORIGIN].page;
}

export function portableContentOf(entry: Entry): string {
  const origin = (entry as Partial<EntryWithOrigin>)[ORIGIN];
  return origin && !origin.page.themed ? origin.lookups.portableContentOf(origin.page) : entry.content;
}
