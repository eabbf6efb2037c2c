import type { Page } from "../graph/page.ts";
import { groupBy } from "../text/group.ts";
import { idOf, likeness, openingIn, titleIn } from "./clues.ts";
import type { Published } from "./format.ts";

/** A page as the history last saw it. */
export interface Recorded extends Published {
  url?: string;
}

/** The page that a recorded page has become. */
export interface Successor {
  page: Page;
  /** Set if the match is a guess, to the only thing that is the same. */
  clue?: "title" | "opening";
}

/** `isNew` tells the pages that the history does not know, among which a renamed file is looked for. */
export function successorFinder(
  records: Recorded[],
  pages: Page[],
  isNew: (page: Page) => boolean,
): (record: Recorded) => Successor | undefined {
  const ids = new Map(pages.map((page) => [page, idOf(page)]));
  const bySource = groupBy(pages, ({ source }) => source);
  const byUrl = groupBy(pages, ({ url }) => url);
  const newcomers = pages.filter(isNew);
  const vanished = records.filter(({ source }) => !bySource.has(source));

  const matchers = [(id: string) => id, openingIn, titleIn].map((clueOf) => {
    const candidates = groupBy(newcomers, (page) => clueOf(ids.get(page)!));
    const seekers = groupBy(vanished, ({ id }) => clueOf(id));
    return ({ id }: Recorded): Page | undefined => {
      const clue = clueOf(id);
      return clue && (seekers.get(clue)?.length ?? 1) === 1 ? onlyOne(candidates.get(clue)) : undefined;
    };
  });

  // A page may be renamed in the same build in which another page takes its file's name.
  const unchanged = new Set(records.map(({ source, id }) => `${id} ${source}`));
  const changed = groupBy(
    pages.filter((page) => !unchanged.has(`${ids.get(page)} ${page.source}`)),
    (page) => ids.get(page)!,
  );
  const renamedWhole = ({ id }: Recorded): Page | undefined =>
    openingIn(id) ? onlyOne(changed.get(id)) : undefined;

  return (record) => {
    const likenessOf = (page: Page | undefined): number => (page ? likeness(record.id, ids.get(page)!) : 0);
    const atUrl = (record.url !== undefined && byUrl.get(record.url)) || [];
    const sameFile =
      onlyOne(bySource.get(record.source)) ?? atUrl.find(({ source }) => source === record.source);
    if (sameFile) return { page: likenessOf(sameFile) > 0 ? sameFile : (renamedWhole(record) ?? sameFile) };

    const sameUrl = atUrl.find(isNew);
    const page =
      likenessOf(sameUrl) === 2
        ? sameUrl
        : (renamedWhole(record) ?? matchers.map((match) => match(record)).find(Boolean) ?? sameUrl);
    if (!page || page === sameUrl || likenessOf(page) === 2) return page && { page };
    return { page, clue: titleIn(record.id) === titleIn(ids.get(page)!) ? "title" : "opening" };
  };
}

function onlyOne(pages: Page[] | undefined): Page | undefined {
  return pages?.length === 1 ? pages[0] : undefined;
}
