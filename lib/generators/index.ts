import { ownUrl } from "../graph/list-urls.ts";
import { isHosted } from "../routes/hosts.ts";
import type { IsTaken, Route, Routes } from "../routes/types.ts";
import { versionsOfRoutes } from "../routes/versions.ts";
import { memoize } from "../text/memoize.ts";
import { fileOf } from "../text/urls.ts";
import { archives } from "./archives.ts";
import { feeds } from "./feeds.ts";
import { importedFeeds, importedLists, importedTexts } from "./imported.ts";
import { notFound } from "./not-found.ts";
import { postListUrl, posts } from "./posts.ts";
import { redirects } from "./redirects.ts";
import { robots } from "./robots.ts";
import { search } from "./search.ts";
import { sitemapXml } from "./sitemap-xml.ts";
import { sitemap } from "./sitemap.ts";
import { terms } from "./terms.ts";
import type { Generator, GeneratorSettings, Obstacles } from "./types.ts";

/** Everything that Almanac generates. If two generators use the same URL, the earlier one wins. */
export const GENERATORS: Generator[] = [
  importedTexts,
  posts,
  terms,
  archives,
  importedLists,
  sitemap,
  search,
  notFound,
  // Generators of pages must come above this line, so that sitemap.xml lists them.
  importedFeeds,
  feeds,
  sitemapXml,
  robots,
  redirects,
];

export function generateRoutes(settings: GeneratorSettings, obstacles: Obstacles): Routes {
  const { keyOf } = settings;
  const routes = new Map<string, Route>();
  const files = new Set(obstacles.occupied.map(keyOf));
  const foreign = new Set<string>();
  const holdsForeign = memoize(obstacles.isForeign, Infinity);
  const isForeign: IsTaken = (url) => foreign.has(fileOf(url));
  const isTaken: IsTaken = (url) => {
    if (url === "") return false;
    if (files.has(keyOf(fileOf(url)))) return true;
    if (holdsForeign(fileOf(url))) foreign.add(fileOf(url));
    return isForeign(url);
  };
  const occupied = new Set(files);
  const own = (url: string): string | undefined => ownUrl(url, (file) => occupied.has(keyOf(file)));
  const kinds = new Set<string>();
  const postLists = new Map(
    [...settings.graph.locales.values()].map((locale) => [locale, postListUrl(locale, isTaken)]),
  );

  for (const generator of GENERATORS) {
    for (const [locale, postListUrl] of postLists) {
      for (const route of generator.generate({
        ...settings,
        locale,
        postListUrl,
        routes,
        isTaken,
        ownUrl: own,
        isForeign,
      })) {
        if (route.url === "" || routes.has(route.url) || (isTaken(route.url) && !isHosted(route))) continue;
        files.add(keyOf(fileOf(route.url)));
        routes.set(route.url, route);
        const kind = (route.type === "page" && route.option) || generator.option;
        if (kind && !isHosted(route)) kinds.add(kind);
      }
    }
  }
  for (const name of foreign) obstacles.giveWay(name);
  const locate = (url: string): string => (isTaken(url) ? url : (own(url) ?? ""));
  return {
    byUrl: routes,
    locate,
    kinds,
    exists: isTaken,
    postLists,
    versions: versionsOfRoutes(routes.values()),
  };
}
