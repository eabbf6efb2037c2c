import { compareCodePoints } from "../text/compare.ts";
import { addTo } from "../text/group.ts";

export function foldName(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** Finds files by a name that several may share. The one nearest the asking file wins. */
export class NameIndex<Value> {
  /**
   * Each value is indexed under every folder above it, so a lookup takes one step for each folder above the linking
   * file.
   */
  readonly #byFolderAndName = new Map<string, { path: string; value: Value }[]>();
  readonly #winners = new Map<string, Value | undefined>();

  add(name: string, path: string, value: Value): void {
    for (const folder of foldersAbove(path))
      addTo(this.#byFolderAndName, keyOf(folder, name), { path, value });
  }

  nearest(name: string, from: string): Value | undefined {
    for (const folder of foldersAbove(from)) {
      const key = keyOf(folder, name);
      const candidates = this.#byFolderAndName.get(key);
      if (!candidates) continue;
      if (!this.#winners.has(key)) {
        candidates.sort((a, b) => depthOf(a.path) - depthOf(b.path) || compareCodePoints(a.path, b.path));
        this.#winners.set(key, candidates[0]?.value);
      }
      return this.#winners.get(key);
    }
    return undefined;
  }
}

const keyOf = (folder: string, name: string): string => `${folder}\n${foldName(name)}`;
const depthOf = (path: string): number => path.split("/").length;

/** Nearest first, ending with the root. */
function foldersAbove(path: string): string[] {
  const folders = path.split("/").slice(0, -1);
  return [...folders.map((_, index) => folders.slice(0, folders.length - index).join("/")), ""];
}

/** `a/b/c` can be asked for as `c`, `b/c` or `a/b/c`. */
export function endingsOf(segments: string[]): string[] {
  return segments.map((_, index) => segments.slice(index).join("/"));
}
