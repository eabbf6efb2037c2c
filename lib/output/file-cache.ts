import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { statOf, writeAtomically } from "./files.ts";
import { checksumOfFile } from "./record.ts";

/** Files that are slow to make, kept between builds. Each is stored as `KEY.CHECKSUM`, so a damaged one is made again. */
export class FileCache {
  readonly #folder: string;
  #stored: Map<string, string> | undefined;

  constructor(folder: string) {
    this.#folder = folder;
  }

  /** The file's full path. */
  get(key: string): string | undefined {
    const name = this.#names.get(key);
    const file = path.join(this.#folder, name ?? "");
    return name && statOf(file) && name === `${key}.${checksumOfFile(file)}` ? file : undefined;
  }

  /** Undefined in a project that cannot be written to. */
  set(key: string, bytes: Uint8Array): string | undefined {
    const name = `${key}.${crc32(bytes)}`;
    const file = path.join(this.#folder, name);
    try {
      writeAtomically(file, [bytes]);
    } catch {
      return undefined;
    }
    this.#names.set(key, name);
    return file;
  }

  keepOnly(keys: Iterable<string>): void {
    const kept = new Set([...keys].map((key) => this.#names.get(key)));
    for (const name of this.#list())
      if (!kept.has(name)) fs.rmSync(path.join(this.#folder, name), { force: true, recursive: true });
  }

  get #names(): Map<string, string> {
    return (this.#stored ??= new Map(this.#list().map((name) => [name.replace(/\.\d+$/, ""), name])));
  }

  #list(): string[] {
    return statOf(this.#folder)?.isDirectory() ? fs.readdirSync(this.#folder) : [];
  }
}
