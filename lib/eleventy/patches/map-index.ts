import { internal } from "../internals/require.ts";

interface MapEntry {
  inputPath: string;
}

interface TemplateMap {
  map: MapEntry[];
  getMapEntryForInputPath: (inputPath: string) => MapEntry | undefined;
}

/** Eleventy looks through all templates for each item of each collection. This gives it an index to look in. */
export function indexEntries(prototype: object): void {
  const search = internal<TemplateMap["getMapEntryForInputPath"]>(prototype, "getMapEntryForInputPath");
  const indexes = new WeakMap<MapEntry[], Map<string, MapEntry>>();

  function getMapEntryForInputPath(this: TemplateMap, inputPath: string): MapEntry | undefined {
    const entries = internal<MapEntry[]>(this, "map");
    if (!indexes.has(entries))
      indexes.set(entries, new Map(entries.map((entry) => [entry.inputPath, entry])));
    return indexes.get(entries)!.get(inputPath) ?? search.call(this, inputPath);
  }
  Object.assign(prototype, { getMapEntryForInputPath });
}
