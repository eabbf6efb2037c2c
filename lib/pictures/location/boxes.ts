import { type Box, findBox, freeBox, lengthOf, readBoxes } from "./box.ts";
import { latin1, slice, startsWith } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExif, cleanGpsTiff } from "./exif.ts";
import { cleanItems } from "./heif.ts";
import { cleanIptc } from "./iptc.ts";
import { isLocationField } from "./names.ts";
import type { Scan } from "./scan.ts";
import { isTiff } from "./tiff.ts";
import { isGpsLog, isGpsTrack } from "./tracks.ts";
import { cleanXmp } from "./xmp.ts";

const CONTAINERS = new Set(["moov", "trak", "udta", "ilst", "moof", "traf", "meco", "mdia", "minf"]);
const LOCATIONS = new Set(["©xyz", "@xyz", "xyz ", "loci"]);
/** Large, and of a known structure with no metadata. */
const MEDIA = new Set(["mdat", "idat", "stbl", "trun", "jp2c"]);

const XMP_UUID = "be7acfcb97a942e89c71999491e3afac";
const IPTC_UUID = "33c7a4d2b81d4723a0baf1a3e097ad38";
const C2PA_UUID = "d8fec3d61b0e483c92975828877ec481";
const CANON_UUID = "85c0b687820f11e08111f4ce462b6a48";

export function isBoxes(file: Buffer): boolean {
  return ["ftyp", "styp", "moov", "mdat", "wide", "free", "skip", "pnot", "jP  "].includes(
    latin1(file, 4, 8),
  );
}

/** Cleans an MP4, QuickTime, HEIF, AVIF or JPEG 2000 file, and returns where its boxes end. */
export function cleanBoxes(file: Buffer, scan: Scan): number {
  const boxes = readBoxes(file);
  // A second file may follow. Its offsets count from its own start.
  const second = boxes.findIndex(({ type }, i) => type === "ftyp" && i > 1);
  if (second > 0) {
    scan.spend(1000 * boxes.length);
    boxes.length = second;
  }
  cleanEach(boxes, file, scan);
  return lengthOf(boxes);
}

function cleanEach(boxes: Box[], file: Buffer, scan: Scan): void {
  for (const box of boxes) {
    scan.spend(100);
    scan.attempt(() => cleanBox(box, file, scan));
  }
}

function cleanChildren(data: Buffer, file: Buffer, scan: Scan): void {
  const boxes = readBoxes(data);
  cleanEach(boxes, file, scan);
  scan.search(data.subarray(lengthOf(boxes)));
}

function cleanBox(box: Box, file: Buffer, scan: Scan): void {
  const { type, data } = box;
  if (isGpsLog(box) || (type === "trak" && isGpsTrack(data, file)))
    scan.remains.add("a GPS track of the video");

  if (LOCATIONS.has(type) || (type === "----" && isLocationKey(findBox(data, "name")))) freeBox(box);
  else if (CONTAINERS.has(type)) cleanChildren(data, file, scan);
  else if (type === "meta") cleanMeta(data, file, scan);
  else if (type === "uuid") cleanUuid(box, file, scan);
  else if (type === "XMP_" || type === "xml ") cleanXmp(data, scan);
  else if (type === "CMT4") cleanGpsTiff(data, scan);
  else if (type === "free" || type === "skip") {
    // An editor may have left the old metadata here.
    if (scan.finds(data)) data.fill(0);
  } else if (!MEDIA.has(type)) scan.search(data);
}

function cleanMeta(data: Buffer, file: Buffer, scan: Scan): void {
  // MP4 has a version here, and QuickTime has none.
  const children = data.subarray(startsWith(data, "\0\0\0\0") ? 4 : 0);
  scan.attempt(() => cleanItems(children, file, scan));

  // Apple's values name their keys by number, from 1.
  const keys = readBoxes(findBox(children, "keys")?.subarray(8) ?? Buffer.alloc(0));
  const located = new Set<Box>();
  for (const item of readBoxes(findBox(children, "ilst") ?? Buffer.alloc(0))) {
    const key = keys[item.bytes.readUInt32BE(4) - 1];
    if (!key || !isLocationKey(key.data)) continue;
    freeBox(item);
    located.add(key);
  }
  for (const key of located) key.data.fill("-");
  cleanChildren(children, file, scan);
}

/** A key is a name such as com.apple.quicktime.location.ISO6709. */
function isLocationKey(key: Buffer | undefined): boolean {
  return key !== undefined && latin1(key, 0, 256).split(/[.\0]/).some(isLocationField);
}

function cleanUuid(box: Box, file: Buffer, scan: Scan): void {
  const uuid = slice(box.data, 0, 16).toString("hex");
  const data = box.data.subarray(16);
  if (uuid === XMP_UUID) cleanXmp(data, scan);
  else if (uuid === IPTC_UUID) cleanIptc(data, scan);
  else if (uuid === CANON_UUID) cleanChildren(data, file, scan);
  else if (uuid === C2PA_UUID) {
    if (manifestHoldsLocation(data, scan)) freeBox(box);
  } else {
    if (isTiff(data)) cleanExif(data, scan);
    scan.search(data);
  }
}
