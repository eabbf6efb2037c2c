import { compareCodePoints } from "../text/compare.ts";
import { epochOf } from "../text/dates.ts";
import type { Page } from "./page.ts";

export function bySource(a: Page, b: Page): number {
  return compareCodePoints(a.source, b.source) || compareCodePoints(a.url, b.url);
}

/** By date, ties by source path. Undated pages come first, so that they end a newest-first list. */
export function oldestFirst(
  timeZone: string,
  { undated }: { undated: "first" | "last" } = { undated: "first" },
): (a: Page, b: Page) => number {
  const never = undated === "first" ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
  const times = new Map<Page, number>();
  const timeOf = (page: Page): number => {
    if (!times.has(page)) times.set(page, page.fields.date ? epochOf(page.fields.date, timeZone) : never);
    return times.get(page) ?? never;
  };
  return (a, b) => timeOf(a) - timeOf(b) || bySource(a, b);
}
