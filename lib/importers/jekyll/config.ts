import path from "node:path";
import { isInside, readIfPresent, relativePath, statOf } from "../../output/files.ts";
import { error, ProblemError } from "../../problems.ts";
import { isRecord, textOf } from "../../source/values.ts";
import { readConfigFile } from "../config-file.ts";
import { recordOf, textsOf, type Data } from "../data.ts";
import { firstFile } from "../files.ts";
import type { Folders } from "../types.ts";

export interface Config extends Folders {
  /** As written. */
  data: Data;
  file: string | undefined;
  /** The full path of the folder that Jekyll reads. */
  source: string;
  /** With no slash at the end, or `""`. */
  url: string;
  /** With a slash only at the start, or `""`. */
  baseurl: string;
  timeZone: string;
  permalink: string;
  /** The settings of each, by its label. `posts` is always one. */
  collections: Map<string, Data>;
  /** With a slash at the end, or `""`. */
  collectionsDir: string;
  plugins: Set<string>;
  isChirpy: boolean;
}

const CONFIG_NAMES = ["_config.yml", "_config.yaml", "_config.toml"];

/** Gems that turn plugins on by depending on them. */
const BUNDLES: [RegExp, string[]][] = [
  [/^(?:jekyll\/)?minima(?:@|$)/, ["jekyll-feed"]],
  [/minimal-mistakes/, ["jekyll-feed", "jekyll-paginate"]],
  [/chirpy/, ["jekyll-archives", "jekyll-paginate"]],
  [/^github-pages$/, ["jekyll-optional-front-matter", "jekyll-readme-index"]],
];

export function readConfig(folders: Folders): Config {
  const { root, input } = folders;
  const file = firstFile(
    [input, root].flatMap((folder) => CONFIG_NAMES.map((name) => path.join(folder, name))),
  );
  const data = file ? readConfigFile(file) : {};
  const source = sourceOf(file, data, folders);
  const themes = textsOf([data.theme, data.remote_theme]);
  const gemfile = readIfPresent(path.join(source, "Gemfile")) ?? readIfPresent(path.join(root, "Gemfile"));
  const gems = Array.from((gemfile ?? "").matchAll(/^[ \t]*gem[ (]+["']([\w-]+)/gm), ([, name = ""]) => name);
  // A fork of Chirpy names no theme.
  const isChirpy = themes.some((name) => name.includes("chirpy")) || "theme_mode" in data;
  const named = [...textsOf([data.plugins, data.gems]), ...gems];
  const bundled = BUNDLES.flatMap(([gem, plugins]) =>
    [...themes, ...gems.filter((name) => name === "github-pages")].some((name) => gem.test(name))
      ? plugins
      : [],
  );

  return {
    ...folders,
    data,
    file,
    source,
    url: urlOf(data, source),
    baseurl: baseurlOf(data),
    timeZone: timeZoneOf(data),
    permalink: textOf(data.permalink) ?? "date",
    collections: collectionsOf(data),
    collectionsDir: path.posix.join(textOf(data.collections_dir) ?? ".", "/").replace(/^\.?\//, ""),
    plugins: new Set([...named, ...bundled]),
    isChirpy,
  };
}

function sourceOf(file: string | undefined, data: Data, { root, input }: Folders): string {
  if (!file) return input;
  const written = textOf(data.source) ?? ".";
  const beside = path.resolve(path.dirname(file), written);
  const source = statOf(beside) ? beside : path.resolve(root, written);
  if ([root, input].some((folder) => folder === source || isInside(folder, source))) return source;
  const message = `source "${written}" is outside the project. Move that folder into it.`;
  throw new ProblemError([error("config", { file: relativePath(".", file) }, message)]);
}

/** GitHub Pages fills in a missing `url` from the file `CNAME`, or from the name of a user's own repository. */
function urlOf(data: Data, source: string): string {
  const domain =
    readIfPresent(path.join(source, "CNAME"))?.trim().split(/\s/)[0] ??
    /^([\w-]+)\/(\1\.github\.io)$/.exec(textOf(data.repository)?.toLowerCase() ?? "")?.[2];
  return (textOf(data.url) ?? (domain ? `https://${domain}` : "")).replace(/\/$/, "");
}

function baseurlOf(data: Data): string {
  const written = (textOf(data.baseurl) ?? "").replace(/^(?:https?:)?\/\/[^/]*/, "");
  return path.posix.join("/", written).replace(/\/$/, "");
}

/** Without a zone Jekyll takes the machine's, which is UTC on the hosts that build sites. */
function timeZoneOf(data: Data): string {
  try {
    const timeZone = textOf(data.timezone) ?? "UTC";
    return new Intl.DateTimeFormat("en", { timeZone }).resolvedOptions().timeZone;
  } catch {
    // The options report it.
    return "UTC";
  }
}

function collectionsOf({ collections }: Data): Map<string, Data> {
  const given = isRecord(collections)
    ? Object.entries(collections).map(([label, settings]) => [label, recordOf(settings)] as const)
    : textsOf(collections).map((label) => [label, {}] as const);
  return new Map<string, Data>([
    ...given,
    ["posts", { ...recordOf(recordOf(collections).posts), output: true }],
  ]);
}
