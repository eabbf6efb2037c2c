import { createHash } from "node:crypto";
import { readSealed, writeSealed } from "./files.ts";

interface Stored {
  version: string;
  entries: [string, string][];
}

/** Results by a hash of what made them, kept between builds. A damaged or outdated file is ignored. */
export class ContentCache {
  readonly #file: string;
  readonly #version: () => string;
  #stored: Map<string, string> | undefined;
  #used = new Map<string, string>();
  #changed = false;

  /** `version` must change whenever the same input could give another result. */
  constructor(file: string, version: () => string) {
    this.#file = file;
    this.#version = version;
  }

  keyOf(...parts: string[]): string {
    return createHash("sha1").update(parts.join("\0")).digest("base64");
  }

  get(key: string): string | undefined {
    const value = this.#used.get(key) ?? (this.#stored ??= this.#load()).get(key);
    if (value !== undefined) this.#used.set(key, value);
    return value;
  }

  set(key: string, value: string): void {
    this.#used.set(key, value);
    this.#changed = true;
  }

  /** Keeps only what was used, so that the file does not grow for ever. */
  save(): void {
    if (!this.#changed) return;
    writeSealed(this.#file, { version: this.#version(), entries: [...this.#used] } satisfies Stored);
    this.#changed = false;
  }

  #load(): Map<string, string> {
    const stored = readSealed(this.#file) as Stored | undefined;
    return new Map(stored?.version === this.#version() ? stored.entries : []);
  }
}
