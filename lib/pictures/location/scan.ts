import { editCopy } from "./bytes.ts";

const MAX_DEPTH = 24;
const MAX_UNPACKED = 32 * 2 ** 20;

type Search = (bytes: Buffer, scan: Scan) => void;

/** The state of the work on one file: what could not be removed, and the limits that stop a hostile file. */
export class Scan {
  /** Phrases that complete "A location may be in …". */
  remains = new Set<string>();
  #allowance: number;
  #depth = 0;
  readonly #search: Search;

  constructor(fileSize: number, search: Search) {
    this.#allowance = 16 * fileSize + 2 * MAX_UNPACKED;
    this.#search = search;
  }

  /** Readers throw on damage. Each block is read in an attempt of its own, so that the others are still cleaned. */
  attempt<T>(read: () => T): T | undefined {
    this.#depth++;
    try {
      if (this.#depth > MAX_DEPTH) throw new RangeError("The data is nested too deeply");
      return read();
    } catch {
      this.damaged();
      // An exception is slow, and a file could be made of nothing but faults.
      this.#allowance -= 10_000;
      return undefined;
    } finally {
      this.#depth--;
    }
  }

  damaged(): void {
    this.remains.add("data that is damaged");
  }

  /** Counts bytes of work. Offsets can name the same bytes again and again, so the file's size alone is no limit. */
  spend(bytes: number): void {
    this.#allowance -= bytes;
    if (this.#allowance < 0) throw new RangeError("The data is too complex to scan");
  }

  unpack(bytes: Buffer, decompress: (bytes: Buffer, options: { maxOutputLength: number }) => Buffer): Buffer {
    // Counted before decompressing, because a stream that fails has used the time too.
    this.#allowance -= MAX_UNPACKED / 4;
    this.spend(0);
    const unpacked = decompress(bytes, { maxOutputLength: MAX_UNPACKED });
    this.spend(unpacked.length - MAX_UNPACKED / 4);
    return unpacked;
  }

  /** Cleans whatever is embedded in bytes of unknown structure. */
  search(bytes: Buffer): void {
    if (bytes.length >= 8) this.attempt(() => this.#search(bytes, this));
  }

  /** Whether bytes of unknown structure show any sign of a location. They are left as they are. */
  finds(bytes: Buffer): boolean {
    const before = this.remains;
    this.remains = new Set();
    const found = editCopy(bytes, (copy) => this.search(copy)) !== undefined || this.remains.size > 0;
    this.remains = before;
    return found;
  }
}
