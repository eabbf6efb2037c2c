import { createHash } from "node:crypto";
import fs from "node:fs";
import { crc32 } from "node:zlib";
import { statOf, writeAtomically } from "./files.ts";

const KEY_LENGTH = 28;
const NUMBER_LENGTH = 10;
const ENTRIES_AT_A_TIME = 100;

const padded = (number: number): string => String(number).padStart(NUMBER_LENGTH);

/**
 * Results by a hash of what made them, kept between builds. The file holds a key, a size and the text
 * for each, then a checksum. That covers the version too, so a damaged or outdated file is ignored.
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
    return parts.reduce((hash, part) => hash.update(part).update("\0"), createHash("sha1")).digest("base64");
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
    try {
      writeAtomically(this.#file, this.#parts());
    } catch {
      // A project that cannot be written to builds without a cache.
    }
  }

  /** A little at a time, as a build's memory is at its peak by now. */
  *#parts(): Generator<Buffer> {
    let checksum = crc32(this.#version());
    const entries = [...this.#used];
    for (let start = 0; start < entries.length; start += ENTRIES_AT_A_TIME) {
      const lines = entries
        .slice(start, start + ENTRIES_AT_A_TIME)
        .map(([key, text]) => key + padded(Buffer.byteLength(text)) + text);
      const part = Buffer.concat(lines.map((line) => Buffer.from(line)));
      checksum = crc32(part, checksum);
      yield part;
    }
    yield Buffer.from(padded(checksum));
  }

  #load(): Map<string, Buffer> {
    const stored = new Map<string, Buffer>();
    if (!statOf(this.#file)?.isFile()) return stored;
    const file = fs.readFileSync(this.#file);
    const bytes = file.subarray(0, -NUMBER_LENGTH);
    if (file.toString("latin1", bytes.length) !== padded(crc32(bytes, crc32(this.#version())))) return stored;

    for (let at = 0; at < bytes.length;) {
      const start = at + KEY_LENGTH + NUMBER_LENGTH;
      const end = start + Number(bytes.toString("latin1", at + KEY_LENGTH, start));
      stored.set(bytes.toString("latin1", at, at + KEY_LENGTH), bytes.subarray(start, end));
      at = end;
    }
    return stored;
  }
}
