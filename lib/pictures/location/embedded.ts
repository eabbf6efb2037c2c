import { cleanBoxes } from "./boxes.ts";
import { latin1, startsWith } from "./bytes.ts";
import { cleanExif } from "./exif.ts";
import { cleanIptc } from "./iptc.ts";
import { cleanJpeg } from "./jpeg.ts";
import { reportPosition } from "./notations.ts";
import { cleanEmbeddedPng, PNG_SIGNATURE } from "./png.ts";
import type { Scan } from "./scan.ts";
import { isTiff } from "./tiff.ts";
import { cleanXmp } from "./xmp.ts";

interface Kind {
  signature: string;
  /** How far into the block the signature stands. */
  offset?: number;
  /** Cleans the block at the start of the bytes, and returns the length to skip. It is 0 if the match was chance. */
  clean: (bytes: Buffer, scan: Scan) => number;
}

const KINDS: Kind[] = [
  { signature: "\xff\xd8\xff", clean: (bytes, scan) => (isJpeg(bytes) ? cleanJpeg(bytes, scan) : 0) },
  { signature: PNG_SIGNATURE, clean: cleanEmbeddedPng },
  {
    signature: "ftyp",
    offset: 4,
    clean: (bytes, scan) => (bytes.readUInt32BE(0) < 256 ? cleanBoxes(bytes, scan) : 0),
  },
  {
    signature: "Exif\0\0",
    clean(bytes, scan) {
      if (isTiff(bytes.subarray(6))) cleanExif(bytes, scan);
      return 0;
    },
  },
  {
    signature: "<rdf:RDF",
    clean(bytes, scan) {
      const end = bytes.indexOf("</rdf:RDF>");
      scan.spend(end < 0 ? bytes.length : 0);
      if (end > 0) cleanXmp(bytes.subarray(0, end), scan);
      return end;
    },
  },
  // The dataset that gives the version of an IPTC record.
  { signature: "\x1c\x02\0\0\x02\0", clean: cleanIptc },
  {
    // The mobile country code in Samsung's trailer.
    signature: "MCC_Data",
    clean(bytes) {
      if (/^\d{3}$/.test(latin1(bytes, 8, 11))) bytes.write("000", 8);
      return 0;
    },
  },
];

/**
 * Cleans the pictures, videos and metadata that are found by their signatures in bytes of unknown structure. This
 * reaches thumbnails, gain maps and the video of a motion photo, however each maker points to them.
 */
export function cleanEmbedded(bytes: Buffer, scan: Scan): void {
  scan.spend(bytes.length);
  const find = ({ signature, offset = 0 }: Kind, from: number) => {
    const found = bytes.indexOf(signature, from + offset, "latin1");
    return found < 0 ? Infinity : found - offset;
  };
  const next = KINDS.map((kind) => ({ kind, at: find(kind, 0) }));
  let read = 0;
  for (;;) {
    const { kind, at } = next.reduce((a, b) => (b.at < a.at ? b : a));
    if (at === Infinity) break;
    scan.spend(2000);
    const length = scan.attempt(() => kind.clean(bytes.subarray(at), scan)) ?? 0;
    if (length > 0) {
      reportPosition(bytes.subarray(read, at), scan);
      read = at + length;
    }
    const from = Math.max(read, at + 1);
    for (const match of next) if (match.at < from) match.at = find(match.kind, from);
  }
  reportPosition(bytes.subarray(read), scan);
}

/** Three bytes match by chance, so a second segment must follow the first. */
function isJpeg(bytes: Buffer): boolean {
  if (bytes.length < 6 || !(bytes[3] === 0xdb || bytes.readUInt8(3) >= 0xe0)) return false;
  const second = 4 + bytes.readUInt16BE(4);
  return startsWith(bytes, "\xff", second) && (bytes[second + 1] ?? 0) >= 0xc0;
}
