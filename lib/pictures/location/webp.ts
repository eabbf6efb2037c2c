import { latin1 } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExif } from "./exif.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

const PIXELS = new Set(["VP8 ", "VP8L", "ALPH", "ANMF", "ICCP"]);

/** Cleans the chunks, and returns where they end. */
export function cleanWebp(file: Buffer, scan: Scan): number {
  let at = 12;
  while (at + 8 <= file.length) {
    const type = latin1(file, at, at + 4);
    const size = file.readUInt32LE(at + 4);
    const data = file.subarray(at + 8, at + 8 + size);
    if (type === "EXIF") cleanExif(data, scan);
    if (type === "XMP " || type === "XMP\0") cleanXmp(data, scan);
    else if (type === "C2PA" && manifestHoldsLocation(data, scan))
      file.fill(0, at + 8, at + 8 + data.length).write("JUNK", at);
    else if (!PIXELS.has(type)) scan.search(data);
    // What claims to be longer than the file may be a trailer instead.
    if (data.length < size) break;
    at += 8 + size + (size % 2);
  }
  return at;
}
