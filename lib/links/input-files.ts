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

/** The files in the input folder that a page may publish by linking to them. */
export class InputFiles {
  readonly #input: string;
  readonly #privateFolders: string[];
  readonly #isTemplate: (path: string) => boolean;
  readonly #found = new Map<string, FoundFile | undefined>();
  #all: string[] | undefined;
  #names: NameIndex<string> | undefined;

  /** `privateFolders` hold the site's layouts, data and output. */
  constructor(input: string, privateFolders: string[], isTemplate: (path: string) => boolean) {
    this.#input = input;
    this.#privateFolders = privateFolders.filter((folder) => isInside(input, folder));
    this.#isTemplate = isTemplate;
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
    this.#all ??= globSync(patterns, { cwd: this.#input, ignore: ["**/node_modules/**", ...folders] })
      .filter((file) => !SOURCE_FILES.test(file))
      .sort();
    return this.#all;
  }

  #refusal(file: string): Refusal | undefined {
    const input = fs.realpathSync(this.#input);
    // A symbolic link is judged by where it leads, too.
    const real = fs.realpathSync(path.join(this.#input, file));
    if (file.startsWith("../") || !isInside(input, real)) return "outside";
    for (const name of new Set([file, relativePath(input, real)])) {
      const segments = name.split("/");
      const isHidden = (segment: string): boolean =>
        segment.startsWith(".") && !(HIDDEN_MEDIA_FOLDERS.includes(segment) && mediaKind(name));
      if (segments.some(isHidden)) return "hidden";
      const isPrivate = this.#privateFolders.some((folder) => isInside(folder, path.join(this.#input, name)));
      const isDirectoryData = segments.at(-1) === `${segments.at(-2)}.json`;
      if (SOURCE_FILES.test(name) || this.#isTemplate(name) || isDirectoryData) return "source";
      if ((isPrivate || segments.includes("node_modules")) && !mediaKind(name)) return "source";
    }
    return undefined;
  }
}
