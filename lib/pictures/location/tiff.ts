import { latin1, readNumber, slice } from "./bytes.ts";

export interface Entry {
  tag: number;
  type: number;
  /** Undefined if it lies outside the data. */
  value: Buffer | undefined;
  /** The entry's row in its directory. */
  row: Buffer;
}

/** An IFD. */
export interface Directory {
  entries: Entry[];
  next: number;
  bytes: Buffer;
}

/** The size of one value, by the number of its type. */
const SIZES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];

/** TIFF, BigTIFF, and the raw formats of Olympus and Panasonic. */
export function isTiff(bytes: Buffer): boolean {
  return ["II*\0", "MM\0*", "II+\0", "MM\0+", "IIRO", "IIRS", "MMOR", "IIU\0"].includes(latin1(bytes, 0, 4));
}

/** The structure that TIFF files, EXIF and most maker notes share. */
export class Tiff {
  readonly bytes: Buffer;
  readonly #littleEndian: boolean;
  readonly #offsetSize: number;
  readonly #countSize: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.#littleEndian = bytes[0] === 0x49;
    const isBig = this.#read(bytes, 2, 2) === 43;
    this.#offsetSize = isBig ? 8 : 4;
    this.#countSize = isBig ? 8 : 2;
  }

  get first(): number {
    return this.#read(this.bytes, this.#offsetSize, this.#offsetSize);
  }

  directory(offset: number): Directory {
    const rowSize = 4 + 2 * this.#offsetSize;
    const start = offset + this.#countSize;
    const rows = slice(this.bytes, start, this.#read(this.bytes, offset, this.#countSize) * rowSize);
    const entries = Array.from({ length: rows.length / rowSize }, (_, i) =>
      this.#entry(slice(rows, i * rowSize, rowSize)),
    );
    const end = start + rows.length + this.#offsetSize;
    const next =
      end > this.bytes.length ? 0 : this.#read(this.bytes, end - this.#offsetSize, this.#offsetSize);
    return { entries, next, bytes: this.bytes.subarray(offset, end) };
  }

  /** The offsets of the directories that an entry points to. */
  offsets({ type, value }: Entry): number[] {
    const size = type >= 16 ? 8 : type === 3 ? 2 : 4;
    return value
      ? Array.from({ length: value.length / size }, (_, i) => this.#read(value, i * size, size))
      : [];
  }

  /** Takes entries out of a directory and overwrites their values. No other value moves. */
  remove({ entries, bytes }: Directory, removed: Set<Entry>): void {
    if (removed.size === 0) return;
    const kept = entries.filter((entry) => !removed.has(entry));
    const count = Buffer.alloc(this.#countSize);
    count.writeUInt16BE(kept.length, count.length - 2);
    if (this.#littleEndian) count.reverse();
    const next = bytes.subarray(count.length + entries.length * (4 + 2 * this.#offsetSize));
    const rewritten = Buffer.concat([count, ...kept.map(({ row }) => row), next], bytes.length);
    for (const { value } of removed) value?.fill(0);
    rewritten.copy(bytes);
  }

  #entry(row: Buffer): Entry {
    const type = this.#read(row, 2, 2);
    const length = (SIZES[type] ?? 0) * this.#read(row, 4, this.#offsetSize);
    const field = 4 + this.#offsetSize;
    const entry = { tag: this.#read(row, 0, 2), type, row };
    if (length <= this.#offsetSize) return { ...entry, value: slice(row, field, length) };
    const offset = this.#read(row, field, this.#offsetSize);
    const isInside = offset >= 8 && offset + length <= this.bytes.length;
    return { ...entry, value: isInside ? slice(this.bytes, offset, length) : undefined };
  }

  #read(bytes: Buffer, at: number, size: number): number {
    return readNumber(bytes, at, size, this.#littleEndian);
  }
}
