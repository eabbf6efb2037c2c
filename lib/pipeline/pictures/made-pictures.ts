import os from "node:os";
import pLimit from "p-limit";
import type { Copy } from "../../output/copies.ts";
import type { FileCache } from "../../output/file-cache.ts";

const FOLDER = "almanac/pictures/";
/** Such a name is proof that Almanac made the file. */
export const MADE_PICTURES = `${FOLDER}${"[0-9a-f]".repeat(16)}-*.{webp,png}`;

/** Resized copies and social cards. A name holds a hash of all that the picture is made from, so each is made once. */
export class MadePictures {
  readonly #cache: FileCache;
  readonly #recipes = new Map<string, () => Promise<Buffer>>();
  readonly #running = new Map<string, Promise<Copy>>();
  /** Runs work that holds a whole picture in memory. */
  readonly inTurn = pLimit(os.availableParallelism() + 1);

  constructor(cache: FileCache) {
    this.#cache = cache;
  }

  /** Says how a picture would be made, and gives its path from the output folder. */
  plan(hash: string, ending: string, make: () => Promise<Buffer>): string {
    const name = `${FOLDER}${hash}-${ending}`;
    this.#recipes.set(name, make);
    return name;
  }

  /** Undefined for a name that was never planned. */
  get(name: string): Promise<Copy> | undefined {
    const make = this.#recipes.get(name);
    if (!make) return undefined;
    const running = this.#running.get(name) ?? this.inTurn(() => this.#make(keyOf(name), make));
    this.#running.set(name, running);
    return running.finally(() => this.#running.delete(name));
  }

  /** Empties the cache of all others. */
  keepOnly(names: Iterable<string>): void {
    this.#cache.keepOnly([...names].map(keyOf));
  }

  async #make(key: string, make: () => Promise<Buffer>): Promise<Copy> {
    const cached = this.#cache.get(key);
    if (cached) return { from: cached };
    const bytes = await make();
    const stored = this.#cache.set(key, bytes);
    return stored ? { from: stored } : { text: bytes };
  }
}

const keyOf = (name: string): string => name.slice(FOLDER.length);
