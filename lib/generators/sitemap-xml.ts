import { pageOf } from "../graph/entry.ts";
import type { Locale, Graph } from "../graph/graph.ts";
import { allowsSitemap } from "../graph/indexing.ts";
import { escapeHtml } from "../html/escape.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { FileRoute, PageRoute, Versions } from "../routes/types.ts";
import { versionsOfEntry, versionsOfRoutes } from "../routes/versions.ts";
import { compareCodePoints } from "../text/compare.ts";
import { formatDate } from "../text/dates.ts";
import { atRoot, ownsRoot } from "./root.ts";
import type { Generator } from "./types.ts";

/** The protocol's limit for one file. */
const MOST_URLS = 50_000;
/** Its other limit is 50 MB, which the links to translations can reach first. */
const MOST_ADDRESSES = 200_000;
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"';
const PROLOG = '<?xml version="1.0" encoding="UTF-8"?>\n';

export interface SitemapUrl {
  url: string;
  lastModified?: string;
  versions?: Versions;
}

/** The root's sitemap lists every language; another language's, only its own. */
export const sitemapXml: Generator = {
  option: "sitemap",
  generate({ graph, locale, routes, resolver, isTaken, imported }) {
    const own = locale.addresses.sitemapXml;
    const whole = ownsRoot(locale, graph) ? atRoot(own, locale) : "";
    const former = (whole && imported?.languageSitemap) || "";
    return [...new Set([whole, own, former])]
      .filter((url) => url && resolver.absolute(url) && !isTaken(url))
      .flatMap((url) => {
        const only = url === whole ? undefined : locale;
        return sitemapRoutes(
          url,
          sitemapUrls(graph, versionsOfRoutes(routes.values()), resolver, only),
          resolver,
        );
      });
  },
};

/** The pages that search engines should index. */
function sitemapUrls(
  graph: Graph,
  versions: Map<PageRoute, Versions>,
  resolver: UrlResolver,
  only?: Locale,
): SitemapUrl[] {
  const refused = new Set(
    [...graph.entries.keys()]
      .filter((page) => !allowsSitemap(page, (url) => resolver.absolute(url)))
      .map(({ url }) => url),
  );
  const allowed = (all: Versions): Versions =>
    refused.size > 0 ? new Map([...all].filter(([, url]) => !refused.has(url))) : all;
  const urls = new Map<string, SitemapUrl>();
  for (const entry of graph.entries.values()) {
    const { listed, onlyInSitemap, language } = pageOf(entry);
    if (!(listed || onlyInSitemap) || refused.has(entry.url) || (only && language !== only.language))
      continue;
    const date = entry.updated ?? entry.date;
    const lastModified = date && formatDate(date, "iso", graph.locales.get(language)!.site.site);
    urls.set(entry.url, { url: entry.url, lastModified, versions: allowed(versionsOfEntry(entry)) });
  }
  for (const [route, ofRoute] of versions) {
    if (route.noindex || refused.has(route.url) || (only && route.locale !== only)) continue;
    urls.set(route.url, {
      url: route.url,
      lastModified: urls.get(route.url)?.lastModified,
      versions: allowed(ofRoute),
    });
  }
  return [...urls.values()].sort((a, b) => compareCodePoints(a.url, b.url));
}

/** One file, or an index and its parts when there are too many URLs. */
export function sitemapRoutes(url: string, urls: SitemapUrl[], resolver: UrlResolver): FileRoute[] {
  const mostVersions = urls.reduce((most, { versions }) => Math.max(most, versions?.size ?? 0), 0);
  const mostUrls = Math.min(MOST_URLS, Math.floor(MOST_ADDRESSES / (1 + mostVersions)));
  const address = (path: string): string => escapeHtml(resolver.absolute(path));
  const item = ({ url, lastModified, versions }: SitemapUrl): string => {
    const alternates = [...(versions && versions.size > 1 ? versions : [])]
      .sort(([a], [b]) => compareCodePoints(a, b))
      .map(
        ([language, other]) =>
          `<xhtml:link rel="alternate" hreflang="${language}" href="${address(other)}"/>`,
      );
    const modified = lastModified ? `<lastmod>${lastModified}</lastmod>` : "";
    return `<url><loc>${address(url)}</loc>${modified}${alternates.join("")}</url>\n`;
  };
  const urlSet = (at: string, part: SitemapUrl[]): FileRoute => ({
    type: "file",
    url: at,
    render: () =>
      `${PROLOG}<urlset ${NAMESPACE} xmlns:xhtml="http://www.w3.org/1999/xhtml">\n${part.map(item).join("")}</urlset>\n`,
  });
  if (urls.length <= mostUrls) return [urlSet(url, urls)];

  const parts = Array.from({ length: Math.ceil(urls.length / mostUrls) }, (_, index) =>
    urlSet(url.replace(/\.xml$/, `-${index + 1}.xml`), urls.slice(index * mostUrls, (index + 1) * mostUrls)),
  );
  const items = parts.map((part) => `<sitemap><loc>${address(part.url)}</loc></sitemap>\n`).join("");
  return [
    { type: "file", url, render: () => `${PROLOG}<sitemapindex ${NAMESPACE}>\n${items}</sitemapindex>\n` },
    ...parts,
  ];
}
