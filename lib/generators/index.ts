import type { Locale, Graph } from "../graph/graph.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import type { Problem } from "../problems.ts";
import { fileOf } from "../text/urls.ts";
import { versionsOfRoutes, type Versions } from "../routes/versions.ts";
import { feedRoutes } from "./feeds.ts";
import { pageRoutes, postListUrl } from "./pages.ts";
import { redirectRoutes } from "./redirects.ts";
import { robotsRoute, sitemapRoutes, sitemapUrls } from "./sitemap-xml.ts";
import type { IsTaken, PageRoute, Route } from "../routes/types.ts";

export interface Routes {
  /** Every route, those that a page of the site hosts included. */
  byUrl: Map<string, Route>;
  /** Whether the finished site has something at a URL. */
  exists: IsTaken;
  postLists: Map<Locale, string>;
  versions: Map<PageRoute, Versions>;
  problems: Problem[];
}

export interface RouteSettings {
  perPage: number;
  resolver: UrlResolver;
  /** Output files of the site's own pages and copies. */
  occupied: ReadonlySet<string>;
  /** Old URL -> new URL. */
  moved: ReadonlyMap<string, string>;
}

/** Everything that Almanac generates, in the order in which it gives way. */
export function buildRoutes(graph: Graph, { perPage, resolver, occupied, moved }: RouteSettings): Routes {
  const byUrl = new Map<string, Route>();
  const files = new Set(occupied);
  const exists: IsTaken = (url) => files.has(fileOf(url));
  const add = <Added extends Route>(routes: Added[]): Added[] =>
    routes.filter((route) => {
      if (route.url === "" || byUrl.has(route.url) || (exists(route.url) && !isHosted(route))) return false;
      files.add(fileOf(route.url));
      return byUrl.set(route.url, route);
    });

  const locales = [...graph.locales.values()];
  const postLists = new Map(locales.map((locale) => [locale, postListUrl(locale, exists)]));
  const pages = locales.flatMap((locale) => add(pageRoutes(locale, graph, perPage, exists)));
  const versions = versionsOfRoutes(pages);

  for (const [index, locale] of locales.entries()) {
    const { root, sitemapXml, robots } = locale.addresses;
    add(feedRoutes(locale, postLists.get(locale) || root));
    const sitemapAddress = sitemapXml && resolver.absolute(sitemapXml);
    if (sitemapAddress && !exists(sitemapXml)) {
      add(sitemapRoutes(sitemapXml, sitemapUrls(graph, versions, index > 0 ? locale : undefined), resolver));
    }
    // Crawlers look for robots.txt at the root alone.
    if (index === 0) add([robotsRoute(robots, sitemapAddress)]);
  }

  const redirects = redirectRoutes(graph, moved, exists);
  add(redirects.routes);
  return { byUrl, exists, postLists, versions, problems: redirects.problems };
}

/** The URLs that need a page of their own. */
export function generatedUrls({ byUrl }: Routes): string[] {
  return [...byUrl.values()].filter((route) => !isHosted(route)).map(({ url }) => url);
}

/** A hosted route is written by its host, not as a page of its own. */
function isHosted(route: Route): boolean {
  return route.type === "page" && route.host?.url === route.url;
}
