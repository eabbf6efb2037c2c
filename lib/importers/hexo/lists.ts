import { groupBy } from "../../text/group.ts";
import { valueAt } from "../data.ts";
import type { ImportedList } from "../types.ts";
import { folderUrl } from "../urls.ts";
import type { Settings } from "./config.ts";
import { perPageOf } from "./pagination.ts";
import type { Post } from "./posts.ts";

/** Almanac has archives of years and months itself. */
export function dailyArchives(settings: Settings, newestFirst: (Post & { path: string })[]): ImportedList[] {
  if (valueAt(settings, "archive_generator.daily") !== true) return [];
  return [...groupBy(newestFirst, ({ date }) => date.toFormat("yyyy-MM-dd"))].map(([day, ofDay]) => ({
    url: folderUrl(`${settings.archive_dir}/${day.replaceAll("-", "/")}`),
    title: day,
    perPage: perPageOf(settings, "archive"),
    paths: ofDay.map((post) => post.path),
  }));
}
