import { findBox, readBoxes } from "./box.ts";
import { editJoined, latin1, readNumber } from "./bytes.ts";
import { cleanExif } from "./exif.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

type Clean = (bytes: Buffer, scan: Scan) => void;

/** Cleans the items of metadata in a HEIF or AVIF file. `meta` has the boxes that describe them and say where they are. */
export function cleanItems(meta: Buffer, file: Buffer, scan: Scan): void {
  const info = findBox(meta, "iinf");
  const locations = findBox(meta, "iloc");
  if (!info || !locations) return;
  const cleaners = readCleaners(info, scan);
  for (const { id, method, extents } of readLocations(locations, scan)) {
    const clean = cleaners.get(id);
    if (!clean) continue;
    const source = [file, findBox(meta, "idat")][method];
    scan.spend(meta.length);
    if (!source) {
      scan.damaged();
      continue;
    }
    const parts = extents.map(([start, length]) =>
      source.subarray(start, length ? start + length : undefined),
    );
    for (const part of parts) scan.spend(part.length);
    scan.attempt(() => editJoined(parts, (item) => clean(item, scan)));
  }
}

/** The block starts with the offset of its TIFF header. */
export function cleanExifItem(item: Buffer, scan: Scan): void {
  const start = 4 + item.readUInt32BE(0);
  // Some writers leave the offset out.
  cleanExif(item.subarray(start < item.length ? start : 0), scan);
  scan.search(item);
}

function readCleaners(info: Buffer, scan: Scan): Map<number, Clean> {
  const cleaners = new Map<number, Clean>();
  for (const { data } of readBoxes(info.subarray(info[0] === 0 ? 6 : 8))) {
    const version = data.readUInt8(0);
    const idSize = version < 3 ? 2 : 4;
    const id = readNumber(data, 4, idSize);
    const type = version < 2 ? "mime" : latin1(data, 6 + idSize, 10 + idSize);
    const [, mediaType = "", encoding] = latin1(data, (version < 2 ? 6 : 10) + idSize).split("\0", 3);
    if (type === "Exif") cleaners.set(id, cleanExifItem);
    else if (type === "mime" && encoding) scan.remains.add("its compressed XMP");
    else if (type === "mime" && mediaType.includes("xml")) cleaners.set(id, cleanXmp);
    else if (["mime", "jpeg", "uri "].includes(type)) cleaners.set(id, (item) => scan.search(item));
  }
  return cleaners;
}

function* readLocations(
  table: Buffer,
  scan: Scan,
): Generator<{ id: number; method: number; extents: [number, number][] }> {
  let at = 0;
  const read = (size: number) => readNumber(table, (at += size) - size, size);
  const version = read(4) >>> 24;
  const sizes = read(2);
  const [offsetSize, lengthSize, baseSize] = [sizes >> 12, (sizes >> 8) & 15, (sizes >> 4) & 15];
  const indexSize = version > 0 ? sizes & 15 : 0;
  const idSize = version < 2 ? 2 : 4;
  for (let left = read(idSize); left > 0; left--) {
    const id = read(idSize);
    const method = version > 0 ? read(2) & 15 : 0;
    const isInAnotherFile = read(2) !== 0;
    const base = read(baseSize);
    const extents = Array.from({ length: read(2) }, (): [number, number] => {
      scan.spend(100);
      read(indexSize);
      return [base + read(offsetSize), read(lengthSize)];
    });
    if (!isInAnotherFile) yield { id, method, extents };
  }
}
