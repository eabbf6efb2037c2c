import { defaultLocale, type Graph, type Locale } from "../graph/graph.ts";

// Another generator may put every language in a folder. Some files belong at the site's root all the same.

export const ownsRoot = (locale: Locale, graph: Graph): boolean => locale === defaultLocale(graph);

/** A language's URL without its folder. */
export const atRoot = (url: string, { addresses }: Locale): string =>
  url && `/${url.slice(addresses.root.length)}`;
