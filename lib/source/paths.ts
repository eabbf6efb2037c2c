import { posix } from "node:path";

export const OUTSIDE = /^(?:[a-z][a-z\d+.-]*:(?! )|\/\/|www\.)/i;
const NOT_IN_FILE_NAMES = /[<>:"|?*#\\\p{Cc}]/u;
const MAX_NAME_BYTES = 255;
const MAX_PATH_BYTES = 1000;

export const CLIMBS_OUT = "leads outside the site";

/** Endings that make a permalink a file. Any other dot, as in `v1.2` or `asp.net`, is part of a folder's name. */
const FILE_ENDING =
  /\.(?:[sx]?html?|xml|xslt?|rss|atom|rdf|opml|json|webmanifest|txt|md|csv|ics|vcf|ya?ml|toml|css|m?js|svg|pdf|php|aspx?|jsp|cgi)$/i;

export function withEnding(path: string): string {
  return path.endsWith("/") || FILE_ENDING.test(path) ? path : `${path}/`;
}

/** A permalink as a URL path from the root: `about` is `/about/`. */
export function permalinkPath(text: string): string {
  return withEnding(`/${text.trim()}`.replace(/\/(?:\.?\/)+/g, "/"));
}

/** Why a path cannot be a page's. `depth` is how many folders a relative path may climb. */
export function faultIn(path: string, depth: number): string | undefined {
  if (OUTSIDE.test(path)) return "is an external URL";
  const character = NOT_IN_FILE_NAMES.exec(path)?.[0];
  if (character) return `contains ${JSON.stringify(character)}, which cannot be in a file's name`;
  const isLong = (text: string, limit: number): boolean => Buffer.byteLength(text) > limit;
  if (isLong(path, MAX_PATH_BYTES) || path.split("/").some((name) => isLong(name, MAX_NAME_BYTES))) {
    return "is too long for a file's name";
  }
  const fromRoot = posix.normalize((path.startsWith("/") ? "." : "folder/".repeat(depth)) + path);
  return fromRoot === ".." || fromRoot.startsWith("../") ? CLIMBS_OUT : undefined;
}
