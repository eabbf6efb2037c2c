import fs from "node:fs";
import path from "node:path";
import type { Options } from "../options.ts";
import { relativePath, statOf } from "../output/files.ts";
import { readCascades, type Cascade } from "../source/cascade.ts";
import { readFields } from "../source/fields.ts";
import { MAX_SOURCE_BYTES } from "../source/limits.ts";
import { locate, type Location } from "../source/location.ts";
import { readSource } from "../source/read.ts";
import type { Fields, Source } from "../source/types.ts";
import { memoize } from "../text/memoize.ts";

const INDEX_FILE = /^(?:_?index|readme)(?:\.[\w-]+)?\.(?:md|markdown|html)$/i;

/** The parts of a folder's index page that affect the pages below it. */
export interface IndexFile extends Pick<Source, "file" | "frontMatter" | "lineOf"> {
  /** From the input folder. */
  path: string;
  location: Location;
  fields: Fields;
  cascades: Cascade[];
}

/** Reads index files from disk, as a page may be loaded before its folder's. Each is read once in a build. */
export class IndexFiles {
  readonly #input: string;
  readonly #options: Options;

  constructor({ input, options }: { input: string; options: Options }) {
    this.#input = input;
    this.#options = options;
  }

  /** The index files beside a page and above it, nearest first, without the page itself. */
  above(source: string): IndexFile[] {
    const paths = this.#pathsFrom(path.posix.dirname(source));
    return paths.filter((other) => other !== source).map(this.#read);
  }

  readonly #pathsFrom: (folder: string) => string[] = memoize((folder) => {
    const full = path.join(this.#input, folder);
    if (folder.split("/")[0] === "..") return [];
    // A virtual template has no folder.
    const names = statOf(full)?.isDirectory()
      ? fs.readdirSync(full).filter((name) => INDEX_FILE.test(name))
      : [];
    const parent = path.posix.dirname(folder);
    return [
      ...names.sort().map((name) => path.posix.join(folder, name)),
      ...(parent === folder ? [] : this.#pathsFrom(parent)),
    ];
  }, Infinity);

  readonly #read = memoize((indexPath: string): IndexFile => {
    const full = path.join(this.#input, indexPath);
    const stat = statOf(full);
    const isReadable = stat?.isFile() && stat.size <= MAX_SOURCE_BYTES;
    const source = readSource(isReadable ? fs.readFileSync(full) : "", relativePath(".", full));
    const { file, frontMatter, lineOf } = source;
    const { site, taxonomies } = this.#options;
    return {
      file,
      frontMatter,
      lineOf,
      path: indexPath,
      location: locate(indexPath, this.#options),
      fields: readFields({ source, inherited: {}, path: indexPath }, { timeZone: site.timeZone, taxonomies })
        .fields,
      cascades: readCascades(frontMatter),
    };
  }, Infinity);
}
