import type { Edition, Graph } from "../graph/graph.ts";
import type { Base } from "../links/base.ts";
import type { Problem } from "../problems.ts";
import { fileOf } from "../text/urls.ts";
import { versionsOfRoutes, type Versions } from "./counterparts.ts";
import { feedRoutes } from "./feeds.ts";
import { pageRoutes, postListUrl } from "./pages.ts";
import { redirectRoutes } from "./redirects.ts";
import { robotsRoute, sitemapRoutes, sitemapUrls } from "./sitemap.ts";
import type { IsTaken, PageRoute, Route } from "./types.ts";

export interface Routes {
  /** Every route, those that a page of the site hosts included. */
  byUrl: Map<string, Route>;
  /** Whether the finished site has something at a URL. */
  exists: IsTaken;
  postLists: Map<Edition, string>;
  versions: Map<PageRoute, Versions>;
  problems: Problem[];
}

export interface RouteSettings {
  perPage: number;
  base: Base;
  /** Output files of the site's own pages and copies. */
  occupied: ReadonlySet<string>;
  /** Old URL -> new URL. */
  moved: ReadonlyMap<string, string>;
}

/** Everything that Almanac generates, in the order in which it gives way. */
export function buildRoutes(graph: Graph, { perPage, base, occupied, moved }: RouteSettings): Routes {
  const byUrl = new Map<string, Route>();
  const files = new Set(occupied);
  const exists: IsTaken = (url) => files.has(fileOf(url));
  const add = <Added extends Route>(routes: Added[]): Added[] =>
    routes.filter((route) => {
      if (route.url === "" || byUrl.has(route.url) || (exists(route.url) && !isHosted(route))) return false;
      files.add(fileOf(route.url));
      return byUrl.set(route.url, route);
    });

  const editions = [...graph.editions.values()];
  const postLists = new Map(editions.map((edition) => [edition, postListUrl(edition, exists)]));
  const pages = editions.flatMap((edition) => add(pageRoutes(edition, graph, perPage, exists)));
  const versions = versionsOfRoutes(pages);

  for (const [index, edition] of editions.entries()) {
    const { root, sitemapXml, robots } = edition.addresses;
    add(feedRoutes(edition, postLists.get(edition) || root));
    const sitemapAddress = sitemapXml && base.absolute(sitemapXml);
    if (sitemapAddress && !exists(sitemapXml)) {
      add(sitemapRoutes(sitemapXml, sitemapUrls(graph, versions, index > 0 ? edition : undefined), base));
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
