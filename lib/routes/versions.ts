import { pageOf } from "../graph/entry.ts";
import type { Entry } from "../graph/types.ts";
import { groupBy } from "../text/group.ts";
import type { PageRoute, Route, Versions } from "./types.ts";

export function versionsOfEntry(entry: Entry): Versions {
  return new Map([entry, ...entry.translations].map((version) => [pageOf(version).language, version.url]));
}

/** Pairs the first pages of lists across languages. A page with no translation key joins the one with its key. */
export function versionsOfRoutes(routes: Iterable<Route>): Map<PageRoute, Versions> {
  const firstPages = [...routes]
    .filter((route) => route.type === "page")
    .filter(({ pager }) => (pager?.current ?? 1) === 1);
  const idOf = ({ kind, key = "" }: PageRoute): string => `${kind}/${key}`;
  const translationKeys = new Map(
    firstPages.filter((route) => route.translationKey).map((route) => [idOf(route), route.translationKey]),
  );

  const groups = groupBy(
    firstPages,
    (route) => route.translationKey ?? translationKeys.get(idOf(route)) ?? idOf(route),
  );
  return new Map(
    [...groups.values()].flatMap((group) => {
      const versions = new Map(group.map(({ locale, url }) => [locale.language, url]));
      return group.map((route) => [route, new Map(versions).set(route.locale.language, route.url)] as const);
    }),
  );
}
