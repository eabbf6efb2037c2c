import fs from "node:fs";
import path from "node:path";
import { statOf } from "../output/files.ts";
import type { Project } from "../pipeline/project.ts";

/** Under `--incremental`, Eleventy copies only the file that has changed. This restores the others if they are deleted. */
export class LostCopies {
  /** Those that were seen in the output at their source's size, so no filter of the site's leaves them out. */
  readonly #seen = new Set<string>();

  /** `copied` maps an output path to a path from the input folder. */
  restore({ input, output }: Project, copied: ReadonlyMap<string, string>): void {
    for (const [name, source] of copied) {
      const [from, to] = [path.join(input, source), path.join(output, name)];
      const copy = statOf(to);
      if (copy && !this.#seen.has(name) && copy.size === statOf(from)?.size) this.#seen.add(name);
      if (!copy && this.#seen.has(name)) fs.cpSync(from, to);
    }
  }
}
