import { loadSharp, MOST_PIXELS, type Picture } from "./picture.ts";

/** Part of each copy's name. Change it with the settings below, so that no cache keeps an old copy. */
export const RESIZE_VERSION = "1";
const PHOTO = { quality: 74 };
/** Screenshots and drawings have sharp, coloured edges. */
const DRAWING = { quality: 85, smartSubsample: true };
const LONGEST_WEBP_SIDE = 16_383;

/** The widths of the copies of a picture that is shown at most `shown` CSS pixels wide. None is wider than the picture. */
export function widthsFor({ width, height, frames }: Picture, shown: number): number[] {
  // Each copy of an animation takes seconds.
  const densities = frames > 1 ? [1.5] : shown < 400 ? [1, 2] : [0.5, 1, 1.5, 2];
  const widest = Math.min(width, Math.floor((LONGEST_WEBP_SIDE * width) / height));
  if (widest < Math.min(shown, width)) return [];
  const widths = densities.map((density) => Math.min(widest, Math.ceil((shown * density) / 32) * 32));
  return widths.filter((own, index) => own < (widths[index + 1] ?? Infinity) * 0.9);
}

/** An upright WebP copy, with no metadata but its colour profile. Rejects if the picture is damaged. */
export async function resize(bytes: Buffer, { frames }: Picture, width: number): Promise<Buffer> {
  const sharp = await loadSharp();
  const image = sharp(bytes, { animated: frames > 1, failOn: "error", limitInputPixels: MOST_PIXELS });
  const { format, space } = await image.metadata();
  if (frames === 1) image.rotate();
  // WebP holds only 8-bit RGB, so any other colour space is converted to sRGB.
  if (space === "srgb") image.keepIccProfile();
  const encoding = format === "png" || format === "gif" ? DRAWING : PHOTO;
  return image.resize({ width, withoutEnlargement: true }).webp(encoding).toBuffer();
}
