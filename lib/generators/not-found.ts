import { pageRoutes, titled } from "./page.ts";
import { atRoot, ownsRoot } from "./root.ts";
import type { Generator } from "./types.ts";

export const notFound: Generator = {
  option: "notFound",
  generate(context) {
    const { graph, locale } = context;
    const own = locale.addresses.of("notFound", "/404.html");
    const urls = new Set([own, ownsRoot(locale, graph) ? atRoot(own, locale) : own]);
    return [...urls].flatMap((url) =>
      pageRoutes(context, { url, kind: "404", noindex: true, details: titled("notFound") }),
    );
  },
};
