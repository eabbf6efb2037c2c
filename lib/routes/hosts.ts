import { pageOf } from "../graph/entry.ts";
import type { Locale } from "../graph/graph.ts";
import type { Entry } from "../graph/types.ts";
import type { Route, Routes } from "./types.ts";

// A host is a themed page at the URL of a generated page. Both are shown, as one page that the host writes.

/** A page that only introduces a list, or only marks its place as Hugo's themes ask, does not replace it. */
export function canHost(entry: Entry, { descriptions }: Locale, kind: string): boolean {
  const { themed, isPost, location, markdown, fields } = pageOf(entry);
  if (!themed || isPost || fields.redirect) return false;
  return (
    descriptions.has(entry) ||
    markdown.trim() === "" ||
    (kind === "index" && location.indexRank !== undefined)
  );
}

export function isHosted(route: Route): boolean {
  return route.type === "page" && route.host?.url === route.url;
}

/** The URLs that need a file of their own. */
export function generatedUrls({ byUrl }: Routes): string[] {
  return [...byUrl.values()].filter((route) => !isHosted(route)).map(({ url }) => url);
}
