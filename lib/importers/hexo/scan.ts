import fs from "node:fs";
import path from "node:path";
import { isInside, relativePath, statOf } from "../../output/files.ts";
import { warning, type Problem } from "../../problems.ts";
import { MAX_SOURCE_BYTES } from "../../source/limits.ts";
import type { Source } from "../../source/types.ts";
import { itemsOf, textOf } from "../../source/values.ts";
import { withFrontMatter } from "../files.ts";
import type { ImportedContent, ImportedFile, ImportedPage, ScanContext } from "../types.ts";
import { folderOf, folderUrl } from "../urls.ts";
import { redirectsOf } from "./aliases.ts";
import { importBody } from "./body.ts";
import type { LinkTargets } from "./built-in-tags.ts";
import type { Config, Settings } from "./config.ts";
import { feedsOf } from "./feeds.ts";
import { findFiles, themeFiles } from "./files.ts";
import { hidingKeys } from "./hiding.ts";
import { dailyArchives } from "./lists.ts";
import { paginationsOf } from "./pagination.ts";
import { postReader, type Post } from "./posts.ts";
import { readHexoPage } from "./read.ts";
import { unfollowedSettings } from "./unfollowed.ts";
import { pageUrl, urlOf, withoutExtension } from "./urls.ts";

type PostPage = ImportedPage & Post & { files: ImportedFile[] };

export function scan(config: Config, input: string, { statusOf }: ScanContext): ImportedContent {
  const { settings } = config;
  const found = findFiles(config);
  const fileOf = (name: string): string => path.join(config.source, name);
  const problems = [
    ...unfollowedSettings(config),
    ...found.unrendered.map((name) => unrendered(fileOf(name))),
  ];
  const pageOf = (name: string, source: Source): ImportedPage => ({
    path: relativePath(input, fileOf(name)),
    treePath: name,
    source: withFrontMatter(source, hidingKeys(source.frontMatter, settings)),
    isHtml: name.endsWith(".html"),
    aliases: itemsOf([source.frontMatter.alias, source.frontMatter.aliases]).map((each) =>
      urlOf(String(each)),
    ),
  });

  const readPost = postReader(config);
  const byAssetFolder = new Map<string, PostPage>();
  const posts = found.posts.flatMap((name) => {
    const source = readHexoPage(fileOf(name), problems);
    if (!source) return [];
    const post = readPost(name, source);
    const page: PostPage = { ...post, ...pageOf(name, post.source), isPost: true, files: [] };
    byAssetFolder.set(withoutExtension(name), page);
    return page;
  });
  for (const name of found.assets) {
    let folder = path.posix.dirname(name);
    while (folder !== "." && !byAssetFolder.has(folder)) folder = path.posix.dirname(folder);
    const post = byAssetFolder.get(folder);
    post?.files.push({ from: fileOf(name), url: folderOf(post.url) + name.slice(folder.length + 1) });
  }

  const copies = [...found.copies];
  const texts: ImportedContent["texts"] = [];
  const pages = found.pages.flatMap((name): ImportedPage[] => {
    const source = readHexoPage(fileOf(name), problems);
    if (!source) return [];
    // Such a file is a whole document, or a search engine's proof of ownership.
    if (name.endsWith(".html") && !source.hasFrontMatter) {
      copies.push(name);
      return [];
    }
    const url = pageUrl(name, source.frontMatter.permalink);
    const page = { ...pageOf(name, asPage(source, url, settings)), url, isPost: false };
    if (!page.isHtml || !/^(?:false|off)$/.test(textOf(source.frontMatter.layout) ?? "")) return [page];
    if (statusOf(page) !== "heldBack") texts.push({ url, text: source.body });
    return [];
  });

  // Drafts come first, so a post of the same name wins.
  const byName = new Map([
    ...posts.map((post) => [textOf(post.source.frontMatter.title), post] as const),
    ...posts.map((post) => [post.slug, post] as const),
  ]);
  const published = new Set([...found.copies, ...found.pages]);
  const targetsFor = ({ url = "/" }: ImportedPage): LinkTargets => ({
    assetFolder: folderOf(url),
    post(name) {
      const post = byName.get(name);
      if (!post || statusOf(post) === "heldBack") return undefined;
      return { url: post.url, title: textOf(post.source.frontMatter.title) ?? post.slug };
    },
    code(name) {
      const inSource = path.posix.join(".", settings.code_dir, name);
      return published.has(inSource) ? readInside(config.root, fileOf(inSource)) : undefined;
    },
  });

  const newestFirst = posts.toSorted((a, b) => b.date.toMillis() - a.date.toMillis());
  return {
    pages: [...posts, ...pages].map((page) => importBody(page, config, targetsFor(page))),
    files: [...themeFiles(config), ...copies.map((name) => ({ from: fileOf(name), url: `/${name}` }))],
    texts,
    paginations: paginationsOf(settings, posts),
    lists: dailyArchives(settings, newestFirst),
    feeds: feedsOf(
      settings,
      posts.map((post) => post.path),
    ),
    redirects: [
      ...redirectsOf(settings),
      ...posts.flatMap((post) => post.otherUrls.map((url) => ({ url, to: post.url }))),
    ],
    problems,
  };
}

/** Only posts have terms. A theme fills an empty page with the list that its `type` or `layout` names. */
function asPage(source: Source, url: string, settings: Settings): Source {
  const { type, layout } = source.frontMatter;
  const folders = new Map<unknown, string>([
    ["tags", settings.tag_dir],
    ["categories", settings.category_dir],
    ["archives", settings.archive_dir],
  ]);
  const folder = source.body.trim() === "" ? (folders.get(type) ?? folders.get(layout)) : undefined;
  return withFrontMatter(source, {
    ...Object.fromEntries(["tags", "tag", "categories", "category"].map((key) => [key, undefined])),
    ...(folder !== undefined && folderUrl(folder) !== url && { redirect: folderUrl(folder) }),
  });
}

/** A symbolic link may lead out of the project. */
function readInside(root: string, file: string): string | undefined {
  const isSafe = isInside(fs.realpathSync(root), fs.realpathSync(file));
  return isSafe && (statOf(file)?.size ?? 0) <= MAX_SOURCE_BYTES ? fs.readFileSync(file, "utf8") : undefined;
}

function unrendered(file: string): Problem {
  const message = `Almanac has no renderer for ${path.extname(file)} files, so this one is left out. Replace it with the file that Hexo generated from it, or list it under "skip_render" or "exclude".`;
  return warning("config", { file: relativePath(".", file) }, message);
}
