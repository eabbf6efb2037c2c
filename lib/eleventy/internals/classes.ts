import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { internal } from "./require.ts";

/** Imports a file of `src/` from the project's own Eleventy, which may be another copy than the one beside Almanac. */
export function importEleventy(file: string): Promise<unknown> {
  const main = createRequire(path.resolve("package.json")).resolve("@11ty/eleventy");
  return import(new URL(file, pathToFileURL(main)).href);
}

/** No event leads to Eleventy's classes, so each is imported by its file. */
export async function importClass(file: string, name: string): Promise<{ prototype: object }> {
  return internal(await importEleventy(file), name);
}
