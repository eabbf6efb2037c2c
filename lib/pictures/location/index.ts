import path from "node:path";
import { cleanBoxes, isBoxes } from "./boxes.ts";
import { startsWith } from "./bytes.ts";
import { cleanEmbedded } from "./embedded.ts";
import { cleanTiff } from "./exif.ts";
import { cleanGif } from "./gif.ts";
import { cleanJpeg } from "./jpeg.ts";
import { cleanJxl, JXL_SIGNATURE } from "./jxl.ts";
import { cleanPng, PNG_SIGNATURE } from "./png.ts";
import { cleanPsd } from "./psd.ts";
import { Scan } from "./scan.ts";
import { cleanSvg, isSvg } from "./svg.ts";
import { isTiff } from "./tiff.ts";
import { cleanWebp } from "./webp.ts";

const EXTENSIONS = new Set(
  [
    "jpg jpeg jpe jfif pjpeg pjp mpo png apng webp gif svg heic heif hif avif jxl jp2 psd",
    "tif tiff dng arw cr2 cr3 nef nrw orf pef raf rw2 srw",
    "mp4 m4v m4a mov qt 3gp 3g2 webm mkv avi",
  ].flatMap((line) => line.split(" ")),
);

/** Whether a file of this name is of a kind that may hold a location. */
export function mayHoldLocation(name: string): boolean {
  return EXTENSIONS.has(path.extname(name).slice(1).toLowerCase());
}

/**
 * `cleaned` is undefined when nothing was removed. `remains` says, as a phrase for a message, where a location is or
 * may be that cannot be removed.
 */
export function removeLocation(bytes: Buffer): { cleaned?: Buffer; remains?: string } {
  const scan = new Scan(bytes.length, cleanEmbedded);
  const copy = Buffer.from(bytes);
  const result = scan.attempt(() => cleanFile(copy, scan)) ?? copy;
  return {
    ...(!result.equals(bytes) && { cleaned: result }),
    ...(scan.remains.size > 0 && { remains: [...scan.remains].join(" and ") }),
  };
}

/** PNG and JPEG XL compress their metadata, so they are put together anew. The rest change in place, and no offset moves. */
function cleanFile(file: Buffer, scan: Scan): Buffer {
  if (startsWith(file, PNG_SIGNATURE)) return cleanPng(file, scan);
  if (startsWith(file, JXL_SIGNATURE)) return cleanJxl(file, scan);

  if (startsWith(file, "\xff\xd8\xff")) scan.search(file.subarray(cleanJpeg(file, scan)));
  else if (startsWith(file, "GIF8")) scan.search(file.subarray(cleanGif(file, scan)));
  else if (startsWith(file, "RIFF") && startsWith(file, "WEBP", 8))
    scan.search(file.subarray(cleanWebp(file, scan)));
  else if (isBoxes(file)) scan.search(file.subarray(cleanBoxes(file, scan)));
  else if (isTiff(file)) cleanTiff(file, scan);
  else if (startsWith(file, "8BPS")) cleanPsd(file, scan);
  else if (isSvg(file)) cleanSvg(file, scan);
  // An unknown format may have checksums, which a change would break.
  else if (scan.finds(file)) scan.remains.add("the metadata of a format that cannot be edited");
  return file;
}
