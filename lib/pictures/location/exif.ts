import { latin1, startsWith } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanIptc } from "./iptc.ts";
import { cleanMakerNote, isKnownMaker } from "./maker-notes.ts";
import { cleanResources } from "./photoshop.ts";
import type { Scan } from "./scan.ts";
import { type Directory, type Entry, isTiff, Tiff } from "./tiff.ts";
import { cleanXmp } from "./xmp.ts";

const MAKE = 0x010f;
const SUB_DIRECTORIES = 0x014a;
const XMP = 0x02bc;
const IPTC = 0x83bb;
const GEO_TIE_POINT = 0x8482;
const GEO_TRANSFORMATION = 0x85d8;
const PHOTOSHOP = 0x8649;
const EXIF = 0x8769;
const GPS = 0x8825;
const MAKER_NOTE = 0x927c;
const INTEROPERABILITY = 0xa005;
const ORIGINAL_RAW_FILE = 0xc68c;
const C2PA = 0xcd41;

/** Latitude, longitude and altitude, those of the destination, and the name of the area. */
const POSITION_TAGS = new Set([0x02, 0x04, 0x06, 0x14, 0x16, 0x1c]);

/** Cleans a block of EXIF, which some writers start with JPEG's header in any format. */
export function cleanExif(block: Buffer, scan: Scan): void {
  const bytes = startsWith(block, "Exif\0") ? block.subarray(6) : block;
  if (isTiff(bytes)) scan.attempt(() => cleanDirectories(new Tiff(bytes), false, scan));
  else if (bytes.some(Boolean)) scan.damaged();
}

export function cleanTiff(file: Buffer, scan: Scan): void {
  scan.attempt(() => cleanDirectories(new Tiff(file), true, scan));
  scan.search(file);
}

/** Cleans Canon's box that is a TIFF structure with the GPS directory as its first. */
export function cleanGpsTiff(bytes: Buffer, scan: Scan): void {
  const tiff = new Tiff(bytes);
  removeGps(tiff, tiff.first, scan);
}

function cleanDirectories(tiff: Tiff, isFile: boolean, scan: Scan): void {
  const directories = readDirectories(tiff, scan);
  const entries = [...directories.values()].flatMap((directory) => directory.entries);
  const make = entries.find(({ tag }) => tag === MAKE)?.value?.toString("latin1", 0, 32) ?? "";

  // Several directories may point to one GPS directory, and all those pointers must go.
  const pointers = entries.filter(({ tag }) => tag === GPS);
  const targetOf = (pointer: Entry) => tiff.offsets(pointer)[0] ?? 0;
  const targets = [...new Set(pointers.map(targetOf))].filter(
    (offset) => offset >= 8 && !directories.has(offset),
  );
  const emptied = new Set(targets.filter((offset) => scan.attempt(() => removeGps(tiff, offset, scan))));

  const mustGo = (entry: Entry): boolean => {
    if (entry.tag === GPS) return emptied.has(targetOf(entry));
    if (entry.tag !== MAKER_NOTE || !entry.value) return cleanEntry(entry, scan);
    cleanMakerNote(entry.value, make, tiff, scan);
    // A device that knew its position may have repeated it in a form that nobody has described.
    if (emptied.size === 0 || isKnownMaker(make)) return false;
    // A raw file needs its maker notes to be developed.
    if (isFile) scan.remains.add("the camera's maker notes");
    return !isFile;
  };
  for (const directory of directories.values())
    tiff.remove(directory, new Set(directory.entries.filter(mustGo)));
}

function readDirectories(tiff: Tiff, scan: Scan): Map<number, Directory> {
  const directories = new Map<number, Directory>();
  const offsets = new Set([tiff.first]);
  for (const offset of offsets) {
    scan.spend(100);
    const directory = offset < 8 ? undefined : scan.attempt(() => tiff.directory(offset));
    if (!directory) continue;
    scan.spend(32 * directory.bytes.length);
    directories.set(offset, directory);
    for (const entry of directory.entries) {
      if (![EXIF, SUB_DIRECTORIES, INTEROPERABILITY].includes(entry.tag)) continue;
      scan.spend(8 * (entry.value?.length ?? 0));
      for (const child of tiff.offsets(entry)) offsets.add(child);
    }
    offsets.add(directory.next);
  }
  return directories;
}

/** Overwrites a GPS directory and its values. One with no position stays, as many cameras always write one. */
function removeGps(tiff: Tiff, offset: number, scan: Scan): boolean {
  const { entries, bytes } = tiff.directory(offset);
  scan.spend(entries.reduce((sum, { value }) => sum + 400 + (value?.length ?? 0), 0));
  if (!entries.some((entry) => POSITION_TAGS.has(entry.tag) && isSet(entry))) return false;
  for (const { value } of entries) value?.fill(0);
  if (entries.some(({ tag, value }) => POSITION_TAGS.has(tag) && !value)) scan.damaged();
  bytes.fill(0);
  return true;
}

function isSet({ type, value }: Entry): boolean {
  const isFraction = type === 5 || type === 10;
  return !value || value.some((byte, i) => byte !== 0 && !(isFraction && i % 8 >= 4));
}

/** Cleans the metadata inside an entry, and returns whether the whole entry must go. */
function cleanEntry({ tag, value }: Entry, scan: Scan): boolean {
  if (!value) return false;
  if (tag === XMP) cleanXmp(value, scan);
  else if (tag === IPTC && latin1(value, 0, 4) !== "8BIM") cleanIptc(value, scan);
  else if (tag === IPTC || tag === PHOTOSHOP) cleanResources(value, scan, cleanExif);
  else if (tag === GEO_TIE_POINT || tag === GEO_TRANSFORMATION)
    scan.remains.add("the map coordinates of a GeoTIFF");
  else if (tag === ORIGINAL_RAW_FILE) scan.remains.add("the original raw file inside it");
  return tag === C2PA && manifestHoldsLocation(value, scan);
}
