import { createHash } from "node:crypto";
import { posix } from "node:path";
import type { DateTime } from "luxon";
import { permalinkPath } from "../../source/paths.ts";
import { textOf } from "../../source/values.ts";
import { decodeUrl } from "../../text/urls.ts";
import { recordOf, type Data } from "../data.ts";
import { folderUrl } from "../urls.ts";
import type { Settings } from "./config.ts";
import { POSTS_FOLDER } from "./files.ts";
import { slugize } from "./slugize.ts";
import { categoriesOf, termSlug } from "./terms.ts";

const TOKEN = /:(\w*[a-z\d])/gi;
/** Luxon's format for each token that comes from the date. */
const DATE_TOKENS = new Map([
  ["year", "yyyy"],
  ["month", "MM"],
  ["day", "dd"],
  ["i_month", "M"],
  ["i_day", "d"],
  ["hour", "HH"],
  ["minute", "mm"],
  ["second", "ss"],
]);
const IN_FILE_NAMES = new Map([
  ["year", String.raw`\d{4}`],
  ["month", String.raw`\d\d`],
  ["day", String.raw`\d\d`],
  ["i_month", String.raw`\d\d?`],
  ["i_day", String.raw`\d\d?`],
  ["hash", String.raw`[\da-f]{12}`],
]);

export const withoutExtension = (name: string): string => name.replace(/\.[^./]+$/, "");

/** Reads a post's path by the pattern `new_post_name`. Its `title` is the post's slug, with any folders. */
export function fileNameReader(
  pattern: string,
): (name: string) => Record<string, string> & { title: string } {
  const tokens: string[] = [];
  const source = withoutExtension(pattern)
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(TOKEN, (_, token: string) => {
      tokens.push(token);
      return `(${IN_FILE_NAMES.get(token) ?? ".+?"})`;
    });
  const expression = new RegExp(`^${source}$`);
  return (name) => {
    const stem = withoutExtension(name.replace(POSTS_FOLDER, ""));
    const values = expression.exec(stem)?.slice(1) ?? [];
    return { title: slugize(stem), ...Object.fromEntries(values.map((value, at) => [tokens[at]!, value])) };
  };
}

export interface PostFacts {
  slug: string;
  date: DateTime;
  data: Data;
}

/** Fills in the pattern `permalink`. The slug stands in for each token that is `missing` a value. */
export function fillPermalink(settings: Settings, post: PostFacts): { path: string; missing: string[] } {
  const missing: string[] = [];
  const path = settings.permalink.replace(TOKEN, (_, token: string) => {
    const value = valueOf(token, post, settings);
    if (value === undefined) missing.push(token);
    return value ?? post.slug;
  });
  return { path, missing };
}

function valueOf(token: string, { slug, date, data }: PostFacts, settings: Settings): string | undefined {
  const format = DATE_TOKENS.get(token);
  if (format) return date.toFormat(format);
  switch (token) {
    case "title":
    case "slug":
      return slug;
    case "name":
      return posix.basename(slug);
    case "post_title":
      return slugize(textOf(data.title) ?? "", 1);
    case "timestamp":
      return String(date.toUnixInteger());
    case "hash":
      return createHash("sha1").update(`${slug}${date.toUnixInteger()}`).digest("hex").slice(0, 12);
    case "category": {
      const last = categoriesOf(data).at(-1);
      return last ? termSlug(settings, "categories", last) : settings.default_category;
    }
    case "layout":
      return textOf(data.layout) ?? "post";
    default:
      return textOf(data[token]) ?? textOf(recordOf(settings.permalink_defaults)[token]);
  }
}

/** The URL at which a server has one of Hexo's paths. */
export function urlOf(path: string): string {
  return permalinkPath(path).replace(/\/index\.html$/, "/");
}

/** Of the list of all posts. */
export function homeUrl({ index_generator }: Settings): string {
  return folderUrl(textOf(recordOf(index_generator).path) ?? "");
}

export function pageUrl(name: string, permalink: unknown): string {
  const path = textOf(permalink);
  if (path === undefined) return urlOf(`${withoutExtension(name)}.html`);
  return urlOf(decodeUrl(path.endsWith("/") || posix.extname(path) ? path : `${path}.html`));
}

/** A post's full address as Hexo writes it, which is its id in feeds. */
export function feedId({ url, pretty_urls, post_asset_folder }: Settings, path: string): string | undefined {
  if (!URL.canParse(url)) return undefined;
  const { trailing_index, trailing_html } = recordOf(pretty_urls);
  let end = post_asset_folder === true && !path.endsWith(".html") ? `${path}/` : path;
  if (trailing_index === false) end = end.replace(/index\.html$/, "");
  if (trailing_html === false) end = end.replace(/(?<!index)\.html$/, "");
  const address = url.replace(/\/$/, "") + `/${end}`.replace(/\/{2,}/g, "/");
  return new URL(address).href;
}
