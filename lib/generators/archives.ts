import { below } from "../graph/addresses.ts";
import { buildArchives } from "../graph/archives.ts";
import type { Entry, Month, Year } from "../graph/types.ts";
import type { Crumb, PageRoute } from "../routes/types.ts";
import { formatDate } from "../text/dates.ts";
import { pageRoutes, titled } from "./page.ts";
import type { Generator, GeneratorContext } from "./types.ts";

/** All dated posts, then the posts of each year and each month. */
export const archives: Generator = {
  option: "archives",
  generate(context) {
    const years = context.locale.site.archives;
    if (years.length === 0 || !context.locale.addresses.archives) return [];
    const allPosts = years.flatMap((year) => year.posts);
    return [
      ...archivePages(context, [], allPosts),
      ...years.flatMap((year) => [
        ...archivePages(context, [year], year.posts),
        ...year.months.flatMap((month) => archivePages(context, [year, month], month.posts)),
      ]),
    ];
  },
};

/** `periods` lead down to the one that is shown. */
function archivePages(context: GeneratorContext, periods: (Year | Month)[], posts: Entry[]): PageRoute[] {
  const { site } = context.locale.site;
  const { addresses, listUrls } = context.locale;
  const archive = periods.at(-1);
  const crumbOf = (period: Year | Month): Crumb => ({
    title: "month" in period ? formatDate(period.posts[0]!.date!, "monthYear", site) : String(period.year),
    url: period.url,
  });
  const path = periods.map((period) =>
    "month" in period ? String(period.month).padStart(2, "0") : period.year,
  );
  return pageRoutes(context, {
    url: archive ? below(addresses.archives, ...path) : addresses.archives,
    kind: "archive",
    key: path.join("/"),
    posts,
    details: (strings, route) => ({
      trail: archive
        ? [{ title: strings.get("archives"), url: listUrls.archives() }, ...periods.map(crumbOf)]
        : titled("archives")(strings, route).trail,
      variables: { archive, years: buildArchives(route.posts ?? [], listUrls.archives, site.timeZone) },
    }),
  });
}
