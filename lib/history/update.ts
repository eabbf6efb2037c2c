import type { Page } from "../graph/page.ts";
import { aliasUrls } from "../graph/permalinks.ts";
import { warning, type Problem } from "../problems.ts";
import { groupBy } from "../text/group.ts";
import { shortHash } from "../text/hash.ts";
import { isExternal, splitUrl } from "../text/urls.ts";
import { HISTORY_FILE, type History, type Published } from "./format.ts";

const OPENING_LENGTH = 200;

export interface HistoryUpdate {
  history: History;
  /** Old URL -> the URL that it redirects to, in one hop. */
  moved: Map<string, string>;
  /** URLs with no page now, and no successor. */
  lost: string[];
}

/** Hashes of the title and of the opening, so that a renamed file is found while either stays. */
function idOf({ title, language, markdown }: Page): string {
  const opening = markdown.trim().slice(0, OPENING_LENGTH).replace(/\s+/g, " ");
  return `${shortHash(`${language}\n${title}`)}-${opening && shortHash(`${language}\n${opening}`)}`;
}

/** Brings the history up to date with the site's pages, held-back ones among them. */
export function updateHistory(before: History, pages: Page[]): HistoryUpdate {
  const live = new Map(pages.filter((page) => !page.holdReason).map((page) => [page.url, page]));
  const successorOf = successors(before, pages);
  const heirs = new Map(
    [...live.values()].flatMap((page) => aliasUrls(page).map((url) => [url, page] as const)),
  );
  const history: History = new Map();
  const withdrawn = new Set<string>();
  const lost: string[] = [];

  for (const [url, record] of before) {
    if (live.has(url)) continue;
    const successor = heirs.get(url) ?? ("source" in record ? successorOf(record) : undefined);
    if (successor?.holdReason) withdrawn.add(url);
    else history.set(url, successor ? { to: successor.url } : record);
    if ("source" in record && !successor) lost.push(url);
  }

  const moved = new Map<string, string>();
  const isLost = new Set(lost);
  for (const url of [...history.keys()].filter((url) => !isLost.has(url))) {
    const to = endOf(url, history);
    if (withdrawn.has(to)) withdrawn.add(url);
    else if (!isLost.has(to) && to !== url) moved.set(url, to);
  }
  for (const url of withdrawn) history.delete(url);
  for (const [url, to] of moved) history.set(url, { to });
  for (const [url, page] of live) history.set(url, { source: page.source, id: idOf(page) });
  return { history, moved, lost };
}

function endOf(start: string, history: History): string {
  const seen = new Set<string>();
  let url = start;
  for (let record = history.get(url); record && "to" in record && !seen.has(url); record = history.get(url)) {
    seen.add(url);
    url = record.to;
  }
  return url;
}

/** The same file, else the only new file with the same id, opening or title. */
function successors(before: History, pages: Page[]): (record: Published) => Page | undefined {
  const records = [...before.values()].filter((record) => "source" in record);
  const knownSources = new Set(records.map(({ source }) => source));
  const bySource = groupBy(pages, ({ source }) => source);
  const vanished = records.filter(({ source }) => !bySource.has(source));
  const newcomers = pages.filter(({ source, url }) =>
    bySource.get(source)!.length > 1 ? !before.has(url) : !knownSources.has(source),
  );

  const clues = [
    (id: string) => id,
    (id: string) => id.split("-")[1] ?? "",
    (id: string) => id.split("-")[0] ?? "",
  ];
  const matchers = clues.map((clueOf) => {
    const candidates = groupBy(newcomers, (page) => clueOf(idOf(page)));
    const seekers = groupBy(vanished, ({ id }) => clueOf(id));
    return ({ id }: Published): Page | undefined => {
      const clue = clueOf(id);
      return clue && (seekers.get(clue)?.length ?? 1) === 1 ? onlyOne(candidates.get(clue)) : undefined;
    };
  });
  return (record) =>
    onlyOne(bySource.get(record.source)) ?? matchers.map((match) => match(record)).find(Boolean);
}

function onlyOne(pages: Page[] | undefined): Page | undefined {
  return pages?.length === 1 ? pages[0] : undefined;
}

/** `exists` knows aliases and generated pages too, either of which may have taken a lost URL over. */
export function checkHistory(
  { lost, moved }: HistoryUpdate,
  text: string,
  exists: (url: string) => boolean,
): Problem[] {
  const lines = new Map(
    text.split("\n").map((line, index) => [/^\s*("(?:[^"\\]|\\.)*"):/.exec(line)?.[1], index + 1]),
  );
  const placeOf = (url: string) => ({ file: HISTORY_FILE, line: lines.get(JSON.stringify(url)) });
  const gone = lost
    .filter((url) => !exists(url))
    .map((url) => {
      const fix = `To redirect it, add it to another page's "aliases"; to let it go, delete this line.`;
      return warning("lost-url", placeOf(url), `${url} was published, and now has no page. ${fix}`);
    });
  const astray = [...moved]
    .filter(([, to]) => !isExternal(to) && !exists(splitUrl(to).path))
    .map(([url, to]) =>
      warning(
        "lost-url",
        placeOf(url),
        `${url} redirects to ${to}, which has no page. Correct "to", or delete this line.`,
      ),
    );
  return [...gone, ...astray];
}
