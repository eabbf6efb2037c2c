import fs from "node:fs";
import path from "node:path";
import { memoize } from "../../text/memoize.ts";
import { internal } from "../internals/require.ts";

type Combine = (this: { templateDirectoryData: object }, files: string[] | string) => unknown;

const extensionOf = (name: string): string => name.slice(name.lastIndexOf(".") + 1).toLowerCase();

/** Eleventy checks the disk for five data files beside each template. Most folders contain none. */
export function skipAbsentDataFiles(prototype: object): void {
  const usual = internal<Combine>(prototype, "combineLocalData");
  // Eleventy replaces that object when files may have changed.
  const listings = new WeakMap<object, typeof extensionsIn>();
  const combineLocalData: Combine = function (files) {
    const build = internal<object>(this, "templateDirectoryData");
    if (!listings.has(build)) listings.set(build, memoize(extensionsIn, Infinity));
    const mayExist = (file: string): boolean =>
      listings.get(build)!(path.dirname(file))?.has(extensionOf(file)) ?? true;
    return usual.call(this, [files].flat().filter(mayExist));
  };
  Object.assign(prototype, { combineLocalData });
}

function extensionsIn(folder: string): Set<string> | null {
  try {
    return new Set(fs.readdirSync(folder).map(extensionOf));
  } catch {
    return null;
  }
}
