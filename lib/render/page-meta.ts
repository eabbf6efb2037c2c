import { buildArchives } from "../graph/archives.ts";
import type { Locale } from "../graph/graph.ts";
import type { Entry, Month, Node, Year } from "../graph/types.ts";
import { htmlToText } from "../html/text.ts";
import type { PageRoute } from "../routes/types.ts";
import { formatDate } from "../text/dates.ts";
import { detached } from "../text/flatten.ts";
import { truncate } from "../text/truncate.ts";
import { taxonomyTitle } from "./navigation.ts";
import type { Strings } from "./strings.ts";
import type { View } from "./view.ts";

const DESCRIPTION_LENGTH = 200;
const WHOLE_SENTENCES = /^.{40,}(?:(?<=\p{Ll}{2}|[)\d])(?<!\b(?:[MD]rs?|vs|etc))[.!?](?= \p{Lu})|[。！？])/u;
const TITLE_KEYS = {
  index: "posts",
  archive: "archives",
  sitemap: "sitemap",
  search: "search",
  404: "notFound",
};

/** The part of a view that says what the page is about. */
export type PageMeta = Pick<View, "kind" | "url" | "title" | "description" | "breadcrumbs" | "noindex"> &
  Pick<Partial<View>, "entry" | "posts" | "pager" | "taxonomy" | "term" | "archive" | "years">;

function crumb(parent: Node, title: string, url: string): Node {
  return { title, url, parent, children: [], entry: undefined };
}

/** A search result reads best as whole sentences, so one that is cut short is left out where there are others. */
function descriptionFrom(summary: string): string {
  const text = truncate(htmlToText(summary).replace(/\s+/g, " "), DESCRIPTION_LENGTH);
  return detached((text.endsWith("…") && WHOLE_SENTENCES.exec(text)?.[0]) || text);
}

export function entryMeta(entry: Entry, kind: string, { site }: Locale, isRendered: boolean): PageMeta {
  return {
    kind,
    entry,
    url: entry.url,
    title: entry.title,
    description: entry.description || (isRendered && descriptionFrom(entry.summary)) || site.site.description,
    breadcrumbs: entry.node ? entry.breadcrumbs : [site.root, crumb(site.root, entry.title, entry.url)],
    noindex: entry.unlisted,
  };
}

export function routeMeta(route: PageRoute, strings: Strings): PageMeta {
  const { layout, locale, host, posts, pager, term, archive } = route;
  const { site, addresses } = locale;
  const taxonomy = route.taxonomy && {
    name: route.taxonomy,
    title: taxonomyTitle(route.taxonomy, strings),
    url: addresses.taxonomies.get(route.taxonomy) ?? "",
    terms: site.taxonomies[route.taxonomy] ?? [],
  };

  const breadcrumbs = [site.root];
  const step = (title: string, url: string): number =>
    breadcrumbs.push(crumb(breadcrumbs.at(-1)!, title, url));
  const firstUrl = pager?.baseUrl ?? route.url;
  if (taxonomy) step(taxonomy.title, taxonomy.url);
  else if (firstUrl !== addresses.root) {
    step(strings.get(TITLE_KEYS[layout as keyof typeof TITLE_KEYS]), archive ? addresses.archives : firstUrl);
  }
  if (term) step(term.title, term.url);
  for (const period of periodsDownTo(archive, site.archives)) step(periodTitle(period, locale), period.url);

  const usualTitle = breadcrumbs.length > 1 ? breadcrumbs.at(-1)!.title : site.site.title;
  return {
    kind: layout,
    url: route.url,
    title: (!term && breadcrumbs.length > 1 && host?.title) || usualTitle,
    description: term?.description || host?.description || site.site.description,
    breadcrumbs,
    noindex: layout === "404" || layout === "search",
    entry: host,
    posts,
    pager,
    taxonomy: taxonomy || undefined,
    term,
    archive,
    years:
      layout === "archive" ? buildArchives(posts ?? [], addresses.archives, site.site.timeZone) : undefined,
  };
}

function periodsDownTo(archive: Year | Month | undefined, years: Year[]): (Year | Month)[] {
  if (!archive) return [];
  return "month" in archive ? [...years.filter(({ year }) => year === archive.year), archive] : [archive];
}

function periodTitle(period: Year | Month, { site }: Locale): string {
  return "month" in period ? formatDate(period.posts[0]!.date!, "monthYear", site.site) : String(period.year);
}
