import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { isInside, relativePath, statOf } from "../output/files.ts";
import { mediaKind } from "./media.ts";
import { endingsOf, NameIndex } from "./name-index.ts";

/** Hidden folders in which editors keep a site's pictures. Their media may be published; nothing else hidden is. */
const HIDDEN_MEDIA_FOLDERS = [".assets", ".attachments", ".gitbook", ".images"];
const SOURCE_FILES =
  /\.(md|markdown|mdx|njk|liquid|11ty\.[cm]?js|11tydata\.\w+)$|(^|\/)(eleventy\.config\.\w+|almanac\.urls\.json)$/i;

export type Refusal = "outside" | "hidden" | "source";
export type FoundFile = { path: string } | { refused: Refusal };

interface Places {
  input: string;
  /** They hold the site's layouts, data and output. */
  privateFolders: string[];
  /** Further folders of files, outside the input folder. */
  fileFolders?: string[];
}

/** The files that a page may publish by linking to them. */
export class InputFiles {
  /** Those outside the input folder, by their paths from it. */
  readonly fileFolders: string[];
  readonly #input: string;
  readonly #privateFolders: string[];
  readonly #sources: ReadonlySet<string>;
  #pageFolders: Set<string> | undefined;
  readonly #found = new Map<string, FoundFile | undefined>();
  #all: string[] | undefined;
  #names: NameIndex<string> | undefined;

  /** `sources` are the paths of the site's templates. */
  constructor({ input, privateFolders, fileFolders = [] }: Places, sources: ReadonlySet<string>) {
    this.#input = input;
    this.#privateFolders = privateFolders.filter((folder) => isInside(input, folder));
    this.fileFolders = fileFolders
      .map((folder) => relativePath(input, folder))
      .filter((name) => name.startsWith("../"));
    this.#sources = sources;
  }

  /** By a path from the input folder, in composed or decomposed accents. */
  find(file: string): FoundFile | undefined {
    if (!this.#found.has(file)) {
      const spellings = [file, file.normalize("NFC"), file.normalize("NFD")];
      const present = spellings.find((spelling) => statOf(path.join(this.#input, spelling))?.isFile());
      const refused = present === undefined ? undefined : this.#refusal(present);
      this.#found.set(file, refused ? { refused } : present === undefined ? undefined : { path: present });
    }
    return this.#found.get(file);
  }

  /** By its name alone, as Obsidian finds attachments. */
  findByName(name: string, from: string): FoundFile | undefined {
    if (!this.#names) {
      this.#names = new NameIndex();
      for (const file of this.all()) {
        for (const ending of endingsOf(file.split("/"))) this.#names.add(ending, file, file);
      }
    }
    const file = this.#names.nearest(name, from);
    return file === undefined ? undefined : this.find(file);
  }

  /** Every path that a link has been looked for at, whether or not a file is there. */
  sought(): string[] {
    return [...this.#found].map(([file, found]) => (found && "path" in found ? found.path : file));
  }

  all(): string[] {
    const folders = this.#privateFolders.map((folder) => `${relativePath(this.#input, folder)}/**`);
    const patterns = ["**/*", ...HIDDEN_MEDIA_FOLDERS.map((folder) => `**/${folder}/**`)];
    const outside = (folder: string): string[] =>
      globSync("**/*", { cwd: path.join(this.#input, folder) }).map((name) => `${folder}/${name}`);
    this.#all ??= globSync(patterns, { cwd: this.#input, ignore: ["**/node_modules/**", ...folders] })
      .concat(this.fileFolders.flatMap(outside))
      .filter((file) => !SOURCE_FILES.test(file))
      .sort();
    return this.#all;
  }

  /** The folder that a file must really be in. A linked folder that holds pages is a part of the site. */
  #homeOf(file: string): string {
    this.#pageFolders ??= new Set([...this.#sources].flatMap(foldersAbove));
    const isLinkedIn = (folder: string): boolean =>
      Boolean(this.#pageFolders?.has(folder)) &&
      fs.lstatSync(path.join(this.#input, folder)).isSymbolicLink();
    return (
      foldersAbove(file).find((folder) => this.fileFolders.includes(folder) || isLinkedIn(folder)) ?? "."
    );
  }

  #refusal(file: string): Refusal | undefined {
    const home = this.#homeOf(file);
    const realHome = fs.realpathSync(path.join(this.#input, home));
    // A symbolic link is judged by where it leads, too.
    const real = fs.realpathSync(path.join(this.#input, file));
    const [base, isAtHome] = isInside(fs.realpathSync(this.#input), real)
      ? [".", !file.startsWith("../")]
      : [home, isInside(realHome, real)];
    if (!isAtHome) return "outside";
    const leadsTo = path.posix.join(base, relativePath(fs.realpathSync(path.join(this.#input, base)), real));
    for (const name of new Set([file, leadsTo])) {
      const segments = name.split("/").filter((segment) => segment !== "..");
      const isHidden = (segment: string): boolean =>
        segment.startsWith(".") && !(HIDDEN_MEDIA_FOLDERS.includes(segment) && mediaKind(name));
      if (segments.some(isHidden)) return "hidden";
      const isPrivate = this.#privateFolders.some((folder) => isInside(folder, path.join(this.#input, name)));
      const isDirectoryData = segments.at(-1) === `${segments.at(-2)}.json`;
      if (SOURCE_FILES.test(name) || this.#sources.has(name) || isDirectoryData) return "source";
      if ((isPrivate || segments.includes("node_modules")) && !mediaKind(name)) return "source";
    }
    return undefined;
  }
}

/** Nearest first. */
function foldersAbove(file: string): string[] {
  const folder = path.posix.dirname(file);
  return folder === "." || folder === file ? [] : [folder, ...foldersAbove(folder)];
}
