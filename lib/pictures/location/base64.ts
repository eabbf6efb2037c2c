import { editCopy, latin1 } from "./bytes.ts";
import type { Scan } from "./scan.ts";

const LINE_BREAK = /&#(?:x0?[AD]|1[03]);|\s/gi;

/** Cleans the JPEG and PNG pictures that XML holds as Base64, such as thumbnails and the original of a portrait. */
export function cleanBase64(xml: Buffer, scan: Scan): void {
  const text = latin1(xml);
  const starts = /(?<=["'>,\s])(?:\/9j\/|iVBORw0KGg)/g;
  const ends = /[^\w+/=\s&#;]|&(?!#)/g;
  for (let match; (match = starts.exec(text));) {
    ends.lastIndex = match.index;
    const end = ends.exec(text)?.index ?? text.length;
    starts.lastIndex = end;
    const picture = Buffer.from(text.slice(match.index, end).replace(LINE_BREAK, ""), "base64");
    const cleaned = editCopy(picture, (copy) => scan.search(copy));
    if (cleaned)
      xml.fill(" ", match.index, end).write(cleaned.toString("base64"), match.index, end - match.index);
  }
}
