import { languagesOf, pageOption, type Options } from "../options.ts";
import type { Problem } from "../problems.ts";
import { describedTerm } from "../source/location.ts";
import { AUTHOR_TAXONOMIES } from "../source/spellings.ts";
import { memoize } from "../text/memoize.ts";
import { addressesFor, below, type Addresses } from "./addresses.ts";
import { buildArchives } from "./archives.ts";
import { linkAuthors } from "./authors.ts";
import { createEntry, pageOf, type Lookups } from "./entry.ts";
import type { LocateList } from "./list-urls.ts";
import { linkNeighbours, linkSeries } from "./neighbours.ts";
import { bySource, oldestFirst } from "./order.ts";
import type { Contents, Page } from "./page.ts";
import { relatedPosts } from "./related.ts";
import { buildTaxonomy, termKey, termsOf, type Taxonomy } from "./terms.ts";
import { linkTranslations } from "./translations.ts";
import { buildTree } from "./tree.ts";
import type { Entry, Site, SiteSettings } from "./types.ts";

/** One language of the site. */
export interface Locale {
  language: string;
  site: Site;
  addresses: Addresses;
  listUrls: ListUrls;
  taxonomies: Map<string, Taxonomy>;
  /** Pages that only describe a term or a taxonomy. They are in no list. */
  descriptions: Set<Entry>;
  /** What `collections.posts` holds, newest first: the listed posts, and those that the site hides by itself. */
  collectedPosts: Entry[];
}

/** Where a list is, whoever writes it. `""` if nobody does. */
export interface ListUrls {
  /** A taxonomy's list of terms, or one term's page. */
  terms: (taxonomy: string, ...slug: string[]) => string;
  /** The archives, a year or a month. */
  archives: (...path: (string | number)[]) => string;
}

export interface Graph {
  /** The first language comes first. */
  locales: Map<string, Locale>;
  entries: Map<Page, Entry>;
  byUrl: Map<string, Entry>;
  problems: Problem[];
}

export interface GraphSettings {
  options: Options;
  builtAt: Date;
  contents: Contents;
  locateList: LocateList;
  siteFor: (language: string) => SiteSettings;
  homeTitleFor: (language: string) => string;
}

export function buildGraph(pages: Page[], settings: GraphSettings): Graph {
  const { options } = settings;
  const posts = pages.filter((page) => page.isPost).sort(oldestFirst(options.site.timeZone));
  const ordered = [...posts.reverse(), ...pages.filter((page) => !page.isPost).sort(bySource)];
  const entries = new Map<Page, Entry>();
  const locales = new Map<string, Locale>();
  const sites: Record<string, Site> = {};

  for (const language of languagesOf(options)) {
    const own = ordered.filter((page) => page.language === language);
    const locale = buildLocale(language, own, entries, settings);
    locales.set(language, locale);
    sites[language] = Object.assign(locale.site, { languages: sites });
  }

  const all = [...entries.values()];
  const problems = locales.size > 1 ? linkTranslations(all, [...locales.keys()]) : [];
  return { locales, entries, byUrl: new Map(all.map((entry) => [entry.url, entry])), problems };
}

export function defaultLocale({ locales }: Graph): Locale {
  return locales.values().next().value!;
}

/** The language of the page at a URL: its entry's, else that of the folder it is in. */
export function localeAt(url: string, graph: Graph): Locale {
  const entry = graph.byUrl.get(url);
  const found = entry
    ? graph.locales.get(pageOf(entry).language)
    : [...graph.locales.values()].findLast(({ addresses }) => url.startsWith(addresses.root));
  return found ?? defaultLocale(graph);
}

