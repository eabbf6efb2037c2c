import { cleanBase64 } from "./base64.ts";
import { latin1 } from "./bytes.ts";
import type { Scan } from "./scan.ts";
import { cleanXmp } from "./xmp.ts";

export function isSvg(file: Buffer): boolean {
  const start = latin1(file, 0, 4096);
  return /^(?:\xef\xbb\xbf)?\s*</.test(start) && start.includes("<svg");
}

/** Cleans the metadata and the photos inside a drawing. What it draws, a map perhaps, is the author's content. */
export function cleanSvg(file: Buffer, scan: Scan): void {
  let end = 0;
  for (let start; (start = file.indexOf("<rdf:RDF", end)) >= 0;) {
    end = file.indexOf("</rdf:RDF>", start);
    if (end < 0) break;
    cleanXmp(file.subarray(start, end), scan);
  }
  cleanBase64(file, scan);
}
