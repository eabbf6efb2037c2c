import path from "node:path";
import { relativePath, statOf } from "../../output/files.ts";
import { unfollowedSetting } from "../config-file.ts";
import { filesIn } from "../files.ts";
import type { Folders, ImportedContent, ImportedSite } from "../types.ts";
import { colocatedAssets, staticFiles } from "./assets.ts";
import { readConfig, type Config } from "./config.ts";
import { readDocuments, type Document } from "./content.ts";
import { zolaDialect } from "./dialect.ts";
import { findFeeds } from "./feeds.ts";
import { sectionLists, termLists } from "./lists.ts";
import { optionsOf } from "./options.ts";
import { importPage } from "./page.ts";
import { pathSlug } from "./slugs.ts";

export default function importSite(folders: Folders): ImportedSite {
  const { root, input } = folders;
  const config = readConfig(root);
  const content = input === root && statOf(path.join(root, "content")) ? path.join(root, "content") : input;
  return {
    options: optionsOf(config, content),
    configFiles: config.file ? [config.file] : [],
    watched: ["static/**", "content/**"],
    ignores: ["templates/**", "themes/**", "static/**", "public/**"],
    dialect: (md) => zolaDialect(md, config.slugify.anchors),
    termSlug: (_taxonomy, name) => pathSlug(name, config.slugify.taxonomies),
    languageRoots: Object.fromEntries(config.languages.map(({ code, root }) => [code, root])),
    keepsOffsets: true,
    scan: () => scan(folders, content, config),
  };
}

function scan({ root, input }: Folders, content: string, config: Config): ImportedContent {
  const names = filesIn(content);
  const documents = readDocuments(content, names, config);
  const assets = colocatedAssets(content, names, documents, config);
  const lists = [...sectionLists(documents), ...termLists(documents, config)];
  const { feeds, problems } = findFeeds(root, config, documents, lists);
  const pathOf = ({ name }: Document): string => relativePath(input, path.join(content, name));
  // Such a section has no page, but Zola copies its files.
  const isBare = ({ kind, data }: Document): boolean => kind === "section" && data.render === false;

  if (config.file && /^\/[^/]/.test(String(config.data.base_url)))
    problems.push(
      unfollowedSetting(
        config.file,
        "base_url",
        `links do not include that path. Set Eleventy's "pathPrefix".`,
      ),
    );
  return {
    pages: documents
      .filter((each) => !isBare(each))
      .map((each) => ({ ...importPage(each, config), path: pathOf(each), files: assets.get(each) })),
    files: [
      ...documents
        .filter((each) => isBare(each) && !each.isInDraft)
        .flatMap((each) => assets.get(each) ?? []),
      ...staticFiles(root, config),
    ],
    lists: lists
      .filter(({ needsPage }) => needsPage)
      .map(({ url, title, language, pages }) => ({
        url,
        title,
        language: language.code,
        paths: pages.map(pathOf),
      })),
    feeds: feeds.map(({ pages, ...feed }) => ({ ...feed, paths: pages.map(pathOf) })),
    paginations: new Map(lists.flatMap(({ url, pagination }) => (pagination ? [[url, pagination]] : []))),
    redirects: lists.flatMap(({ url, pagination }) =>
      pagination ? { url: pagination.pagerUrl(url, 1), to: url } : [],
    ),
    problems,
  };
}
