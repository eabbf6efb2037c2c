import { flagAt, type Data } from "../data.ts";

const NOT_IN_PATHS = /%(?![\da-f]{2})|[^\p{L}\p{Nd}\p{M}\s./\\_#+~@%-]/giu;

/** Hugo's logical path, by which it tells pages apart: `/posts/my-post`. */
export function keyOf(segments: string[]): string {
  return `/${segments.join("/").toLowerCase().replaceAll(" ", "-")}`;
}

export const withoutAccents = (text: string): string =>
  text
    .normalize("NFD")
    .replace(/\p{Mn}/gu, "")
    .normalize("NFC");

/** Makes text fit for a URL. Dots, underscores and the letters of every script stay. */
export function urlize(text: string, settings: Data): string {
  const path = (flagAt(settings, "removepathaccents") ? withoutAccents(text) : text)
    .replace(NOT_IN_PATHS, "")
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(?<=-) | (?=-)/g, "")
    .replaceAll(" ", "-");
  return flagAt(settings, "disablepathtolower") ? path : path.toLowerCase();
}

/** A `#` cannot be in the URL of a page of Almanac's, so such a page moves and leaves a redirect. */
export const withoutHash = (url: string): string =>
  url.replace(/(?<=^|\/)#(?=[^/#])/g, "").replaceAll("#", "-sharp");
