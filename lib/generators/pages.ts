import { pageOf } from "../graph/entry.ts";
import type { Locale, Graph } from "../graph/graph.ts";
import type { Entry } from "../graph/types.ts";
import { paginate } from "../routes/paginate.ts";
import type { IsTaken, PageRoute } from "../routes/types.ts";

type Details = Omit<PageRoute, "type" | "url" | "locale">;

/** The post list is at home, unless the site has its own page there. `""` when there is none. */
export function postListUrl({ addresses, site }: Locale, isTaken: IsTaken): string {
  if (addresses.home !== addresses.root || !isTaken(addresses.root)) return addresses.home;
  return site.posts.length > 0 ? `${addresses.root}posts/` : "";
}

/** One language's lists and other generated HTML pages. */
export function pageRoutes(locale: Locale, graph: Graph, perPage: number, isTaken: IsTaken): PageRoute[] {
  const { site, addresses } = locale;

  function routesAt(url: string, details: Details): PageRoute[] {
    const occupant = graph.byUrl.get(url);
    const host = occupant && canHost(occupant, locale, details) ? occupant : undefined;
    // Later pages go with the first, as nothing would link to them.
    if (url === "" || (isTaken(url) && !host)) return [];
    const pages = details.posts ? paginate(details.posts, url, perPage) : [{ url }];
    return pages
      .filter((page) => page.url === url || !isTaken(page.url))
      .map((page) => ({ type: "page", locale, host, ...details, ...page }));
  }

  const taxonomies = [...locale.taxonomies].filter(([, { terms }]) => terms.length > 0);
  const archives = site.archives.flatMap((year) => [year, ...year.months]);
  const datedPosts = site.archives.flatMap((year) => year.posts);
  return [
    ...routesAt(postListUrl(locale, isTaken), { layout: "index", posts: site.posts }),
    ...taxonomies.flatMap(([taxonomy, { terms }]) => [
      ...routesAt(addresses.taxonomies.get(taxonomy) ?? "", { layout: "terms", taxonomy }),
      ...terms.flatMap((term) => {
        // A series is read from its first part.
        const posts = taxonomy === "series" ? term.posts.toReversed() : term.posts;
        return routesAt(term.url, { layout: "term", taxonomy, term, posts });
      }),
    ]),
    ...routesAt(datedPosts.length > 0 ? addresses.archives : "", { layout: "archive", posts: datedPosts }),
    ...archives.flatMap((archive) =>
      routesAt(archive.url, { layout: "archive", archive, posts: archive.posts }),
    ),
    ...routesAt(addresses.sitemap, { layout: "sitemap" }),
    ...routesAt(addresses.search, { layout: "search" }),
    ...routesAt(addresses.notFound, { layout: "404" }),
  ];
}

/** A page that only introduces a list, or only marks its place as Hugo's themes ask, does not replace it. */
function canHost(entry: Entry, { descriptions }: Locale, { layout }: Details): boolean {
  const { themed, isPost, location, markdown, fields } = pageOf(entry);
  if (!themed || isPost || fields.redirect) return false;
  return (
    descriptions.has(entry) ||
    markdown.trim() === "" ||
    (layout === "index" && location.indexRank !== undefined)
  );
}
