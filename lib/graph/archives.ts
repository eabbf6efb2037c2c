import { calendarParts } from "../text/dates.ts";
import type { Entry, Year } from "./types.ts";

/** Groups posts, which are newest first, by year and month. An undated post is in no archive. */
export function buildArchives(
  posts: Entry[],
  urlOf: (...path: (string | number)[]) => string,
  timeZone: string,
): Year[] {
  const years: Year[] = [];
  // Among times that keep their own offsets, the later one may fall in the earlier month.
  const dated = posts
    .flatMap((post) => (post.date ? [{ post, ...calendarParts(post.date, timeZone) }] : []))
    .sort((a, b) => b.year - a.year || b.month - a.month);
  for (const { post, year, month } of dated) {
    if (years.at(-1)?.year !== year)
      years.push({
        year,
        get url() {
          return urlOf(year);
        },
        posts: [],
        months: [],
      });
    const { months, posts: postsOfYear } = years.at(-1)!;
    if (months.at(-1)?.month !== month) {
      months.push({
        year,
        month,
        get url() {
          return urlOf(year, String(month).padStart(2, "0"));
        },
        posts: [],
      });
    }
    postsOfYear.push(post);
    months.at(-1)!.posts.push(post);
  }
  return years;
}
