import path from "node:path";
import { referencesIn } from "../html/references.ts";
import { statOf } from "../output/files.ts";
import { decodeUrl, isExternal } from "../text/urls.ts";

const IMAGES = /<img\s(?:[^<>"']|"[^"]*"|'[^']*')*>/gi;

/** Eleventy's image transform stops the build at an image with no `alt`, or one that is not in the input folder. */
export function spareImages(html: string, input: string): string {
  return html.replace(IMAGES, (image) => {
    const url = referencesIn(image)[0]?.url ?? "";
    const isFound =
      isExternal(url) || (url.startsWith("/") && statOf(path.join(input, decodeUrl(url)))?.isFile());
    const isFit = isFound && /\salt\b/i.test(image);
    return isFit || image.includes("eleventy:ignore") ? image : `<img eleventy:ignore${image.slice(4)}`;
  });
}