function buildLocale(
  language: string,
  pages: Page[],
  all: Map<Page, Entry>,
  settings: GraphSettings,
): Locale {
  const { options, contents } = settings;
  const site = settings.siteFor(language);
  const addresses = addressesFor(language, options);
  const listUrls = listUrlsFor(language, addresses, settings);
  const termSlug = options.imported?.termSlug;
  const excluded = new Set(options.excludeTerms.map(termKey));
  const lookups: Lookups = {
    bodyOf: (page) => contents.bodyOf(page),
    portableContentOf: (page) => contents.portableContentOf(page),
    coverOf: (page) => contents.coverOf(page),
    shareImageOf: (page) => contents.shareImageOf(page),
    relatedTo: (entry) => findRelated(entry),
    backlinksTo: (page) =>
      contents.pagesLinkingTo(page).flatMap((from) => (from.listed && all.get(from)) || []),
  };
  const entries = pages.map((page) => createEntry(page, site, lookups));
  for (const entry of entries) all.set(pageOf(entry), entry);

  const visible = entries.filter((entry) => pageOf(entry).listed);
  const taxonomies = new Map(
    options.taxonomies.map((name) => [
      name,
      buildTaxonomy(name, visible, {
        language,
        excluded,
        isNested: options.nestedTags && name === "tags",
        urlOf: (slug) => listUrls.terms(name, slug),
        slugOf: termSlug && ((term) => termSlug(name, term)),
        canRedirect: Boolean(addresses.taxonomies.get(name) && pageOption(options, "redirects")),
      }),
    ]),
  );
  const authors = AUTHOR_TAXONOMIES.map((name) => taxonomies.get(name)).find(Boolean);
  for (const entry of entries) {
    entry.terms = Object.fromEntries([...taxonomies].map(([name, of]) => [name, termsOf(entry, name, of)]));
    entry.tags = entry.terms.tags ?? [];
    entry.categories = entry.terms.categories ?? [];
    if (authors) linkAuthors(entry, authors);
  }

  const descriptions = findDescriptions(visible, taxonomies, addresses);
  const listed = visible.filter((entry) => !descriptions.has(entry));
  const posts = listed.filter((entry) => entry.isPost);
  const terms = Object.fromEntries([...taxonomies].map(([name, taxonomy]) => [name, taxonomy.terms]));
  const findRelated = relatedPosts(posts);
  linkNeighbours(posts);
  linkSeries(terms.series ?? []);
  const leaves = listed.map((entry) => ({ entry, page: pageOf(entry) }));
  const homeUrl = addresses.home === addresses.root ? addresses.root : "";

  return {
    language,
    addresses,
    listUrls,
    taxonomies,
    descriptions,
    collectedPosts: entries.filter(
      (entry) => entry.isPost && (pageOf(entry).listed || pageOf(entry).onlyInCollections),
    ),
    site: {
      site,
      builtAt: settings.builtAt,
      posts,
      drafts: listed.filter((entry) => entry.draft),
      pages: listed.filter((entry) => !entry.isPost),
      tags: terms.tags ?? [],
      categories: terms.categories ?? [],
      taxonomies: terms,
      archives: buildArchives(posts, listUrls.archives, site.timeZone),
      root: buildTree(leaves, { title: settings.homeTitleFor(language), url: homeUrl }),
      languages: {},
    },
  };
}

function listUrlsFor(
  language: string,
  generated: Addresses,
  { options, locateList }: GraphSettings,
): ListUrls {
  const usual = addressesFor(language, options, { asIfOn: true });
  const termsIn = memoize((name: string) => memoize((slug: string) => usual.term(name, slug), Infinity));
  return {
    terms: (name, slug) =>
      locateList(
        slug === undefined ? (usual.taxonomies.get(name) ?? "") : termsIn(name)(slug),
        Boolean(generated.taxonomies.get(name)),
      ),
    archives: (...path) =>
      locateList(
        path.length > 0 ? below(usual.archives, ...path) : usual.archives,
        generated.archives !== "",
      ),
  };
}

/** A themed description file that has a term's or a taxonomy's URL becomes that page. */
function findDescriptions(
  entries: Entry[],
  taxonomies: Map<string, Taxonomy>,
  addresses: Addresses,
): Set<Entry> {
  const names = [...taxonomies.keys()];
  const listUrls = new Set(
    [...taxonomies].flatMap(([name, { terms }]) =>
      terms.length > 0
        ? [addresses.taxonomies.get(name), ...terms.map(({ slug }) => addresses.term(name, slug))]
        : [],
    ),
  );
  return new Set(
    entries.filter((entry) => {
      const { themed, location } = pageOf(entry);
      return themed && listUrls.has(entry.url) && describedTerm(location, names);
    }),
  );
}
