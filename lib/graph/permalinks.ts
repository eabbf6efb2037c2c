import type { Options } from "../options.ts";
import { warning, type Problem } from "../problems.ts";
import { bareName, describedTerm, segmentsOf, type Location } from "../source/location.ts";
import { permalinkPath } from "../source/paths.ts";
import { calendarParts } from "../text/dates.ts";
import { groupBy } from "../text/group.ts";
import { slug } from "../text/slug.ts";
import { fileOf, resolvePath } from "../text/urls.ts";
import { addressesFor, below, languageRoot } from "./addresses.ts";
import { oldestFirst } from "./order.ts";
import type { Page } from "./page.ts";

const SAFE_SLUG = /^[\p{Ll}\p{Lo}\p{N}][\p{Ll}\p{Lo}\p{Lm}\p{M}\p{N}_.-]{0,59}(?<!\.)$/u;

export function slugOf(location: Location, written: string | undefined): string {
  if (written) return SAFE_SLUG.test(written) ? written : slug(written);
  return slug(bareName(segmentsOf(location).at(-1) ?? ""));
}

export function isNotFoundPage({ folders, name }: Location): boolean {
  return name === "404" && folders.length === 0;
}

/** The URL of a themed page that has no permalink of its own. */
export function derivedUrl(page: Page, options: Options): string {
  const { location, language } = page;
  const root = languageRoot(language, options);
  if (isNotFoundPage(location)) return `${root}404.html`;
  if (segmentsOf(location).length === 0) return root;

  const described = describedTerm(location, options.taxonomies);
  const terms = described && addressesFor(language, options).taxonomies.get(described.taxonomy);
  if (terms)
    return described.name === undefined
      ? terms
      : below(terms, page.fields.slug ? page.slug : slug(described.name));

  const pattern = (page.isPost && options.permalink) || "/:folder/:slug/";
  return root + expandPattern(pattern, page, options.site.timeZone).slice(1);
}

export function expandPattern(pattern: string, page: Page, timeZone: string): string {
  const datePart = (part: "year" | "month" | "day"): string =>
    page.fields.date ? String(calendarParts(page.fields.date, timeZone)[part]).padStart(2, "0") : "";
  const path = permalinkPath(pattern).replace(
    /:(year|month|day|slug|title|folder|categories)/g,
    (_, token: string) => {
      if (token === "slug") return page.slug;
      if (token === "title") return slug(page.fields.titleName ?? page.title);
      if (token === "categories")
        return (page.fields.terms.get("categories") ?? []).map((name) => slug(name)).join("/");
      if (token !== "folder") return datePart(token as "year" | "month" | "day");
      const folders = segmentsOf(page.location).slice(0, -1);
      return folders.map((folder) => slug(bareName(folder))).join("/");
    },
  );
  return path.replace(/\/{2,}/g, "/");
}

export function aliasUrls({ fields, url }: Page): string[] {
  return fields.aliases.map((alias) => resolvePath(url.replace(/(?<=.)\/$/, ""), alias));
}

/** File systems that ignore case would merge URLs that differ only by it. */
const claimOn = (url: string): string => fileOf(url).toLowerCase();

/** Another URL for a page whose first choice is taken: with its prefix, else with a number. */
function spareUrl(page: Page, isTaken: (url: string) => boolean): string {
  const { indexRank = 0, name } = page.location;
  const [, folder = "/", last = "", ending = "/"] = /^(.*\/)([^/]+?)(\/|\.\w+)$/.exec(page.url) ?? [];
  const fullName = segmentsOf(page.location).at(-1) ?? name;
  const preferred = [];
  if (indexRank > 0 && page.url.endsWith("/")) preferred.push(`${page.url}${slug(name)}/`);
  if (bareName(fullName) !== fullName) preferred.push(folder + slug(fullName) + ending);

  let url = preferred.find((candidate) => !isTaken(candidate));
  for (let number = 2; url === undefined || isTaken(url); number++) {
    url = `${folder}${last || slug(name)}-${number}${ending}`;
  }
  return url;
}

/** Gives each URL to one page. A fixed page keeps its URL; among the rest, the oldest does. */
export function resolveConflicts(
  pages: Page[],
  isMovable: (page: Page) => boolean,
  timeZone: string,
): { moves: Map<Page, string>; problems: Problem[] } {
  const claims = groupBy(pages, (page) => claimOn(page.url));
  const moves = new Map<Page, string>();
  const problems: Problem[] = [];
  const byAge = oldestFirst(timeZone, { undated: "last" });
  const rank = (page: Page): number => page.location.indexRank ?? 3;
  const precedence = (a: Page, b: Page): number =>
    Number(isMovable(a)) - Number(isMovable(b)) ||
    Number(a.holdReason !== undefined) - Number(b.holdReason !== undefined) ||
    (a.isPost && b.isPost ? 0 : rank(a) - rank(b)) ||
    byAge(a, b);

  const contested = [...claims.keys()].filter((claim) => claims.get(claim)?.length !== 1).sort();
  for (const claim of contested) {
    const [keeper, ...others] = claims.get(claim)!.sort(precedence) as [Page, ...Page[]];
    for (const page of others.filter(isMovable)) {
      const url = spareUrl(page, (candidate) => claims.has(claimOn(candidate)));
      claims.set(claimOn(url), [page]);
      moves.set(page, url);
      // A README beside an index page is just another page of the folder.
      if (page.location.indexRank === 2 && rank(keeper) < 2) continue;
      problems.push(sharedUrl(page, keeper, url));
    }
  }
  return { moves, problems };
}

function sharedUrl(page: Page, keeper: Page, url: string): Problem {
  const message = `${keeper.file} has the URL ${keeper.url} too, so this page is at ${url}. Give it its own "slug".`;
  return warning("shared-url", page, message);
}
