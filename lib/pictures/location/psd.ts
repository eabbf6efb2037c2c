import { cleanExif } from "./exif.ts";
import { cleanResources } from "./photoshop.ts";
import type { Scan } from "./scan.ts";

export function cleanPsd(file: Buffer, scan: Scan): void {
  // The resources follow the header and the colour table.
  const at = 30 + file.readUInt32BE(26);
  cleanResources(file.subarray(at + 4, at + 4 + file.readUInt32BE(at)), scan, cleanExif);
  scan.search(file);
}
