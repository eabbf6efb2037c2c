import { groupBy } from "../../text/group.ts";
import { editJoined, latin1, md5, startsWith } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExif } from "./exif.ts";
import { cleanResources } from "./photoshop.ts";
import type { Scan } from "./scan.ts";
import { isTiff } from "./tiff.ts";
import { cleanXmp } from "./xmp.ts";

const START = 0xd8;
const END = 0xd9;
const APP0 = 0xe0;
const APP11 = 0xeb;

const EXIF = "Exif\0";
const XMP = "http://ns.adobe.com/xap/1.0/\0";
const EXTENDED_XMP = "http://ns.adobe.com/xmp/extension/\0";
const PHOTOSHOP = "Photoshop 3.0\0";

interface Segment {
  marker: number;
  data: Buffer;
}

/** Cleans one picture, and returns its length. Other pictures or a video may follow it. */
export function cleanJpeg(bytes: Buffer, scan: Scan): number {
  const { segments, end } = readSegments(bytes, scan);
  const rest = new Set(segments);
  const take = (header: string, marker?: number) =>
    [...rest]
      .filter(
        (segment) =>
          startsWith(segment.data, header) &&
          (marker ?? segment.marker) === segment.marker &&
          rest.delete(segment),
      )
      .map(({ data }) => data);

  for (const parts of groupExif(take(EXIF))) {
    editJoined(parts, (exif) => {
      cleanExif(exif, scan);
      scan.search(exif);
    });
  }
  const packets = take(XMP).map((data) => data.subarray(XMP.length));
  for (const packet of packets) cleanXmp(packet, scan);
  cleanExtendedXmp(take(EXTENDED_XMP), packets, scan);
  editJoined(
    take(PHOTOSHOP).map((data) => data.subarray(PHOTOSHOP.length)),
    (resources) => {
      cleanResources(resources, scan, cleanExif);
      scan.search(resources);
    },
  );
  cleanManifests(take("JP", APP11), scan);
  if (take("FLIR\0").length > 0) scan.remains.add("a thermal camera's own data");
  take("ICC_PROFILE\0");
  for (const { data } of rest) scan.search(data);
  return end;
}

/** The application segments and comments, which may also stand between the scans of a progressive picture. */
function readSegments(bytes: Buffer, scan: Scan): { segments: Segment[]; end: number } {
  const segments: Segment[] = [];
  let at = 2;
  while ((at = bytes.indexOf(0xff, at)) >= 0 && at + 2 <= bytes.length) {
    const marker = bytes[at + 1] ?? 0;
    if (marker === END) return { segments, end: at + 2 };
    if (marker === START) return { segments, end: at };
    // An escaped byte of the pixels, padding, or a restart marker.
    if (marker < 0xc0 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd7) || at + 4 > bytes.length) {
      at++;
      continue;
    }
    const end = at + 2 + bytes.readUInt16BE(at + 2);
    scan.spend(200);
    if (marker >= APP0) segments.push({ marker, data: bytes.subarray(at + 4, end) });
    at = end;
  }
  return { segments, end: bytes.length };
}

/** A segment with no TIFF header continues the one before it. */
function groupExif(segments: Buffer[]): Buffer[][] {
  const groups: Buffer[][] = [];
  for (const segment of segments) {
    const part = segment.subarray(EXIF.length + 1);
    const last = groups.at(-1);
    if (last && !isTiff(part)) last.push(part);
    else groups.push([part]);
  }
  return groups;
}

/** Each part has the MD5 digest of the whole, its length, and the part's offset. The main packet names the digest. */
function cleanExtendedXmp(segments: Buffer[], packets: Buffer[], scan: Scan): void {
  const parts = segments.map((data) => data.subarray(EXTENDED_XMP.length)).filter((part) => part.length > 40);
  for (const [digest, group] of groupBy(parts, (part) => latin1(part, 0, 32))) {
    group.sort((a, b) => a.readUInt32BE(36) - b.readUInt32BE(36));
    editJoined(
      group.map((part) => part.subarray(40)),
      (xmp) => {
        const before = Buffer.from(xmp);
        cleanXmp(xmp, scan);
        if (xmp.equals(before)) return;
        const renewed = md5(xmp).toString("hex").toUpperCase();
        for (const holder of [...group, ...packets]) {
          scan.spend(holder.length);
          const at = holder.indexOf(digest, 0, "latin1");
          if (at >= 0) holder.write(renewed, at);
        }
      },
    );
  }
}

/** Each part has the number of its manifest and its own number, and repeats the header of the manifest's box. */
function cleanManifests(segments: Buffer[], scan: Scan): void {
  for (const group of groupBy(segments, (data) => latin1(data, 2, 4)).values()) {
    const manifest = Buffer.concat(group.map((data) => data.subarray(16)));
    if (manifestHoldsLocation(manifest, scan)) for (const data of group) data.fill(0);
  }
}
