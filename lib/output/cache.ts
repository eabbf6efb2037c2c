import { hash } from "node:crypto";
import { encodeBlocks, readBlocks } from "./cache-file.ts";
import { writeAtomically } from "./files.ts";

/** Results by a hash of what made them, kept between builds. A damaged or outdated file is ignored. */
export class ContentCache {
  readonly #file: string;
  readonly #version: () => string;
  #stored: Map<string, string> | undefined;
  readonly #used = new Map<string, string>();
  #changed = false;

  /** `version` must change whenever the same input could give another result. */
  constructor(file: string, version: () => string) {
    this.#file = file;
    this.#version = version;
  }

  keyOf(...parts: string[]): string {
    return hash("sha1", parts.join("\0"), "base64");
  }

  get(key: string): string | undefined {
    const value = this.#used.get(key) ?? (this.#stored ??= this.#load()).get(key);
    if (value !== undefined) this.#used.set(key, value);
    return value;
  }

  set(key: string, value: string): string {
    this.#used.set(key, value);
    this.#changed = true;
    return value;
  }

  /** Keeps only what was used, so that the file does not grow for ever. */
  save(): void {
    if (!this.#changed) return;
    this.#changed = false;
    try {
      writeAtomically(this.#file, encodeBlocks(this.#used, this.#version()));
    } catch {
      // A project that cannot be written to builds without a cache.
    }
  }

  #load(): Map<string, string> {
    try {
      return new Map(readBlocks(this.#file, this.#version()));
    } catch {
      return new Map();
    }
  }
}
