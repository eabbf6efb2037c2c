import type { Page } from "../graph/page.ts";
import { aliasUrls } from "../graph/permalinks.ts";
import { splitUrl } from "../text/urls.ts";
import { claimsOn, type Claim } from "./claims.ts";
import { idOf } from "./clues.ts";
import { encrypt } from "./encryption.ts";
import { feedIdsOf } from "./feed-ids.ts";
import { isPublishedLine, type History } from "./format.ts";
import type { Successor } from "./successors.ts";

export interface Guess extends Required<Successor> {
  url: string;
  isHeldBack: boolean;
}

export interface HistoryUpdate {
  history: History;
  /** Old URL -> the URL that it redirects to, in one hop. */
  moved: Map<string, string>;
  /** URLs with no page now, and no successor. */
  lost: string[];
  guesses: Guess[];
  /** For every post, held-back ones too, so that a preview shows the ids that production will. */
  feedIds: Map<Page, string>;
}

/** Where an old URL leads: to a page, or to an address that the history does not know. */
type Destination = { page: Page; suffix: string } | { to: string };

/** Brings the history up to date with the site's pages, held-back ones among them. */
export function updateHistory(
  before: History,
  pages: Page[],
  isPublished: (page: Page) => boolean = (page) => !page.holdReason,
): HistoryUpdate {
  const published = new Set(pages.filter(isPublished));
  const heldBack = pages.filter((page) => !published.has(page));
  const live = new Map([...published].map((page) => [page.url, page]));
  const heirs = new Map([...published].flatMap((page) => aliasUrls(page).map((url) => [url, page] as const)));
  const claims = claimsOn(before, pages, heirs);
  const posts = [...published, ...heldBack].filter(({ isPost }) => isPost);
  const feedIds = feedIdsOf(posts, claims, before);

  // An encrypted URL may have gone to another page meanwhile.
  const standing = claims.filter(
    ({ key, url }) => key === url || (url && !before.has(url) && !live.has(url)),
  );
  // Later entries win.
  const pageFor = new Map<string, Page>([
    ...heldBack.filter(({ url }) => !before.has(url)).map((page) => [page.url, page] as const),
    ...live,
    ...standing.map(({ url, page }) => [url, page] as const),
    ...[...heirs].filter(([url]) => !live.has(url)),
  ]);

  const history: History = new Map(before);
  for (const { key } of claims) history.delete(key);
  const lost = [...history].flatMap(([url, line]) => (isPublishedLine(line) && !live.has(url) ? [url] : []));

  const moved = new Map<string, string>();
  const vacant = new Set(standing.filter(({ url }) => !live.has(url)));
  for (const { url, suffix = "" } of vacant) {
    const page = pageFor.get(url)!;
    if (published.has(page)) moved.set(url, page.url + suffix);
  }
  for (const claim of claims.filter(({ page }) => !published.has(page))) {
    const url = vacant.has(claim) ? claim.url : "";
    const feedId = claim.feedId && (feedIds.get(claim.page) ?? claim.feedId);
    if (url || feedId) history.set(...encrypt({ url, feedId, suffix: claim.suffix }, claim.page));
  }
  for (const [url, line] of before) {
    const end = "to" in line && !live.has(url) ? destinationOf(url, before, pageFor) : undefined;
    if (!end) continue;
    history.delete(url);
    if ("to" in end) moved.set(url, end.to);
    else if (published.has(end.page)) moved.set(url, end.page.url + end.suffix);
    else history.set(...encrypt({ url, suffix: end.suffix }, end.page));
  }

  for (const [url, to] of moved) history.set(url, { to });
  for (const [url, page] of live) {
    const feedId = feedIds.get(page) ?? url;
    history.set(url, { source: page.source, id: idOf(page), ...(feedId !== url && { feedId }) });
  }
  return { history, moved, lost, guesses: guessesIn(claims, published), feedIds };
}

/** Follows redirects to their end. Undefined if they go round in a circle, or end at a lost URL. */
function destinationOf(
  start: string,
  history: History,
  pageFor: ReadonlyMap<string, Page>,
): Destination | undefined {
  const seen = new Set<string>();
  let suffix = "";
  for (let url = start; !seen.has(url);) {
    seen.add(url);
    const page = pageFor.get(url);
    const line = history.get(url);
    if (page) return { page, suffix };
    if (!line) return { to: url + suffix };
    if (!("to" in line)) return undefined;
    url = history.has(line.to) || !line.to.startsWith("/") ? line.to : splitUrl(line.to).path;
    suffix = line.to.slice(url.length) || (url.startsWith("/") ? suffix : "");
  }
  return undefined;
}

function guessesIn(claims: Claim[], published: ReadonlySet<Page>): Guess[] {
  return claims.flatMap(({ url, page, clue }) =>
    clue && url && url !== page.url ? [{ url, page, clue, isHeldBack: !published.has(page) }] : [],
  );
}
