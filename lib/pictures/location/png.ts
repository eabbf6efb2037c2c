import { crc32, deflateSync, inflateSync } from "node:zlib";
import { editCopy, latin1, startsWith } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExif } from "./exif.ts";
import { cleanIptc } from "./iptc.ts";
import { isLocationField } from "./names.ts";
import { cleanResources } from "./photoshop.ts";
import type { Scan } from "./scan.ts";
import { isTiff } from "./tiff.ts";
import { cleanXmp } from "./xmp.ts";

export const PNG_SIGNATURE = "\x89PNG\r\n\x1a\n";

const DROP = Buffer.alloc(0);

export function cleanPng(file: Buffer, scan: Scan): Buffer {
  const { parts, end } = cleanChunks(file, scan);
  const trailer = file.subarray(end);
  scan.search(trailer);
  return Buffer.concat([...parts, trailer]);
}

/** Cleans a picture that must keep its length, because it is inside another file. Returns that length. */
export function cleanEmbeddedPng(bytes: Buffer, scan: Scan): number {
  const { parts, end } = cleanChunks(bytes, scan);
  const cleaned = Buffer.concat(parts);
  if (cleaned.length > end) scan.remains.add("a picture inside it");
  else cleaned.copy(bytes.fill(0, 0, end));
  return end;
}

function cleanChunks(bytes: Buffer, scan: Scan): { parts: Buffer[]; end: number } {
  const parts = [bytes.subarray(0, 8)];
  let at = 8;
  for (let type = ""; type !== "IEND" && at + 12 <= bytes.length;) {
    const chunk = bytes.subarray(at, at + 12 + bytes.readUInt32BE(at));
    if (chunk.length < 12 + bytes.readUInt32BE(at) && !startsWith(chunk, "IDAT", 4)) scan.damaged();
    type = latin1(chunk, 4, 8);
    const data = scan.attempt(() => cleanChunk(type, chunk.subarray(8, 8 + chunk.readUInt32BE(0)), scan));
    if (data !== DROP) parts.push(data ? writeChunk(type, data) : chunk);
    at += chunk.length;
  }
  return { parts, end: at };
}

/** The new data of a chunk, or undefined if it stays as it is. */
function cleanChunk(type: string, data: Buffer, scan: Scan): Buffer | undefined {
  if (["IDAT", "fdAT", "iCCP", "PLTE"].includes(type)) return undefined;
  if (["tEXt", "zTXt", "iTXt"].includes(type)) return cleanText(type, data, scan);
  if (type === "caBX") return manifestHoldsLocation(data, scan) ? DROP : undefined;
  if (type.toLowerCase() === "zxif") scan.remains.add("its compressed EXIF");
  return editCopy(data, (copy) => {
    if (type.toLowerCase() === "exif") cleanExif(copy, scan);
    scan.search(copy);
  });
}

function cleanText(type: string, data: Buffer, scan: Scan): Buffer | undefined {
  const afterZero = (from: number) => data.indexOf(0, from) + 1 || data.length;
  let start = afterZero(0);
  const keyword = latin1(data, 0, start - 1);
  // ImageMagick copies each field to a chunk of its own, such as exif:GPSLatitude.
  if (isLocationField(keyword.slice(keyword.lastIndexOf(":") + 1))) return DROP;

  const isCompressed = type === "zTXt" || (type === "iTXt" && data[start] === 1);
  if (type === "zTXt") start++;
  // Two flags, the language and the translated keyword.
  if (type === "iTXt") start = afterZero(afterZero(start + 2));
  const text = isCompressed ? scan.unpack(data.subarray(start), inflateSync) : data.subarray(start);
  const cleaned = editCopy(text, (copy) => {
    if (keyword === "XML:com.adobe.xmp") cleanXmp(copy, scan);
    else if (keyword.startsWith("Raw profile type ")) cleanRawProfile(keyword, copy, scan);
    else scan.search(copy);
  });
  return (
    cleaned &&
    Buffer.concat([data.subarray(0, start), isCompressed ? deflateSync(cleaned, { level: 9 }) : cleaned])
  );
}

/** ImageMagick writes a block of metadata as its name, its length, and lines of hexadecimal digits. */
function cleanRawProfile(keyword: string, text: Buffer, scan: Scan): void {
  const header = /^\n[^\n]*\n *\d+\n/.exec(latin1(text, 0, 128))?.[0];
  if (!header) return scan.damaged();
  const lines = latin1(text, header.length);
  const cleaned = editCopy(Buffer.from(lines.replace(/\s/g, ""), "hex"), (profile) => {
    if (keyword.endsWith("xmp")) return cleanXmp(profile, scan);
    if (isTiff(profile)) cleanExif(profile, scan);
    else if (profile[0] === 0x1c) cleanIptc(profile, scan);
    else cleanResources(profile.subarray(startsWith(profile, "Photoshop") ? 14 : 0), scan, cleanExif);
    scan.search(profile);
  });
  if (!cleaned) return;
  const digits = cleaned.toString("hex");
  let at = 0;
  text.write(
    lines.replace(/\S+/g, (line) => digits.slice(at, (at += line.length))),
    header.length,
    "latin1",
  );
}

function writeChunk(type: string, data: Buffer): Buffer {
  const chunk = Buffer.alloc(12 + data.length);
  chunk.writeUInt32BE(data.length);
  chunk.write(type, 4, "latin1");
  data.copy(chunk, 8);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, -4)), chunk.length - 4);
  return chunk;
}
