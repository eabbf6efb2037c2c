import { isAscii } from "node:buffer";
import fs from "node:fs";
import { crc32 } from "node:zlib";
import { reusedBuffer } from "./reused-buffer.ts";

// The file is a row of blocks. Each has its size and checksum, a line that lists keys and lengths, and the texts.
const HEADER_BYTES = 8;
/** A block is read as one string, of which its texts are slices. The garbage collector never copies one so large. */
const BLOCK_LENGTH = 500_000;

type Entry = [key: string, text: string];

/** The checksums cover `version` too. Each block is good only until the next is asked for. */
export function* encodeBlocks(entries: Iterable<Entry>, version: string): Generator<Buffer> {
  const room = reusedBuffer();
  for (const group of inGroups(entries)) {
    const index = `${JSON.stringify(group.map(([key, text]) => [key, text.length]))}\n`;
    const texts = [index, ...group.map(([, text]) => text)];
    const block = room(HEADER_BYTES + 3 * texts.reduce((length, text) => length + text.length, 0));
    const end = texts.reduce((at, text) => at + block.write(text, at), HEADER_BYTES);
    block.writeUInt32LE(end - HEADER_BYTES, 0);
    block.writeUInt32LE(crc32(block.subarray(HEADER_BYTES, end), crc32(version)), 4);
    yield block.subarray(0, end);
  }
}

/** Stops at a block that is damaged, or of another version. */
export function* readBlocks(file: string, version: string): Generator<Entry> {
  const room = reusedBuffer();
  const header = Buffer.alloc(HEADER_BYTES);
  const descriptor = fs.openSync(file, "r");
  try {
    const { size } = fs.fstatSync(descriptor);
    while (fs.readSync(descriptor, header) === HEADER_BYTES && header.readUInt32LE(0) < size) {
      const block = room(header.readUInt32LE(0));
      const bytes = block.subarray(0, fs.readSync(descriptor, block));
      if (bytes.length === 0 || crc32(bytes, crc32(version)) !== header.readUInt32LE(4)) return;
      yield* entriesIn(bytes.toString(isAscii(bytes) ? "latin1" : "utf8"));
    }
  } finally {
    fs.closeSync(descriptor);
  }
}

function* inGroups(entries: Iterable<Entry>): Generator<Entry[]> {
  let group: Entry[] = [];
  let length = 0;
  for (const entry of entries) {
    group.push(entry);
    length += entry[1].length;
    if (length < BLOCK_LENGTH) continue;
    yield group;
    [group, length] = [[], 0];
  }
  if (group.length > 0) yield group;
}

function* entriesIn(block: string): Generator<Entry> {
  let at = block.indexOf("\n") + 1;
  for (const [key, length] of JSON.parse(block.slice(0, at)) as [string, number][])
    yield [key, block.slice(at, (at += length))];
}
