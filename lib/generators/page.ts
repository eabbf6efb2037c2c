import { canHost } from "../routes/hosts.ts";
import { paginate } from "../routes/paginate.ts";
import type { PageRoute } from "../routes/types.ts";
import type { GeneratorContext } from "./types.ts";

type PageSpec = Omit<PageRoute, "type" | "locale" | "host" | "pager"> & { perPage?: number };

/** The route of a generated page. A page with `posts` gives one route for each page of that list. */
export function pageRoutes(
  { graph, locale, options, imported, isTaken, ownUrl }: GeneratorContext,
  spec: PageSpec,
): PageRoute[] {
  const { url, kind, posts } = spec;
  const occupant = graph.byUrl.get(url);
  const host = occupant && canHost(occupant, locale, kind) ? occupant : undefined;
  // Later pages go with the first, as nothing would link to them.
  if (url === "" || ((isTaken(url) || ownUrl(url)) && !host)) return [];
  const own = imported?.paginations?.get(url);
  const perPage = spec.perPage ?? own?.perPage ?? options.perPage;
  return (posts ? paginate(posts, url, perPage, own?.pagerUrl ?? options.imported?.pagerUrl) : [{ url }])
    .filter((page) => page.url === url || !isTaken(page.url))
    .map((page) => ({ type: "page", locale, host, ...spec, ...page }));
}

/** The details of a page that stands right below the home page, and has a UI string as its title. */
export function titled(key: string): PageRoute["details"] {
  return (strings, { url, pager, locale }) => {
    const firstUrl = pager?.baseUrl ?? url;
    return { trail: firstUrl === locale.addresses.root ? [] : [{ title: strings.get(key), url: firstUrl }] };
  };
}
