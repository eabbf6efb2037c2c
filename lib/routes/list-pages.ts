import { pageOf } from "../graph/entry.ts";
import type { Locale } from "../graph/graph.ts";
import type { Entry, Month, Term, Year } from "../graph/types.ts";
import { paginate, type ListPage } from "./paginate.ts";

/** The posts as the home page lists them: the pinned ones first, and else newest first. */
export function homePostsOf({ site }: Locale): Entry[] {
  return site.posts.toSorted((a, b) => pageOf(b).fields.pin - pageOf(a).fields.pin);
}

/** A series is read from its first part. */
export function postsOf(term: Term): Entry[] {
  return term.taxonomy === "series" ? term.posts.toReversed() : term.posts;
}

/** Each page of each term's list, for a site that writes those pages itself. */
export function termPagesOf(
  { site }: Locale,
  taxonomy: string,
  perPage: number,
): (ListPage<Entry> & { term: Term })[] {
  return (site.taxonomies[taxonomy] ?? []).flatMap((term) =>
    paginate(postsOf(term), term.url, perPage).map((page) => ({ ...page, term })),
  );
}

/** The same for the archives. The list of all years comes first, and has no `archive`. */
export function archivePagesOf(
  { site, listUrls }: Locale,
  perPage: number,
): (ListPage<Entry> & { archive: Year | Month | undefined })[] {
  if (site.archives.length === 0) return [];
  const all = { url: listUrls.archives(), posts: site.archives.flatMap(({ posts }) => posts) };
  return [undefined, ...site.archives.flatMap((year) => [year, ...year.months])].flatMap((archive) => {
    const { posts, url } = archive ?? all;
    return paginate(posts, url, perPage).map((page) => ({ ...page, archive }));
  });
}
