import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { internal } from "./require.ts";

/** No event leads to Eleventy's classes, so each is imported by its file, from the project's own Eleventy. */
export async function importClass(file: string, name: string): Promise<{ prototype: object }> {
  const main = createRequire(path.resolve("package.json")).resolve("@11ty/eleventy");
  return internal(await import(new URL(file, pathToFileURL(main)).href), name);
}
