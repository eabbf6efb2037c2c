import { pageRoutes, titled } from "./page.ts";
import type { Generator } from "./types.ts";

export const notFound: Generator = {
  option: "notFound",
  generate: (context) =>
    pageRoutes(context, {
      url: context.locale.addresses.of("notFound", "/404.html"),
      kind: "404",
      noindex: true,
      details: titled("notFound"),
    }),
};
