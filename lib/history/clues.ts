import type { Page } from "../graph/page.ts";
import { shortHash } from "../text/hash.ts";

const OPENING_LENGTH = 200;

/**
 * The values that identify a page. The page is found again as long as one of them is unchanged. `opening` may be
 * `""`.
 */
export function cluesOf(page: Page): { source: string; title: string; opening: string } {
  const { source, title, language, markdown } = page;
  const opening = markdown.trim().slice(0, OPENING_LENGTH).replace(/\s+/g, " ");
  return { source, title: `${language}\n${title}`, opening: opening && `${language}\n${opening}` };
}

/** Hashes of the title and of the opening. */
export function idOf(page: Page): string {
  const { title, opening } = cluesOf(page);
  return `${shortHash(title)}-${opening && shortHash(opening)}`;
}

export const titleIn = (id: string): string => id.split("-")[0] ?? "";
export const openingIn = (id: string): string => id.split("-")[1] ?? "";

/** How many of the title and the opening are the same in two ids. */
export function likeness(a: string, b: string): number {
  return [titleIn, openingIn].filter((partOf) => partOf(a) !== "" && partOf(a) === partOf(b)).length;
}
