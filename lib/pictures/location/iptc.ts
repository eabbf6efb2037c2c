import { latin1, readNumber } from "./bytes.ts";
import { isLocationKeyword } from "./names.ts";
import type { Scan } from "./scan.ts";

const KEYWORD = 25;
/** The code and name of the content's location, city, sub-location, state, and the code and name of the country. */
const PLACES = new Set([26, 27, 90, 92, 95, 100, 101]);

/** Closes up the datasets that name no place, and pads the end with zeros. Returns the length that was read. */
export function cleanIptc(bytes: Buffer, scan: Scan): number {
  let read = 0;
  let written = 0;
  while (bytes[read] === 0x1c && read + 5 <= bytes.length) {
    const declared = bytes.readUInt16BE(read + 3);
    const extraSize = declared & 0x8000 ? declared & 0x7fff : 0;
    const start = read + 5 + extraSize;
    if (extraSize > 4 || start > bytes.length) break;
    const end = Math.min(
      bytes.length,
      start + (extraSize ? readNumber(bytes, read + 5, extraSize) : declared),
    );
    const number = bytes[read + 1] === 2 ? bytes.readUInt8(read + 2) : 0;
    const isPlace = PLACES.has(number) && /[^\0 ]/.test(latin1(bytes, start, Math.min(end, start + 256)));
    const isTag = number === KEYWORD && isLocationKeyword(latin1(bytes, start, Math.min(end, start + 32)));
    if (!isPlace && !isTag) written += bytes.copy(bytes, written, read, end);
    read = end;
  }
  bytes.fill(0, written, read);
  scan.spend(read);
  return read;
}
