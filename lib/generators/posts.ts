import type { Locale } from "../graph/graph.ts";
import { homePostsOf } from "../routes/list-pages.ts";
import type { IsTaken } from "../routes/types.ts";
import { pageRoutes, titled } from "./page.ts";
import type { Generator } from "./types.ts";

/** The list of all posts. */
export const posts: Generator = {
  option: "home",
  generate: (context) =>
    pageRoutes(context, {
      url: context.postListUrl,
      kind: "index",
      posts: homePostsOf(context.locale),
      details: titled("posts"),
    }),
};

/** The post list is at home, unless the site has its own page there. `""` when there is none. */
export function postListUrl({ addresses, site }: Locale, isTaken: IsTaken): string {
  if (addresses.home !== addresses.root || !isTaken(addresses.root)) return addresses.home;
  return site.posts.length > 0 ? `${addresses.root}posts/` : "";
}
