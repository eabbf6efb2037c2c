import { pageRoutes, titled } from "./page.ts";
import type { Generator } from "./types.ts";

/** The search page. A site that has one also gets a search index. */
export const search: Generator = {
  option: "search",
  generate: (context) =>
    pageRoutes(context, {
      url: context.locale.addresses.search,
      kind: "search",
      noindex: true,
      details: titled("search"),
    }),
};
