import path from "node:path";
import { error, ProblemError } from "../../problems.ts";
import { itemsOf, textOf } from "../../source/values.ts";
import { placeOfSetting, readConfigFile } from "../config-file.ts";
import { recordOf, textsOf, type Data } from "../data.ts";
import { firstFile } from "../files.ts";
import { globPattern } from "./globs.ts";
import { pathSlug, type Strategy } from "./slugs.ts";

export interface Taxonomy {
  name: string;
  /** Its name among Almanac's taxonomies, which can have no spaces. */
  key: string;
  /** From the language's root, with a slash at its end. */
  path: string;
  isRendered: boolean;
  hasFeeds: boolean;
  /** As written, with `paginate_by` and `paginate_path`. */
  data: Data;
}

export interface Language {
  code: string;
  root: string;
  title?: string;
  description?: string;
  hasFeeds: boolean;
  feedNames: string[];
  taxonomies: Taxonomy[];
}

export interface Config {
  file?: string;
  data: Data;
  /** With no slash at its end. Undefined if it is no full address. */
  baseUrl?: string;
  /** The default one comes first. */
  languages: [Language, ...Language[]];
  slugify: Record<"paths" | "taxonomies" | "anchors", Strategy> & { keepsDates: boolean };
  /** The folder of the theme, from the root. */
  theme?: string;
  ignoredContent: RegExp[];
  ignoredStatic: RegExp[];
}

/** Under today's key, or under those of versions before 0.19 and 0.11. */
export const wantsFeeds = (data: Data): boolean =>
  [data.generate_feeds, data.generate_feed, data.generate_rss, data.feed, data.rss].includes(true);

const strategyOf = (value: unknown): Strategy => (value === "safe" || value === "off" ? value : "on");

export function readConfig(root: string): Config {
  const file = firstFile(["zola.toml", "config.toml"].map((name) => path.join(root, name)));
  const data = file ? readConfigFile(file) : {};
  const slugify = recordOf(data.slugify);
  const [baseUrl = "", theme] = [textOf(data.base_url), textOf(data.theme)];
  return {
    file,
    data,
    baseUrl: /^https?:\/\//i.test(baseUrl) ? baseUrl.replace(/\/$/, "") : undefined,
    languages: readLanguages(data),
    slugify: {
      paths: strategyOf(slugify.paths),
      taxonomies: strategyOf(slugify.taxonomies),
      anchors: strategyOf(slugify.anchors),
      keepsDates: slugify.paths_keep_dates === true,
    },
    theme: theme && !theme.includes("..") ? `themes/${theme}` : undefined,
    ignoredContent: file ? readGlobs(file, data, "ignored_content") : [],
    ignoredStatic: file ? readGlobs(file, data, "ignored_static") : [],
  };
}

/** A glob that cannot be read stops the build, as it may be there to hide a file. */
function readGlobs(file: string, data: Data, key: string): RegExp[] {
  return textsOf(data[key]).map((glob) => {
    const pattern = globPattern(glob);
    if (pattern) return pattern;
    const place = placeOfSetting(file, key);
    throw new ProblemError([
      error("config", place, `"${glob}" in ${key} is not a valid glob. Close its brackets.`),
    ]);
  });
}

function readLanguages(site: Data): Config["languages"] {
  const first = textOf(site.default_language) ?? "en";
  // Before 0.14 the languages were a list, and each taxonomy named its own.
  const tables = new Map(
    Array.isArray(site.languages)
      ? site.languages.map(recordOf).map((table) => [textOf(table.code) ?? first, table])
      : Object.entries(recordOf(site.languages)).map(([code, table]) => [code, recordOf(table)]),
  );
  const read = (code: string): Language => {
    const data = { ...(code === first && site), ...tables.get(code) };
    const names = textsOf(data.feed_filenames ?? data.feed_filename ?? site.feed_filename);
    const taxonomies = [
      ...itemsOf(site.taxonomies).filter((each) => (recordOf(each).lang ?? first) === code),
      ...itemsOf(tables.get(code)?.taxonomies),
    ];
    return {
      code,
      root: code === first ? "/" : `/${code}/`,
      title: textOf(data.title),
      description: textOf(data.description),
      hasFeeds: wantsFeeds(data),
      feedNames: names.length > 0 ? names : ["generate_rss" in site ? "rss.xml" : "atom.xml"],
      taxonomies: taxonomies.flatMap((each) => readTaxonomy(recordOf(each), site)),
    };
  };
  return [read(first), ...[...tables.keys()].filter((code) => code !== first).map(read)];
}

function readTaxonomy(data: Data, site: Data): Taxonomy[] {
  const name = textOf(data.name);
  if (!name) return [];
  const slug = pathSlug(name, strategyOf(recordOf(site.slugify).taxonomies));
  const key = name.replace(/[^\p{L}\p{N}_-]+/gu, "-").replace(/^(?=\P{L})/u, "by-");
  const folder = path.posix.join(".", textOf(site.taxonomy_root) ?? "", slug, "/");
  return [{ name, key, path: folder, isRendered: data.render !== false, hasFeeds: wantsFeeds(data), data }];
}
