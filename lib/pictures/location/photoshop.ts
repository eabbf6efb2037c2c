import { latin1, md5 } from "./bytes.ts";
import { cleanIptc } from "./iptc.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

const IPTC = 0x0404;
const EXIF = [0x0422, 0x0423];
const XMP = 0x0424;
const IPTC_DIGEST = 0x0425;

/** Cleans Photoshop's image resources. They can hold EXIF, which can hold them, so its cleaner is passed in. */
export function cleanResources(
  bytes: Buffer,
  scan: Scan,
  cleanExif: (bytes: Buffer, scan: Scan) => void,
): void {
  scan.spend(bytes.length);
  const resources = scan.attempt(() => readResources(bytes)) ?? [];
  const digest = resources.find(({ id }) => id === IPTC_DIGEST)?.data;
  for (const { id, data } of resources) {
    if (id === IPTC) {
      // Editors take a stale digest to mean that the IPTC data overrules the XMP.
      const isCurrent = digest?.equals(md5(data));
      cleanIptc(data, scan);
      if (digest && isCurrent) md5(data).copy(digest);
    } else if (id === XMP) cleanXmp(data, scan);
    else if (EXIF.includes(id)) cleanExif(data, scan);
  }
}

function readResources(bytes: Buffer): { id: number; data: Buffer }[] {
  const resources = [];
  let at = 0;
  while (at + 12 <= bytes.length && /^(?:8BIM|PHUT|DCSR|AgHg|MeSa)$/.test(latin1(bytes, at, at + 4))) {
    const nameSize = (bytes.readUInt8(at + 6) + 2) & ~1;
    const size = bytes.readUInt32BE(at + 6 + nameSize);
    const start = at + 10 + nameSize;
    resources.push({ id: bytes.readUInt16BE(at + 4), data: bytes.subarray(start, start + size) });
    at = start + size + (size % 2);
  }
  return resources;
}
