import { shortHash } from "../text/hash.ts";

/** The kinds of picture that can be resized. An SVG needs none. */
const RASTER = /\.(?:jpe?g|jfif|png|gif|webp|avif|tiff?)$/i;
/** All frames together. Decoding takes up to four bytes for each. */
export const MOST_PIXELS = 120_000_000;

/** What is known of a picture without decoding it. */
export interface Picture {
  /** Of its bytes. */
  hash: string;
  /** As it is shown, after its orientation. */
  width: number;
  height: number;
  frames: number;
  /** False for an animation that a resized copy would lose. */
  canResize: boolean;
}

export function isRaster(name: string): boolean {
  return RASTER.test(name);
}

/** The library takes 40 ms and 30 MB to load, so a site with no pictures never does. */
export async function loadSharp(): Promise<typeof import("sharp").default> {
  return (await import("sharp")).default;
}

/** Reads the header. Rejects if that is damaged. */
export async function inspectPicture(bytes: Buffer): Promise<Picture> {
  const sharp = await loadSharp();
  const header = await sharp(bytes, { limitInputPixels: false }).metadata();
  const { format, orientation = 1, pages = 1 } = header;
  const [width, height] = orientation >= 5 ? [header.height, header.width] : [header.width, header.height];
  return {
    hash: shortHash(bytes, 16),
    width,
    height,
    frames: format === "gif" || format === "webp" ? pages : 1,
    canResize: format !== "svg" && !isOtherAnimation(bytes, format),
  };
}

/** Of an animated PNG or AVIF, the library reads only the first frame. */
function isOtherAnimation(bytes: Buffer, format: string): boolean {
  if (format === "png") return bytes.subarray(0, bytes.indexOf("IDAT")).includes("acTL");
  return format === "heif" && bytes.subarray(0, bytes.readUInt32BE(0)).includes("avis");
}
