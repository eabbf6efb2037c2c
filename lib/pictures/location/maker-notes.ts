import { startsWith } from "./bytes.ts";
import type { Scan } from "./scan.ts";
import { Tiff } from "./tiff.ts";

const NIKON_LOCATION = 0x39;
/** Location, country, state, city, landmark and a second city. */
const PANASONIC_PLACES = [0x67, 0x69, 0x6b, 0x6d, 0x6f, 0x80];

/** Whether the notes of this maker are well described, with no location but those below. Apple's are needed for HDR. */
export function isKnownMaker(make: string): boolean {
  return /^(?:apple|canon|fujifilm|nikon|olympus|om digital|panasonic|pentax|ricoh imaging|sony)/i.test(make);
}

/** Blanks the names of places, which some cameras look up in a map of their own. */
export function cleanMakerNote(note: Buffer, make: string, exif: Tiff, scan: Scan): void {
  scan.spend(note.length);
  const blank = (tiff: Tiff, offset: number, tags: number[], header = 0) => {
    const { entries, bytes } = tiff.directory(offset);
    scan.spend(32 * bytes.length);
    for (const { tag, value } of entries) {
      if (!value || !tags.includes(tag)) continue;
      scan.spend(value.length);
      // Panasonic writes dashes where it knows no place.
      if (value.subarray(header).some((byte) => byte > 0x2d)) value.subarray(header).fill(0);
    }
  };
  scan.attempt(() => {
    if (startsWith(note, "Nikon\0\x02")) {
      const tiff = new Tiff(note.subarray(10));
      blank(tiff, tiff.first, [NIKON_LOCATION], 4);
    } else if (
      startsWith(note, "Panasonic\0") ||
      (startsWith(note, "LEICA\0\0\0") && /^LEICA\0/.test(make))
    ) {
      const header = startsWith(note, "LEICA") ? 8 : 12;
      blank(exif, note.byteOffset - exif.bytes.byteOffset + header, PANASONIC_PLACES);
    }
  });
}
