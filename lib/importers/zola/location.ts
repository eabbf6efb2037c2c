import { posix } from "node:path";
import { textOf } from "../../source/values.ts";
import type { Data } from "../data.ts";
import { folderUrl } from "../urls.ts";
import type { Config, Language } from "./config.ts";
import { pathSlug } from "./slugs.ts";

const DATED_NAME =
  /^(\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d))?)(?:\s?[_-](.+))?/;

/** What Zola makes of a Markdown file's path and front matter. */
export interface Location {
  /** A bundle is an `index.md`, which owns the files around it. */
  kind: "section" | "bundle" | "page";
  language: Language;
  /** The folder of the section that would hold it, or a section's own. The top one is `"."`. */
  folder: string;
  url: string;
  slug: string;
  /** From the name of the file or the bundle. */
  date?: string;
}

/** Undefined for a file that Zola takes for neither a page nor a section. */
export function locate(file: string, frontMatter: Data, config: Config): Location | undefined {
  const [ownFolder, stem] = [posix.dirname(file), posix.basename(file, ".md")];
  const [first, ...others] = config.languages;
  const suffixed = others.find(({ code }) => stem.endsWith(`.${code}`));
  const [language, name] = suffixed ? [suffixed, stem.slice(0, -suffixed.code.length - 1)] : [first, stem];
  const urlOf = (...segments: string[]): string => posix.join(language.root, ...segments, "/");
  if (name === "_index")
    return { kind: "section", language, folder: ownFolder, url: urlOf(ownFolder), slug: "" };
  if (/^(?:_index)?\./.test(name)) return undefined;

  const isInBundle = ownFolder !== "." && /^index(?:\.|$)/.test(name);
  const folder = isInBundle ? posix.dirname(ownFolder) : ownFolder;
  const written = name === "index" ? posix.basename(ownFolder) : name;
  const [, date, undated] = DATED_NAME.exec(written) ?? [];
  const usual = config.slugify.keepsDates ? written : (undated ?? written);
  const slug = pathSlug(textOf(frontMatter.slug) ?? usual, config.slugify.paths);
  const path = textOf(frontMatter.path);
  const url = path === undefined ? urlOf(folder, slug) : folderUrl(path);
  return { kind: isInBundle ? "bundle" : "page", language, folder, url, slug, date };
}

/** An alias starts from the site's root, with or without a slash. */
export const aliasUrl = (alias: string): string =>
  folderUrl(alias).slice(0, alias.endsWith(".html") ? -1 : undefined);
