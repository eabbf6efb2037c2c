import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";
import { type Box, lengthOf, readBoxes } from "./box.ts";
import { editCopy, latin1 } from "./bytes.ts";
import { manifestHoldsLocation } from "./c2pa.ts";
import { cleanExifItem } from "./heif.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

/** The container's signature. A bare codestream has no metadata. */
export const JXL_SIGNATURE = "\0\0\0\x0cJXL \r\n\x87\n";

/** No box of JPEG XL holds an offset in the file, so one may change its length. */
export function cleanJxl(file: Buffer, scan: Scan): Buffer {
  const boxes = readBoxes(file);
  const trailer = file.subarray(lengthOf(boxes));
  scan.search(trailer);
  return Buffer.concat([
    ...boxes.map((box) => scan.attempt(() => cleanBox(box, scan)) ?? box.bytes),
    trailer,
  ]);
}

function cleanBox(box: Box, scan: Scan): Buffer | undefined {
  if (box.type === "jxlc" || box.type === "jxlp") return undefined;
  const isCompressed = box.type === "brob";
  const type = isCompressed ? latin1(box.data, 0, 4) : box.type;
  const data = isCompressed ? scan.unpack(box.data.subarray(4), brotliDecompressSync) : box.data;
  if (type === "jumb") return manifestHoldsLocation(data, scan) ? Buffer.alloc(0) : undefined;

  const cleaned = editCopy(data, (copy) => {
    if (type === "Exif") cleanExifItem(copy, scan);
    else if (type === "xml ") cleanXmp(copy, scan);
    else scan.search(copy);
  });
  if (!cleaned) return undefined;
  const header = Buffer.from(`size${box.type}${isCompressed ? type : ""}`, "latin1");
  const body = isCompressed
    ? brotliCompressSync(cleaned, { params: { [constants.BROTLI_PARAM_QUALITY]: 5 } })
    : cleaned;
  header.writeUInt32BE(header.length + body.length);
  return Buffer.concat([header, body]);
}
