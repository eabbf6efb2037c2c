import { createRequire } from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { internal } from "./require.ts";

interface MapEntry {
  inputPath: string;
}

interface TemplateMap {
  map: MapEntry[];
  getMapEntryForInputPath: (inputPath: string) => MapEntry | undefined;
}

const INDEXED = Symbol.for("almanac.indexed");

/** Eleventy looks through all templates for each item of each collection. This gives it an index to look in. */
export function indexEntries(prototype: object): void {
  if (INDEXED in prototype) return;
  const search = internal<TemplateMap["getMapEntryForInputPath"]>(prototype, "getMapEntryForInputPath");
  const indexes = new WeakMap<MapEntry[], Map<string, MapEntry>>();

  function getMapEntryForInputPath(this: TemplateMap, inputPath: string): MapEntry | undefined {
    const entries = internal<MapEntry[]>(this, "map");
    if (!indexes.has(entries))
      indexes.set(entries, new Map(entries.map((entry) => [entry.inputPath, entry])));
    return indexes.get(entries)!.get(inputPath) ?? search.call(this, inputPath);
  }
  Object.assign(prototype, { getMapEntryForInputPath, [INDEXED]: true });
}

/** No event leads to the class, so it comes from the project's Eleventy. Without it, a build is only slower. */
export async function indexTemplateMaps(): Promise<void> {
  try {
    const main = createRequire(path.resolve("package.json")).resolve("@11ty/eleventy");
    const loaded = (await import(new URL("TemplateMap.js", pathToFileURL(main)).href)) as object;
    indexEntries(internal(loaded, "default.prototype"));
  } catch {
    return;
  }
}
