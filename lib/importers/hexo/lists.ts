import path from "node:path";
import type { Problem } from "../../problems.ts";
import { isRecord, itemsOf, textOf } from "../../source/values.ts";
import { groupBy } from "../../text/group.ts";
import { decodeUrl, isExternal } from "../../text/urls.ts";
import { unfollowedSetting } from "../config-file.ts";
import type { ImportedContent, ImportedFeed, ImportedList } from "../types.ts";
import { recordOf, valueAt, type Config, type Settings } from "./config.ts";
import { listsHiddenPosts, listsWithHiddenPosts } from "./hiding.ts";
import { perPageOf } from "./pagination.ts";
import type { Post } from "./posts.ts";
import { folderUrl, urlOf } from "./urls.ts";

/** Those of hexo-generator-feed. */
export function feedsOf(settings: Settings, paths: string[]): ImportedFeed[] {
  const feed = recordOf(settings.feed);
  if (feed.enable === false) return [];
  const written = itemsOf(feed.type ?? "atom").map((type) => (type === "rss2" ? type : "atom"));
  // The plugin puts two types in this order, whichever order the config has.
  const types = written.length > 1 ? ["atom", "rss2"] : written;
  const names = Array.isArray(feed.path) === Array.isArray(feed.type) ? itemsOf(feed.path) : [];
  return types.map((type, index) => {
    const name = textOf(names[index]) ?? type;
    const url = path.posix.join("/", path.extname(name) ? name : `${name}.xml`);
    return { url, format: type === "rss2" ? "RSS" : "Atom", listUrl: "/", paths };
  });
}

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

function aliasesIn({ alias, aliases }: Settings): [from: string, to: string][] {
  return Object.entries(recordOf(alias ?? aliases)).map(([from, to]) => [from, textOf(to) ?? ""]);
}

/** Those that hexo-generator-alias takes from the config. */
export function redirectsOf(settings: Settings): NonNullable<ImportedContent["redirects"]> {
  return aliasesIn(settings)
    .filter(([, to]) => !isExternal(to))
    .map(([from, to]) => ({ url: urlOf(decodeUrl(from)), to: urlOf(decodeUrl(to)) }));
}

/** Plugins that make pages, or change their URLs. */
const UNFOLLOWED_PLUGINS = /^hexo-(?:.*i18n|.*multilang|permalink-pinyin|auto-category|.*pandoc)/;
const ORDER_KEYS = ["index", "archive", "tag", "category"].map((name) => `${name}_generator.order_by`);

export function unfollowedSettings({ root, file, settings, packages }: Config): Problem[] {
  const problems = Object.keys(packages)
    .filter((name) => UNFOLLOWED_PLUGINS.test(name))
    .map((name) =>
      unfollowedSetting(
        path.join(root, "package.json"),
        name,
        'URLs or heading ids may change. Find them with "almanac check --against".',
      ),
    );
  if (!file) return problems;
  if (/:(?:hash|timestamp)/.test(settings.permalink) && !settings.timezone) {
    const outcome =
      'times are read as UTC, and URLs may change. Set "timezone" to that of the machine that ran Hexo.';
    problems.push(unfollowedSetting(file, "permalink", outcome));
  }
  if (listsWithHiddenPosts(settings).length > 0) {
    const outcome = listsHiddenPosts(settings)
      ? "a hidden post is on the home page too, as it is in the other lists."
      : "a hidden post is in no list, and a term that only such posts have gets no page.";
    problems.push(unfollowedSetting(file, "hide_posts", outcome));
  }
  if (aliasesIn(settings).some(([, to]) => isExternal(to))) {
    const outcome = 'an alias that leads to another site is lost. Write a page with "redirect" for each.';
    problems.push(unfollowedSetting(file, settings.alias ? "alias" : "aliases", outcome));
  }
  for (const key of ORDER_KEYS.filter((key) => !isNewestFirst(valueAt(settings, key)))) {
    const outcome = 'the newest post comes first. Remove the setting, and pin posts with "sticky".';
    problems.push(unfollowedSetting(file, key, outcome));
  }
  return problems;
}

/** Hexo takes `-date` or `{ date: -1 }`. Pinned posts may come before, as they do in Almanac. */
function isNewestFirst(order: unknown): boolean {
  const keys = isRecord(order)
    ? Object.entries(order).map(([key, way]) => (/^(?:-1|desc)/.test(String(way)) ? `-${key}` : key))
    : (textOf(order)?.split(" ") ?? []);
  return (keys.find((key) => !/^-(?:sticky|top)$/.test(key)) ?? "-date") === "-date";
}
