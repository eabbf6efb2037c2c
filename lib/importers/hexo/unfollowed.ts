import path from "node:path";
import type { Problem } from "../../problems.ts";
import { isRecord, textOf } from "../../source/values.ts";
import { isExternal } from "../../text/urls.ts";
import { unfollowedSetting } from "../config-file.ts";
import { valueAt } from "../data.ts";
import { aliasesIn } from "./aliases.ts";
import type { Config } from "./config.ts";
import { listsHiddenPosts, listsWithHiddenPosts } from "./hiding.ts";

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
      'times are read as UTC, and URLs may change. Set "timezone" to the time zone of the machine that ran Hexo.';
    problems.push(unfollowedSetting(file, "permalink", outcome));
  }
  if (listsWithHiddenPosts(settings).length > 0) {
    const outcome = listsHiddenPosts(settings)
      ? "a hidden post is on the home page too, as it is in the other lists."
      : "a hidden post is in no list, and a term that is used only by hidden posts gets no page.";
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
