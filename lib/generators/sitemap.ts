import { pageRoutes, titled } from "./page.ts";
import type { Generator } from "./types.ts";

/** The whole tree, for readers. */
export const sitemap: Generator = {
  option: "sitemap",
  generate: (context) =>
    pageRoutes(context, {
      url: context.locale.addresses.sitemap,
      kind: "sitemap",
      details: titled("sitemap"),
    }),
};
