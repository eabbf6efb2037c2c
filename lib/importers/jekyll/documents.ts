import fs from "node:fs";
import { posix } from "node:path";
import { DateTime } from "luxon";
import { relativePath } from "../../output/files.ts";
import { readDate } from "../../source/dates.ts";
import type { Source } from "../../source/types.ts";
import { textOf } from "../../source/values.ts";
import { epochOf } from "../../text/dates.ts";
import { textsOf, type Data } from "../data.ts";
import { readPage } from "../files.ts";
import type { Config } from "./config.ts";
import { deepMerge } from "./defaults.ts";
import { DATED_NAME, isMarkdown, isReadmeIndex, type Entry } from "./entries.ts";
import { collectionPattern, expand, pagePattern, slugify, writtenUrl } from "./urls.ts";

/** A page, a post or a collection's document, as Jekyll sees it. */
export interface Document extends Entry {
  /** From Eleventy's input folder. */
  inputPath: string;
  source: Source;
  /** Its front matter, on top of the defaults. */
  data: Data;
  isMarkdown: boolean;
  /** That of the file that is written. */
  extension: string;
  date: DateTime | undefined;
  slug: string;
  tags: string[];
  categories: string[];
  /** Jekyll's `page.url`, which may lack the extension. */
  link: string;
  url: string;
}

/** YAML's own form of a time. Ruby takes it for UTC, unless it is in quotes. */
const YAML_TIME = /^\d{4}-\d\d?-\d\d?(?:T| +)\d\d?:\d\d:\d\d(?:\.\d*)?$/;

export function readDocument(config: Config, entry: Entry, defaults: Data): Document {
  const source = readPage(entry.file);
  const data = deepMerge(defaults, source.frontMatter);
  const { name, ext, base } = posix.parse(entry.path);
  const markdown = isMarkdown(config, base);
  const extension = markdown ? ".html" : ext;
  const folderCategories = entry.collection === "posts" ? foldersAbovePosts(config, entry) : [];
  const categories = [
    folderCategories,
    namesIn(defaults.categories),
    namesIn(data.categories),
    textsOf(data.category),
  ];
  const parts = {
    ...entry,
    inputPath: relativePath(config.input, entry.file),
    source,
    data,
    isMarkdown: markdown,
    extension,
    date: entry.collection ? dateOf(config, entry, data) : undefined,
    slug: textOf(data.slug) ?? (DATED_NAME.exec(base)?.[4] ?? name).replace(/\.+$/, ""),
    tags: data.tag ? textsOf(data.tag) : namesIn(data.tags),
    categories: [...new Set(categories.flat())],
  };
  const link = linkOf(config, parts);
  return { ...parts, link, url: writtenUrl(link, extension) };
}

/** Text is split at spaces. */
function namesIn(value: unknown): string[] {
  return typeof value === "string" ? value.split(/[ \t\n]+/).filter(Boolean) : textsOf(value);
}

function foldersAbovePosts({ collectionsDir }: Config, { path }: Entry): string[] {
  const folders = path.slice(collectionsDir.length).split("/");
  return folders.slice(
    0,
    folders.findIndex((folder) => /^_(?:posts|drafts)$/.test(folder)),
  );
}

function dateOf({ timeZone: zone }: Config, { path, file, kind }: Entry, data: Data): DateTime | undefined {
  const isUtc =
    zone !== "UTC" &&
    YAML_TIME.test(textOf(data.date) ?? "") &&
    !/^date:\s*["']/m.test(fs.readFileSync(file, "utf8"));
  const written = readDate(data.date, isUtc ? "UTC" : zone);
  if ("date" in written) return DateTime.fromMillis(epochOf(written.date, zone), { zone });

  const [year, month, day] = (DATED_NAME.exec(posix.basename(path)) ?? []).slice(1, 4).map(Number);
  if (year === undefined)
    return kind === "draft" ? DateTime.fromJSDate(fs.statSync(file).mtime, { zone }) : undefined;
  const century = year >= 100 ? 0 : year >= 69 ? 1900 : 2000;
  // Ruby reads 30 February as a day in March.
  const date = DateTime.fromObject({ year: century + year, month }, { zone }).plus({ days: (day ?? 1) - 1 });
  return date.isValid ? date : undefined;
}

function linkOf(config: Config, document: Omit<Document, "link" | "url">): string {
  const { path, collection, data, extension, slug, categories, date } = document;
  const { dir, name } = posix.parse(path);
  const own = textOf(data.permalink);
  if (!collection) {
    const basename = isReadmeIndex(config, path) ? "index" : name;
    return expand(own ?? pagePattern(config, basename, extension), {
      path: dir,
      basename,
      output_ext: extension,
    });
  }
  const joined = (names: string[]): string => [...new Set(names)].join("/");
  const values = {
    collection,
    path: posix.join(dir, name).slice(config.collectionsDir.length).replace(`_${collection}`, ""),
    name: slugify(name),
    title: slugify(slug, "pretty"),
    slug: slugify(slug),
    categories: joined(categories.map((category) => category.toLowerCase())),
    slugified_categories: joined(categories.map((category) => slugify(category))),
    output_ext: extension,
  };
  return expand(own ?? collectionPattern(config, collection), values, date ?? DateTime.now());
}

/** The URL of a file with no front matter. */
export function staticUrl(config: Config, { path, collection }: Entry): string {
  if (!collection) return `/${path}`;
  const { dir, name, ext } = posix.parse(path.slice(`${config.collectionsDir}_${collection}/`.length));
  const values = { collection, path: posix.join(dir, name), name, title: "", output_ext: "" };
  return expand(collectionPattern(config, collection), values).replace(/\/$/, "") + ext;
}

export function titleOf({ data, collection, slug }: Document): string | undefined {
  const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
  return textOf(data.title) ?? (collection && slug.split("-").map(capitalized).join(" "));
}
