import type { Page } from "../graph/page.ts";
import { isNotFoundPage } from "../graph/permalinks.ts";
import { describedTerm } from "../source/location.ts";
import { isMarkdownFile } from "../text/file-names.ts";

/** Not every page in a posts folder is a post: some stand for the folder, or list what is in it. */
export function isPost(
  { location, fields, source }: Pick<Page, "location" | "fields" | "source">,
  taxonomies: readonly string[],
  hasPagesBelow: (source: string) => boolean,
): boolean {
  const { postsDepth, indexRank, folders, name } = location;
  if (postsDepth === undefined && !fields.taggedAsPost) return false;
  if (isNotFoundPage(location) || describedTerm(location, taxonomies)) return false;

  if (indexRank !== undefined) {
    if (name.toLowerCase() === "_index" || folders.length <= (postsDepth ?? 0)) return false;
    if (!fields.date && hasPagesBelow(source)) return false;
  }
  return isMarkdownFile(source) || fields.taggedAsPost || fields.date !== undefined;
}
