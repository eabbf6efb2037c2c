import fs from "node:fs";
import path from "node:path";
import { addTo } from "../text/group.ts";
import { memoize } from "../text/memoize.ts";

/** Watches a set of paths that changes from build to build. A path need not exist yet. */
export class FileWatcher {
  readonly #onChange: (file: string) => void;
  #watchers: fs.FSWatcher[] = [];

  constructor(onChange: (file: string) => void) {
    this.#onChange = onChange;
  }

  /** Replaces the set. `files` are full paths. */
  watch(files: Iterable<string>): void {
    const byFolder = new Map<string, string[]>();
    const exists = memoize((folder: string) => fs.existsSync(folder), Infinity);
    for (let file of files) {
      // For a file in a folder that is missing, the first sign is that the folder appears.
      while (!exists(path.dirname(file)) && file !== path.dirname(file)) file = path.dirname(file);
      addTo(byFolder, path.dirname(file), path.basename(file));
    }

    const old = this.#watchers;
    this.#watchers = [...byFolder].flatMap(([folder, names]) => this.#watchFolder(folder, new Set(names)));
    for (const watcher of old) watcher.close();
  }

  /** An editor saves by replacing a file, which a watcher of the file itself would miss. */
  #watchFolder(folder: string, names: Set<string>): fs.FSWatcher[] {
    try {
      const watcher = fs.watch(folder, { persistent: false }, (_, name) => {
        if (name !== null && names.has(name)) this.#onChange(path.join(folder, name));
      });
      return [watcher.on("error", () => watcher.close())];
    } catch {
      // The folder has gone since, or the system has no more watchers to give.
      return [];
    }
  }
}
