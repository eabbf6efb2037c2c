import { editJoined, latin1 } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExif } from "./exif.ts";
import { cleanIptc } from "./iptc.ts";
import { cleanResources } from "./photoshop.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

const EXTENSION = 0x21;
const FRAME = 0x2c;

/** Cleans the extensions, and returns where the picture ends. */
export function cleanGif(file: Buffer, scan: Scan): number {
  let at = 13 + paletteSize(file[10]);
  while (file[at] === EXTENSION || file[at] === FRAME) {
    const isFrame = file[at] === FRAME;
    const start = isFrame ? at + 11 + paletteSize(file[at + 9]) : at + 2;
    const blocks: Buffer[] = [];
    at = start;
    for (let size; (size = file[at]); at += 1 + size)
      if (!isFrame) blocks.push(file.subarray(at + 1, at + 1 + size));
    if (!isFrame) cleanExtension(file.subarray(start, at), blocks, scan);
    at++;
  }
  return at;
}

function cleanExtension(bytes: Buffer, blocks: Buffer[], scan: Scan): void {
  scan.spend(500);
  const name = latin1(bytes, 1, 9);
  // XMP is not cut into blocks. A ramp of bytes after it leads a decoder to its end, whatever the text is.
  if (name === "XMP Data") {
    const ramp = bytes.indexOf("\x01\xff\xfe", 0, "latin1");
    return cleanXmp(bytes.subarray(12, ramp < 0 ? undefined : ramp), scan);
  }
  editJoined(blocks, (whole) => {
    const data = whole.subarray(11);
    if (name === "C2PA_GIF" && manifestHoldsLocation(data, scan)) whole.fill(0);
    else if (name === "MGK8BIM0") cleanResources(data, scan, cleanExif);
    else if (name === "MGKIPTC0") cleanIptc(data, scan);
    scan.search(whole);
  });
}

function paletteSize(flags = 0): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 7) + 1) : 0;
}
