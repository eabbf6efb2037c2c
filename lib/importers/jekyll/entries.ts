import fs from "node:fs";
import path from "node:path";
import { isInside, relativePath, statOf } from "../../output/files.ts";
import { textOf } from "../../source/values.ts";
import { isOff, isOn, recordOf, textsOf } from "../data.ts";
import type { Config } from "./config.ts";

/** A file that Jekyll reads. */
export interface Entry {
  /** From the source folder. */
  path: string;
  /** A full path. */
  file: string;
  kind: "page" | "post" | "draft" | "document" | "static";
  /** The label of its collection. */
  collection?: string;
}

const DEFAULT_EXCLUDES = [
  "gemfiles",
  "Gemfile",
  "node_modules",
  "vendor/bundle/",
  "vendor/cache/",
  "vendor/gems/",
  "vendor/ruby/",
];
/** What a site gains by moving to Eleventy, and so has never excluded. */
const PROJECT_FILE =
  /^(?:eleventy\.config\.\w+|package(?:-lock)?\.json|yarn\.lock|pnpm-[\w-]+\.yaml|bun\.lockb?|almanac\.urls\.json|vendor\/eleventy-plugin-almanac-[^/]+\.tgz)$/;
const NEVER_READ = new Set(["node_modules", ".git", "_theme"]);
const SPECIAL = /^[._#~]|~$/;
const REPOSITORY_FILE =
  /^(?:readme|licen[cs]e|copying|code_of_conduct|contributing|issue_template|pull_request_template)\.[^./]+$/i;
export const DATED_NAME = /^(\d{2,4})-(\d{1,2})-(\d{1,2})-(.*)\.[^.]+$/;

/** Matches the start of a path. In `exclude` a star crosses folders, and in a scope it does not. */
export function globPattern(glob: string, star: string): string {
  return glob.replace(/\*\*\/|\*+|\[[^\][]*\]|[?.+^$(){}|\\[\]]/g, (part) => {
    if (part === "**/") return star === ".*" ? ".*/" : "(?:.*/)?";
    if (part.startsWith("*")) return star;
    if (part === "?") return ".";
    return /^\[[!^]?(?:\w|\d-\d|[a-z]-z|A-Z|[._])+\]$/.test(part)
      ? part.replace("[!", "[^")
      : part.replace(/\W/g, "\\$&");
  });
}

/** A folder's path ends in a slash. As in Jekyll, a pattern also matches any path that starts with it. */
function matcherFor(written: string[]): (name: string) => boolean {
  const patterns = written.map((pattern) => pattern.replace(/^\.?\//, "")).filter(Boolean);
  const globs = new RegExp(`^(?:${patterns.map((glob) => globPattern(glob, ".*")).join("|")})/?$`);
  return (name) => globs.test(name) || patterns.some((pattern) => name.startsWith(pattern));
}

export function isMarkdown({ data }: Config, name: string): boolean {
  const extensions = (textOf(data.markdown_ext) ?? "markdown,mkdown,mkdn,mkd,md")
    .toLowerCase()
    .split(/ ?, ?/);
  return extensions.includes(path.extname(name).slice(1).toLowerCase());
}

/** Whether a file is really in the project, once symbolic links are followed. */
export function isInProject({ root, input }: Config, file: string): boolean {
  if (!statOf(file)) return false;
  const real = fs.realpathSync(file);
  return [root, input].some((folder) => isInside(fs.realpathSync(folder), real));
}

function hasFrontMatter(file: string): boolean {
  const [start, handle] = [Buffer.alloc(64), fs.openSync(file, "r")];
  fs.readSync(handle, start);
  fs.closeSync(handle);
  return /^\uFEFF?---[ \t]*\r?\n/.test(start.toString());
}

/** Every file that Jekyll would read, in the order of their paths. */
export function findEntries(config: Config, output: string | undefined): Entry[] {
  const { data, source, collections, collectionsDir } = config;
  const includes = data.include === undefined ? [".htaccess"] : textsOf(data.include);
  const isIncluded = matcherFor(includes);
  const isExcluded = matcherFor(
    [...DEFAULT_EXCLUDES, ...textsOf(data.exclude)].filter((each) => !includes.includes(each)),
  );
  const outputs = [output, path.resolve(source, textOf(data.destination) ?? "_site")];
  const labels = new Map([...collections.keys()].map((label) => [`${collectionsDir}_${label}/`, label]));
  const isPlainPage = plainPageTester(config);
  const entries: Entry[] = [];

  function add(name: string, file: string, collection: string | undefined): void {
    const entry = { path: name, file, collection };
    if (collection === "drafts") entries.push({ ...entry, kind: "draft", collection: "posts" });
    else if (collection === "posts") {
      if (DATED_NAME.test(path.basename(name))) entries.push({ ...entry, kind: "post" });
    } else if (hasFrontMatter(file)) entries.push({ ...entry, kind: collection ? "document" : "page" });
    else entries.push({ ...entry, kind: !collection && isPlainPage(name) ? "page" : "static" });
  }

  function walk(folder: string, collection: string | undefined, above: string[]): void {
    const real = fs.realpathSync(path.join(source, folder));
    // A symbolic link may lead back up.
    if (above.includes(real)) return;
    for (const base of fs.readdirSync(real).sort()) {
      const file = path.join(source, folder, base);
      const link = fs.lstatSync(file);
      const stats = link.isSymbolicLink() ? (isInProject(config, file) ? statOf(file) : undefined) : link;
      if (!stats || NEVER_READ.has(base) || outputs.includes(file) || base.endsWith(".")) continue;
      const name = folder + base + (stats.isDirectory() ? "/" : "");
      const holdsPosts = /(?:^|\/)_(posts|drafts)\/$/.exec(name)?.[1];
      const label = collection
        ? undefined
        : name.startsWith(collectionsDir)
          ? (holdsPosts ?? labels.get(name))
          : undefined;
      const isWanted = isIncluded(base) || includes.includes(name) || includes.includes(folder + base);
      // Among posts, Jekyll looks only at the start of the whole path and of the file's name.
      const isDeepFolder =
        collection === "posts" && stats.isDirectory() && !folder.endsWith("_posts/") && !base.startsWith(".");
      const isSpecial = SPECIAL.test(base) && !label && !isDeepFolder && name !== collectionsDir;
      if (!isWanted && (isSpecial || isExcluded(name))) continue;
      if (stats.isDirectory()) walk(name, collection ?? label, [...above, real]);
      else if (stats.isFile() && !PROJECT_FILE.test(relativePath(config.root, file)))
        add(name, file, collection);
    }
  }
  if (statOf(source)?.isDirectory()) walk("", undefined, []);

  // A file that `include` names is read even from a folder that is not.
  const found = new Set(entries.map(({ file }) => file));
  for (const file of new Set(includes.map((name) => path.join(source, name)))) {
    if (!found.has(file) && isInside(source, file) && statOf(file)?.isFile() && isInProject(config, file))
      add(relativePath(source, file), file, undefined);
  }
  return entries;
}

/** Whether GitHub Pages makes this file the page of its folder. */
export function isReadmeIndex(config: Config, name: string): boolean {
  const isEnabled =
    config.plugins.has("jekyll-readme-index") && !isOff(recordOf(config.data.readme_index).enabled);
  if (!isEnabled || !/(?:^|\/)readme\.[^./]+$/i.test(name) || !isMarkdown(config, name)) return false;
  return !fs.readdirSync(path.join(config.source, name, "..")).some((other) => /^index\.\w+$/.test(other));
}

/** Whether a file with no front matter is a page all the same. */
function plainPageTester(config: Config): (name: string) => boolean {
  const { enabled = true } = recordOf(config.data.optional_front_matter);
  const isOptional = config.plugins.has("jekyll-optional-front-matter") && isOn(enabled);
  const includes = textsOf(config.data.include);
  return (name) =>
    isReadmeIndex(config, name) ||
    (isOptional && isMarkdown(config, name) && (!REPOSITORY_FILE.test(name) || includes.includes(name)));
}
