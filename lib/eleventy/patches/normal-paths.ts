import { internal } from "../internals/require.ts";

/** An empty, `.` or `..` segment, a backslash or a drive letter. */
const NEEDS_WORK = /\/\/|(?:^|\/)\.{1,2}(?:\/|$)|[\\:]|^\/?$/;

/** Eleventy normalizes many paths for each page. Most need only a leading `./` or a trailing slash removed. */
export function skipNormalPaths(prototype: object): void {
  const usual = internal<(file: string) => string>(prototype.constructor, "normalize");
  function normalize(file: string): string {
    if (typeof file !== "string") return usual(file);
    const rest = file.startsWith("./") && file[2] !== "/" ? file.slice(2) : file;
    if (NEEDS_WORK.test(rest)) return usual(file);
    return rest.endsWith("/") ? rest.slice(0, -1) : rest;
  }
  Object.assign(prototype.constructor, { normalize });
}
