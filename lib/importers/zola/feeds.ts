import fs from "node:fs";
import path from "node:path";
import type { Problem } from "../../problems.ts";
import { unfollowedSetting } from "../config-file.ts";
import { feedFormatOf } from "../feed-format.ts";
import { firstFile } from "../files.ts";
import type { ImportedFeed } from "../types.ts";
import type { Config } from "./config.ts";
import { isDated, type Document } from "./content.ts";
import type { List } from "./lists.ts";

export type Feed = Omit<ImportedFeed, "paths"> & { pages: Document[] };

/** The site's template for a feed, which is only read. `""` for one of Zola's own. */
function templateOf(name: string, root: string, { theme }: Config): string {
  const files = ["", ...(theme ? [theme] : [])].map((folder) => path.join(root, folder, "templates", name));
  const file = name.includes("..") ? undefined : firstFile(files);
  return file ? fs.readFileSync(file, "utf8") : "";
}

function formatByName(name: string, template: string): ImportedFeed["format"] | undefined {
  if (name.endsWith(".json")) return template ? undefined : "JSON";
  return /rss/.test(name) ? "RSS" : /\.(?:xml|atom)$/.test(name) ? "Atom" : undefined;
}

export function findFeeds(
  root: string,
  config: Config,
  documents: Document[],
  lists: List[],
): { feeds: Feed[]; problems: Problem[] } {
  const problems = new Map<string, Problem>();
  const feeds = config.languages.flatMap((language) => {
    const own = lists.filter((list) => list.language === language);
    const home = own.find(({ url }) => url === language.root);
    const all = documents.filter((each) => each.language === language && each.kind !== "section");

    return language.feedNames.flatMap((name) => {
      const template = templateOf(name, root, config);
      // A template may pass over the pages that Zola hands it, and take those of the section.
      const ofSite = home && template.includes("section.pages") && home.hasFeeds ? home.pages : all;
      const wanted = [
        ...(language.hasFeeds ? [{ url: language.root, title: undefined, pages: ofSite }] : []),
        ...own.filter((list) => list.hasFeeds && !(list === home && language.hasFeeds)),
      ];
      const format = feedFormatOf(template) ?? formatByName(name, template);
      if (!format && wanted.length > 0 && config.file) {
        const outcome = `"${name}" is not written: it is not an RSS, Atom or JSON feed. Write it with an Eleventy template.`;
        problems.set(name, unfollowedSetting(config.file, "feed_filenames", outcome));
      }
      if (!format) return [];
      return wanted.map(({ url, title, pages }): Feed => ({
        url: url + name,
        listUrl: url,
        format,
        language: language.code,
        title: url === language.root ? undefined : title,
        // An empty feed would be written even for a draft's term, and give its name away.
        pages: url === language.root || pages.some(isDated) ? pages.filter(isDated) : pages,
      }));
    });
  });
  return { feeds, problems: [...problems.values()] };
}
