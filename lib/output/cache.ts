import { createHash } from "node:crypto";
import fs from "node:fs";
import { statOf, writeAtomically } from "./files.ts";

const KEY_LENGTH = 28;
const SIZE_LENGTH = 4;

/**
 * Results by a hash of what made them, kept between builds. The file is a checksum, then a key, a size and
 * the text for each. The checksum covers the version too, so a damaged or outdated file is ignored.
 */
export class ContentCache {
  readonly #file: string;
  readonly #version: () => string;
  /** As bytes, which stay out of the garbage collector's way until they are wanted. */
  #stored: Map<string, Buffer> | undefined;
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
    const value = this.#used.get(key) ?? (this.#stored ??= this.#load()).get(key)?.toString();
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
    let size = KEY_LENGTH;
    for (const value of this.#used.values()) size += KEY_LENGTH + SIZE_LENGTH + Buffer.byteLength(value);

    const bytes = Buffer.alloc(size);
    let at = KEY_LENGTH;
    for (const [key, value] of this.#used) {
      at += bytes.write(key, at);
      const length = bytes.write(value, at + SIZE_LENGTH);
      at = bytes.writeUInt32LE(length, at) + length;
    }
    bytes.write(this.#checksumOf(bytes));
    try {
      writeAtomically(this.#file, bytes);
    } catch {
      // A project that cannot be written to builds without a cache.
    }
  }

  #load(): Map<string, Buffer> {
    const stored = new Map<string, Buffer>();
    const bytes = statOf(this.#file)?.isFile() ? fs.readFileSync(this.#file) : undefined;
    if (!bytes || bytes.toString("latin1", 0, KEY_LENGTH) !== this.#checksumOf(bytes)) return stored;

    for (let at = KEY_LENGTH; at < bytes.length; ) {
      const start = at + KEY_LENGTH + SIZE_LENGTH;
      const end = start + bytes.readUInt32LE(at + KEY_LENGTH);
      stored.set(bytes.toString("latin1", at, at + KEY_LENGTH), bytes.subarray(start, end));
      at = end;
    }
    return stored;
  }

  #checksumOf(bytes: Buffer): string {
    return createHash("sha1").update(this.#version()).update(bytes.subarray(KEY_LENGTH)).digest("base64");
  }
}
