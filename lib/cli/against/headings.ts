import { groupBy } from "../../text/group.ts";
import { loss, type Loss } from "./losses.ts";
import { closest } from "./nearest-url.ts";
import type { Heading, Page } from "./page.ts";

/** A page of the old site, and the page that its URL leads to now. */
export interface PagePair {
  url: string;
  old: Page;
  newUrl: string;
  next: Page;
}

interface Use {
  pair: PagePair;
  heading: Heading;
  isKept: boolean;
  /** The ids of the new page's headings that have the same text. */
  twins: string[];
}

/** How many of a page's headings are measured to find the nearest. */
const REACH = 100;

export function compareHeadings(pairs: PagePair[]): { losses: Loss[]; count: number } {
  const uses = pairs.flatMap(usesIn);
  const byId = groupBy(uses, ({ heading }) => heading.id);
  const ofTheme = new Set([...byId].filter(([, uses]) => isThemes(uses, pairs.length)).map(([id]) => id));
  const places = new Set(uses.map(({ pair, heading }) => placeOf(pair.url, heading)));
  const shownElsewhere = ({ pair: { url, old }, heading }: Use): boolean =>
    byId.get(heading.id)!.length > 1 &&
    [...old.links].some((link) => link !== url && places.has(placeOf(link, heading)));
  // A list shows the titles of posts, and may show their text. Those headings belong to the posts.
  const isBorrowed = (use: Use): boolean =>
    !use.isKept && use.twins.length === 0 && (use.heading.isLink || shownElsewhere(use));

  const own = uses.filter((use) => !ofTheme.has(use.heading.id) && !isBorrowed(use));
  return { losses: own.filter(({ isKept }) => !isKept).map(lossOf), count: own.length };
}

const placeOf = (url: string, { id, text }: Heading): string => `${url}\n${id}\n${text}`;

function usesIn(pair: PagePair): Use[] {
  const { old, next } = pair;
  const byText = groupBy(next.headings, ({ text }) => text);
  return [...groupBy(old.headings, ({ id }) => id).values()].flatMap(([first]) => {
    const heading = first!;
    const twins = (byText.get(heading.text) ?? []).slice(0, REACH).map(({ id }) => id);
    const unclaimed = twins.filter((id) => !old.ids.has(id));
    // Whatever the markup suggests, a section that the new page has too is content.
    if (heading.isOutside && (heading.level === 1 || unclaimed.length === 0)) return [];
    return {
      pair,
      heading,
      isKept: next.ids.has(heading.id),
      twins: unclaimed.length > 0 ? unclaimed : twins,
    };
  });
}

/**
 * Markup does not always separate theme headings, such as "Comments", from content. But theme headings repeat across
 * pages.
 */
function isThemes(uses: Use[], pageCount: number): boolean {
  if (uses.length < Math.max(2, Math.min(3, pageCount), pageCount / 10) || uses.some(({ isKept }) => isKept))
    return false;
  const isTitle =
    uses.every(({ heading }) => heading.level === 1) &&
    new Set(uses.map(({ heading }) => heading.text)).size > 1;
  return isTitle || uses.every(({ twins }) => twins.length === 0);
}

function lossOf({ pair: { url, old, newUrl, next }, heading, twins }: Use): Loss {
  const others = (): string[] => {
    const ids = next.headings.slice(0, REACH).map(({ id }) => id);
    const unclaimed = ids.filter((id) => !old.ids.has(id));
    return unclaimed.length > 0 ? unclaimed : ids;
  };
  const id = closest(heading.id, twins.length > 0 ? twins : others());
  return loss(
    "lost-heading",
    `${url}#${heading.id}`,
    "is gone",
    id === undefined ? newUrl : `${newUrl}#${id}`,
  );
}
