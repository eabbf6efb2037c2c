import type { Graph } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import { notice, type Problem } from "../problems.ts";
import type { Routes } from "../routes/types.ts";
import { compareCodePoints } from "../text/compare.ts";
import { groupBy } from "../text/group.ts";
import { countOf } from "./report.ts";

// Advice for a site that had its own pages before Almanac came.

const FEED =
  /(?:^|\/)(?:(?:feed|rss|atom)[^/]*\.(?:xml|json)|(?:feed|rss|atom)\/index\.xml|[^/]+\.(?:rss|atom))$|^index\.xml$/;
const LIST = /^\/(?:blog|posts?|articles|writing|news)(?:\/|\.html)$/;

/** On a site with no posts: the folder with the most dated pages. */
export function likelyPosts(pages: Page[]): { folder: string; count: number } | undefined {
  if (pages.some(({ isPost }) => isPost)) return undefined;
  const dated = pages.filter(({ fields, location }) => fields.date && location.folders.length > 0);
  const folderOf = ({ source }: Page): string => /^(?:content\/(?=.*\/))?[^/]+/.exec(source)?.[0] ?? "";
  return [...groupBy(dated, folderOf)]
    .map(([folder, { length }]) => ({ folder, count: length }))
    .sort((a, b) => b.count - a.count || compareCodePoints(a.folder, b.folder))[0];
}

export function checkPosts(pages: Page[]): Problem[] {
  const likely = likelyPosts(pages);
  if (!likely) return [];
  const { folder, count } = likely;
  const message = `No posts were found, but ${folder}/ has ${countOf(count, "dated page")}. If those are posts, set the option posts: ${JSON.stringify(folder)}.`;
  return [notice("no-posts", {}, message)];
}

/** A feed or a list of posts that the site has at another URL than Almanac's. `files` are the site's own. */
export function checkDuplicates({ entries }: Graph, routes: Routes, files: string[]): Problem[] {
  const advice = (what: string, own: string | undefined, option: string): Problem[] => {
    if (own === undefined || !routes.kinds.has(option)) return [];
    const message = `The site has ${what} at ${own}, and Almanac adds its own. To turn that off, set the option pages: { ${option}: false }.`;
    return [notice("duplicate-page", {}, message)];
  };
  const feed = files.filter((file) => FEED.test(file)).sort()[0];
  const listsPosts = ({ themed, url, location }: Page): boolean =>
    !themed &&
    (LIST.test(url) ||
      (location.indexRank !== undefined && url !== "/" && location.postsDepth === location.folders.length));
  const list = [...entries.keys()].find(listsPosts);
  return [...advice("a feed", feed && `/${feed}`, "feeds"), ...advice("a list of posts", list?.url, "home")];
}
