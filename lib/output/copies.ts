import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import { flatCopy } from "../text/flatten.ts";
import { statOf } from "./files.ts";
import { checksumOfFile, matchesClaim, type Claim } from "./record.ts";
import { reusedBuffer } from "./reused-buffer.ts";

/** What to put into a file: another file's bytes, or a text. */
export type Copy = { from: string; edit?: Edit } | { text: string | Uint8Array };

/** A change to the bytes that are copied, with the size and checksum of its result. */
interface Edit {
  apply: (bytes: Buffer) => Buffer;
  size: number;
  checksum: number;
}

/** Writes a file, and gives what the record needs to know it again. `known` is what the record has of it so far. */
export function writeCopy(
  file: string,
  copy: Copy,
  known?: Claim,
): Pick<Claim, "size" | "checksum" | "time"> {
  if ("text" in copy) {
    const bytes = typeof copy.text === "string" ? encode(copy.text) : copy.text;
    const [size, checksum] = [bytes.length, crc32(bytes)];
    const isSame = known?.checksum === checksum && known.size === size && known.time !== undefined;
    if (isSame && statOf(file)?.mtimeMs === known.time) return { size, checksum, time: known.time };
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, bytes);
    return { size, checksum, time: statOf(file)?.mtimeMs };
  }

  const [source, target] = [fs.statSync(copy.from), statOf(file)];
  if (copy.edit) {
    const { apply, size, checksum } = copy.edit;
    if (target && known?.checksum === checksum && matchesClaim(file, target, known))
      return { size, checksum, time: target.mtimeMs };
    fs.rmSync(file, { force: true });
    return writeCopy(file, { text: apply(fs.readFileSync(copy.from)) });
  }

  // A copy carries its source's time, so any difference means another file or another version.
  const isCurrent = source.size === target?.size && Math.abs(source.mtimeMs - target.mtimeMs) < 1;
  if (!isCurrent) {
    fs.rmSync(file, { force: true });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.copyFileSync(copy.from, file);
    fs.utimesSync(file, source.atimeMs / 1000, source.mtimeMs / 1000);
  }
  const checksum =
    (isCurrent && known?.time === target.mtimeMs ? known.checksum : undefined) ?? checksumOfFile(file);
  return { size: source.size, checksum, time: statOf(file)?.mtimeMs };
}

const room = reusedBuffer();

/** The bytes are valid until the next call. */
function encode(text: string): Buffer {
  const buffer = room(3 * text.length);
  // A page's string shares pieces with other pages. Reading it directly would flatten it into a permanent copy.
  return buffer.subarray(0, buffer.write(flatCopy(text)));
}

/** Whether `file` holds what `copy` would put there, with or without its edit. */
export function isSameAs(file: string, copy: Copy): boolean {
  if (!statOf(file)?.isFile()) return false;
  if ("text" in copy) return checksumOfFile(file) === crc32(copy.text);
  if (statOf(file)?.size === copy.edit?.size && checksumOfFile(file) === copy.edit?.checksum) return true;
  return statOf(file)?.size === statOf(copy.from)?.size && checksumOfFile(file) === checksumOfFile(copy.from);
}

/** As where the output folder is the input folder. */
export function isOwnSource(file: string, copy: Copy): boolean {
  return (
    "from" in copy &&
    statOf(file) !== undefined &&
    fs.realpathSync.native(file) === fs.realpathSync.native(copy.from)
  );
}
