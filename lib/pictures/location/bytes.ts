import { createHash } from "node:crypto";

/** One character for each byte, so that an index in the text is an offset in the bytes. */
export function latin1(bytes: Buffer, start = 0, end = bytes.length): string {
  return bytes.toString("latin1", start, end);
}

export function startsWith(bytes: Buffer, signature: string, at = 0): boolean {
  return latin1(bytes, at, at + signature.length) === signature;
}

/** A view like `subarray`'s, which throws rather than be shorter than asked. */
export function slice(bytes: Buffer, start: number, length: number): Buffer {
  if (start < 0 || length < 0 || start + length > bytes.length) throw new RangeError("The data ends early");
  return bytes.subarray(start, start + length);
}

/** An unsigned number of up to 8 bytes. */
export function readNumber(bytes: Buffer, at: number, size: number, littleEndian = false): number {
  if (size === 0) return 0;
  if (size === 8) return Number(littleEndian ? bytes.readBigUInt64LE(at) : bytes.readBigUInt64BE(at));
  return littleEndian ? bytes.readUIntLE(at, size) : bytes.readUIntBE(at, size);
}

/** Edits in place a block that is stored in several parts. */
export function editJoined(parts: Buffer[], edit: (whole: Buffer) => void): void {
  const whole = Buffer.concat(parts);
  edit(whole);
  let at = 0;
  for (const part of parts) at += whole.copy(part, 0, at, at + part.length);
}

/** The edited copy, or undefined if the edit changed nothing. */
export function editCopy(bytes: Buffer, edit: (copy: Buffer) => void): Buffer | undefined {
  const copy = Buffer.from(bytes);
  edit(copy);
  return copy.equals(bytes) ? undefined : copy;
}

export function md5(bytes: Buffer): Buffer {
  return createHash("md5").update(bytes).digest();
}
