import { calendarParts } from "../text/dates.ts";
import type { Entry, Year } from "./types.ts";

/** Groups posts, which are newest first, by year and month. An undated post is in no archive. */
export function buildArchives(
  posts: Entry[],
  urlOf: (...path: (string | number)[]) => string,
  timeZone: string,
): Year[] {
  const years: Year[] = [];
  for (const post of posts) {
    if (!post.date) continue;
    const { year, month } = calendarParts(post.date, timeZone);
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
