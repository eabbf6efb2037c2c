import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { internal } from "./require.ts";

/**
 * Imports a file of `src/`, or a package of the `@11ty` scope, as the project's own Eleventy would. That may be
 * another copy than the one beside Almanac.
 */
export function importEleventy(file: string): Promise<unknown> {
  const main = createRequire(path.resolve("package.json")).resolve("@11ty/eleventy");
  const found = createRequire(main).resolve(file.startsWith("@11ty/") ? file : `./${file}`);
  return import(pathToFileURL(found).href);
}

/** No event leads to Eleventy's classes, so each is imported by its file. */
export async function importClass(file: string, name: string): Promise<{ prototype: object }> {
  return internal(await importEleventy(file), name);
}
