import { pageOf } from "../graph/entry.ts";
import type { Entry } from "../graph/types.ts";
import { groupBy } from "../text/group.ts";
import type { PageRoute } from "./types.ts";

/** A page's URL in each language that has it, its own included. */
export type Versions = Map<string, string>;

export function versionsOfEntry(entry: Entry): Versions {
  return new Map([entry, ...entry.translations].map((version) => [pageOf(version).language, version.url]));
}

/** Pairs the first pages of lists across languages. Terms pair by their description's key, else by slug. */
export function versionsOfRoutes(routes: PageRoute[]): Map<PageRoute, Versions> {
  const firstPages = routes.filter(({ pager }) => (pager?.current ?? 1) === 1);
  const writtenKey = ({ term, locale, taxonomy = "" }: PageRoute): string | undefined => {
    const description = term && locale.taxonomies.get(taxonomy)?.descriptions.get(term);
    return description && pageOf(description).fields.translationKey;
  };
  const pathOf = ({ layout, taxonomy, term, archive }: PageRoute): string =>
    [layout, taxonomy, term?.slug, archive?.year, archive && "month" in archive && archive.month].join("/");
  const keyed = firstPages.filter(writtenKey);
  const keyOf = (route: PageRoute): string => `${route.taxonomy}\n${writtenKey(route)}`;
  const keysByPath = new Map(keyed.map((route) => [pathOf(route), keyOf(route)]));

  const groups = groupBy(firstPages, (route) =>
    writtenKey(route) ? keyOf(route) : (keysByPath.get(pathOf(route)) ?? pathOf(route)),
  );
  return new Map(
    [...groups.values()].flatMap((group) => {
      const versions = new Map(group.map(({ locale, url }) => [locale.language, url]));
      return group.map((route) => [route, new Map(versions).set(route.locale.language, route.url)] as const);
    }),
  );
}
