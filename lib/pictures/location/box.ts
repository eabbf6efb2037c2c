import { latin1, readNumber } from "./bytes.ts";

/** The unit of MP4, QuickTime, HEIF, AVIF, JPEG 2000 and JPEG XL files. */
export interface Box {
  type: string;
  /** The header and the data. */
  bytes: Buffer;
  data: Buffer;
}

/** The boxes at the start of the bytes, up to the first thing that is not one. */
export function readBoxes(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let at = 0; at + 8 <= bytes.length;) {
    const declared = bytes.readUInt32BE(at);
    const header = declared === 1 ? 16 : 8;
    if (at + header > bytes.length) break;
    const size = declared === 1 ? readNumber(bytes, at + 8, 8) : declared || bytes.length - at;
    const type = latin1(bytes, at + 4, at + 8);
    const isOpenEnded = declared === 0 || at + size > bytes.length;
    if (size < header || (isOpenEnded && !/^(?:mdat|moov|meta|udta|jxl[cp]|jp2c|Exif|xml |brob)$/.test(type)))
      break;
    boxes.push({ type, bytes: bytes.subarray(at, at + size), data: bytes.subarray(at + header, at + size) });
    at += size;
  }
  return boxes;
}

export function lengthOf(boxes: Box[]): number {
  return boxes.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** The data of the first box along a path of types. */
export function findBox(bytes: Buffer, ...path: string[]): Buffer | undefined {
  return path.reduce<Buffer | undefined>(
    (parent, wanted) => parent && readBoxes(parent).find(({ type }) => type === wanted)?.data,
    bytes,
  );
}

/** Turns a box into empty space, which readers skip. */
export function freeBox({ bytes, data }: Box): void {
  bytes.write("free", 4);
  data.fill(0);
}
