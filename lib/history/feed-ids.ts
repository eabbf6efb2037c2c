import type { Page } from "../graph/page.ts";
import { groupBy } from "../text/group.ts";
import type { Claim } from "./claims.ts";
import { idOf, likeness } from "./clues.ts";
import { isPublishedLine, type History } from "./format.ts";

/**
 * The URL by which feed readers know each post: the one that it had when it was first recorded.
 * Of new posts that want the same id, the first in `posts` gets it.
 */
export function feedIdsOf(posts: Page[], claims: Claim[], before: History): Map<Page, string> {
  const withIds = claims.filter(({ feedId }) => feedId !== undefined);
  const ids = new Map<Page, string>();
  const taken = new Set<string>();
  for (const [page, own] of groupBy(withIds, ({ page }) => page)) {
    const id = own.sort(surestFirst)[0]!.feedId!;
    if (!page.isPost || taken.has(id)) continue;
    ids.set(page, id);
    taken.add(id);
  }

  // Subscribers have seen the id of a post that is gone, and would miss a new post with that id.
  for (const [url, line] of before) if (isPublishedLine(line)) taken.add(line.feedId ?? url);
  for (const post of posts.filter((post) => !ids.has(post))) {
    const id = spareId(post.url, taken);
    ids.set(post, id);
    taken.add(id);
  }
  return ids;
}

/** The URL, with `#2` or a higher number if it is taken. */
export function spareId(url: string, taken: ReadonlySet<string>): string {
  let id = url;
  for (let number = 2; taken.has(id); number++) id = `${url.split("#")[0]}#${number}`;
  return id;
}

/** A page has several lines after a merge, or when it takes another page's place. */
function surestFirst(a: Claim, b: Claim): number {
  const sureness = ({ page, record, url, feedId, isByAlias }: Claim): number[] => [
    Number(!isByAlias),
    likeness(record.id, idOf(page)),
    Number(record.source === page.source),
    Number(url === page.url),
    Number(feedId !== url),
  ];
  const other = sureness(a);
  return (
    sureness(b)
      .map((value, index) => value - other[index]!)
      .find(Boolean) ?? 0
  );
}
