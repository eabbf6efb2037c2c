import path from "node:path";
import type { AlmanacOptions } from "../../options.ts";
import type { Problem } from "../../problems.ts";
import { isRecord, textOf } from "../../source/values.ts";
import { unfollowedSetting } from "../config-file.ts";
import { isOff, isOn, recordOf } from "../data.ts";
import type { MenuItem } from "../types.ts";
import type { Config } from "./config.ts";
import { termFolder, termPatterns } from "./lists.ts";
import { paginationOf } from "./pagination.ts";

export function optionsOf(config: Config, menu: MenuItem[]): AlmanacOptions {
  const { data, url, baseurl, plugins, isChirpy } = config;
  const folders = Object.entries(termPatterns(config)).flatMap(([taxonomy, pattern]) => {
    const folder = termFolder(pattern);
    return folder ? [[taxonomy, folder] as const] : [];
  });
  const address = url.replace(/^(?:\/\/|(?=[\w-]+\.))/, "https://");
  return {
    site: {
      title: textOf(data.title ?? data.name),
      description: textOf(data.description ?? data.tagline),
      url: url ? address + (url.endsWith(baseurl) ? "" : baseurl) : undefined,
      author: authorOf(data.author ?? data.owner ?? (isChirpy ? data.social : undefined)),
      language: textOf(data.lang ?? data.locale ?? data.language),
      timeZone: textOf(data.timezone),
      menu: menu.length > 0 ? menu : undefined,
    },
    perPage: paginationOf(config)?.perPage,
    future: isOn(data.future) || undefined,
    pages: Object.fromEntries(folders),
    markdown: {
      // Kramdown curls quotes, and has no wikilinks.
      typographer: true,
      wikilinks: false,
      math: [data.mathjax, data.katex, data.math].some(isOn),
      emoji: plugins.has("jemoji"),
      breaks: isOn(recordOf(data.kramdown).hard_wrap),
    },
  };
}

function authorOf(author: unknown): string | { name: string; email?: string; url?: string } | undefined {
  if (!isRecord(author)) return textOf(author);
  const name = textOf(author.name);
  return name && { name, email: textOf(author.email), url: textOf(author.url ?? author.uri) };
}

/** Settings that change URLs or hide pages, and that Almanac does not follow. */
export function unfollowedSettings(config: Config): Problem[] {
  const { file, data, baseurl, plugins, source, input } = config;
  if (!file) return [];
  const isTranslated = plugins.has("jekyll-polyglot") || plugins.has("jekyll-multiple-languages-plugin");
  const { enabled, collections } = recordOf(data.autopages);
  const faults: [isSet: unknown, key: string, outcome: string][] = [
    [
      baseurl && !config.url,
      "baseurl",
      'links do not include that path. Set "url" too, or the option "site.url".',
    ],
    [isTranslated, "languages", 'translations lose their URLs. Set the option "languages".'],
    [Number(data.limit_posts) > 0, "limit_posts", "every post is published. Remove the setting."],
    [
      isOn(enabled) && isRecord(collections) && !isOff(collections.enabled),
      "autopages",
      'the pages that list collections are lost. Give each a page, or a "redirect_from".',
    ],
    [
      path.relative(input, source).startsWith(".."),
      "source",
      `pages outside the input folder are left out. Use --input=${path.relative(config.root, source) || "."}.`,
    ],
  ];
  return faults.flatMap(([isSet, key, outcome]) => (isSet ? unfollowedSetting(file, key, outcome) : []));
}
