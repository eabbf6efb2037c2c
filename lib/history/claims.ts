import type { Page } from "../graph/page.ts";
import { groupBy } from "../text/group.ts";
import { decrypt, sourceHash, type PastUrl } from "./encryption.ts";
import { isPublishedLine, type Encrypted, type History } from "./format.ts";
import { successorFinder, type Recorded, type Successor } from "./successors.ts";

/** A line of the history, and the page that it belongs to now. */
export interface Claim extends Successor, PastUrl {
  /** The line's key: its URL, or a hash if it is encrypted. */
  key: string;
  record: Recorded;
  /** Only the page's `aliases` tie it to the line. */
  isByAlias?: boolean;
}

/** Finds the page of each line that names one. `heirs` are the pages that have an alias, by alias. */
export function claimsOn(history: History, pages: Page[], heirs: ReadonlyMap<string, Page>): Claim[] {
  const records = [...history].flatMap(([url, line]) => (isPublishedLine(line) ? [{ ...line, url }] : []));
  const knownSources = new Set(records.map(({ source }) => source));
  const bySource = groupBy(pages, ({ source }) => source);
  const isNew = ({ source, url }: Page): boolean =>
    bySource.get(source)!.length > 1 ? !history.has(url) : !knownSources.has(source);
  const successorOf = successorFinder(records, pages, isNew);

  const claims = records.flatMap((record): Claim[] => {
    const { url, feedId = url } = record;
    const successor = successorOf(record);
    const heir = heirs.get(url);
    // An alias is set explicitly by the author, so it takes priority over a guess.
    const found = heir && (!successor || successor.clue) ? { page: heir, isByAlias: true } : successor;
    return found ? [{ ...found, key: url, url, feedId, record }] : [];
  });
  const claimed = new Set(claims.filter(({ isByAlias }) => !isByAlias).map(({ page }) => page));
  return [...claims, ...encryptedClaims(history, pages, (page) => !claimed.has(page))];
}

function encryptedClaims(history: History, pages: Page[], isNew: (page: Page) => boolean): Claim[] {
  const lines = [...history].filter((entry): entry is [string, Encrypted] => "encrypted" in entry[1]);
  if (lines.length === 0) return [];
  const sources = new Map(pages.map((page) => [sourceHash(page), page.source]));
  const groups = [...groupBy(lines, ([, { source, id }]) => `${source} ${id}`).values()].map((group) => {
    const [, { source, id }] = group[0]!;
    return { group, record: { source: sources.get(source) ?? source, id } };
  });
  const records = groups.map(({ record }) => record);
  const knownSources = new Set(records.map(({ source }) => source));
  const successorOf = successorFinder(
    records,
    pages,
    (page) => isNew(page) && !knownSources.has(page.source),
  );

  return groups.flatMap(({ group, record }) => {
    const successor = successorOf(record);
    return group.flatMap(([key, line]) => {
      const past = successor && decrypt(key, line, successor.page);
      return past ? [{ ...successor, ...past, key, record }] : [];
    });
  });
}
