import { importClass } from "../internals/classes.ts";
import { skipAbsentDataFiles } from "./data-files.ts";
import { writeCopiesOfPages } from "./file-writes.ts";
import { addEdgesQuickly } from "./graph-edges.ts";
import { textsIn, type TextOf } from "../internals/input-cache.ts";
import { indexEntries } from "./map-index.ts";

/** Each gives one of Eleventy's classes a quicker way to the same result. */
const SHORTCUTS: [file: string, name: string, patch: (prototype: object) => void][] = [
  ["Data/TemplateData.js", "default", skipAbsentDataFiles],
  ["Util/TemplateDepGraph.js", "TemplateDepGraph", addEdgesQuickly],
  ["TemplateMap.js", "default", indexEntries],
  ["Util/FileSystemManager.js", "FileSystemManager", writeCopiesOfPages],
];
const PATCHED = Symbol.for("almanac.patched");

/** With a release of Eleventy that lacks what one needs, a build is only slower. */
export async function takeShortcuts(): Promise<void> {
  await Promise.allSettled(
    SHORTCUTS.map(async ([file, name, patch]) => {
      const { prototype } = await importClass(file, name);
      if (PATCHED in prototype) return;
      patch(prototype);
      Object.defineProperty(prototype, PATCHED, {});
    }),
  );
}

/** Eleventy keeps each file that it reads, which spares Almanac reading it again. */
export function openInputCache(): Promise<TextOf | undefined> {
  return importClass("TemplateContent.js", "default")
    .then(textsIn)
    .catch(() => undefined);
}
