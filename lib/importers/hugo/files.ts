import { posix } from "node:path";
import { isInside, relativePath } from "../../output/files.ts";
import { warning, type Problem } from "../../problems.ts";
import type { Folders, ImportedFile } from "../types.ts";
import type { Language } from "./languages.ts";
import { filesOf, type Mounts } from "./mounts.ts";
import { keyOf } from "./paths.ts";

const PAGE = /\.(?:md|markdown|mdown|html)$/i;
const OTHER_MARKUP = /\.(?:htm|org|ad|adoc|asciidoc|pdc|pandoc|rst)$|(?:^|\/)_content(?:\.[\w-]+)?\.gotmpl$/i;
/** Hidden files, editors' backups, and what belongs to Eleventy. */
const SKIPPED = /(?:^|\/)[.#]|~(?:\/|$)|\.(?:njk|11ty(?:data)?\.\w+)$|^_(?:includes|data)\//;

/** A file in Hugo's `content`. */
export interface ContentFile {
  /** A full path. */
  file: string;
  language: Language;
  folders: string[];
  /** A page's has no extension or language. */
  name: string;
}

export interface ContentFiles {
  pages: ContentFile[];
  resources: ContentFile[];
  problems: Problem[];
}

export function findContent(folders: Folders, mounts: Mounts, languages: Language[]): ContentFiles {
  const { input } = folders;
  const byKey = new Map(languages.map((language) => [language.key, language]));
  const found: ContentFiles = { pages: [], resources: [], problems: [] };
  const warn = (file: string, message: string): number =>
    found.problems.push(warning("config", { file: relativePath(".", file) }, message));
  const seen = new Set<string>();

  // One language's folder may lie inside another's.
  for (const mount of mounts.content.toSorted((a, b) => b.source.length - a.source.length)) {
    const files = filesOf(mount, folders).filter(
      ({ file, name }) => !SKIPPED.test(name) && !mounts.isIgnored(file),
    );
    if (files.length > 0 && mount.source !== input && !isInside(input, mount.source)) {
      warn(
        mount.source,
        "these pages are outside the input folder, so they are left out. Set --input to a folder that contains them.",
      );
      continue;
    }
    for (const { file, name: path } of files) {
      if (seen.has(file)) continue;
      seen.add(file);
      const { dir, name: stem, base } = posix.parse(path);
      const suffix = byKey.get(posix.extname(stem).slice(1).toLowerCase());
      const language = suffix ?? byKey.get(mount.language ?? "") ?? languages[0]!;
      const place = { file, language, folders: dir.split("/").filter(Boolean) };
      if (language.isDisabled) continue;
      if (PAGE.test(base)) found.pages.push({ ...place, name: suffix ? posix.parse(stem).name : stem });
      else if (OTHER_MARKUP.test(base))
        warn(file, "Almanac reads only Markdown and HTML, so this file is left out. Convert it to Markdown.");
      else found.resources.push({ ...place, name: base });
    }
  }
  return { ...found, pages: withoutBundled(found.pages) };
}

/** An `index.md` at the top is the home page, and bundles nothing. */
export const isLeafBundle = ({ name, folders }: ContentFile): boolean =>
  name.toLowerCase() === "index" && folders.length > 0;

export const isBranch = (file: ContentFile): boolean => /^_?index$/i.test(file.name) && !isLeafBundle(file);

/** The other Markdown files of a leaf bundle are parts of its page, with no URL of their own. */
function withoutBundled(pages: ContentFile[]): ContentFile[] {
  const placeOf = ({ language }: ContentFile, folders: string[]): string => language.key + keyOf(folders);
  const placesOf = (files: ContentFile[]): Set<string> =>
    new Set(files.map((file) => placeOf(file, file.folders)));
  const [bundles, branches] = [placesOf(pages.filter(isLeafBundle)), placesOf(pages.filter(isBranch))];
  return pages.filter((page) => {
    const above = isLeafBundle(page) ? page.folders.slice(0, -1) : page.folders;
    return above
      .map((_, depth) => placeOf(page, above.slice(0, depth + 1)))
      .every((place) => !bundles.has(place) || branches.has(place));
  });
}

export function findStaticFiles(folders: Folders, mounts: Mounts): ImportedFile[] {
  // Of two files with one URL, the later is written.
  return mounts.static
    .toReversed()
    .flatMap((mount) => filesOf(mount, folders))
    .map(({ file, name }) => ({ from: file, url: `/${name}` }));
}
