import fs from "node:fs";
import path from "node:path";
import { PACKAGE_FOLDER } from "../package.ts";

/** What a build or an install leaves in a folder, and no copy of it should have. */
const LEFTOVERS = ["_site", "node_modules", ".cache", ".git", "almanac.urls.json", "package-lock.json"];

export interface Manifest {
  name: string;
  version: string;
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

export function readManifest(folder: string): Manifest {
  return JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8")) as Manifest;
}

export function ownManifest(): Manifest {
  return readManifest(PACKAGE_FOLDER);
}

/** The files under a folder, but for leftovers, by their paths from it. */
export function shippedFiles(folder: string): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  const collect = (inner: string): void => {
    for (const name of fs.readdirSync(path.join(folder, inner)).sort()) {
      if (LEFTOVERS.includes(name)) continue;
      const file = path.posix.join(inner, name);
      if (fs.statSync(path.join(folder, file)).isDirectory()) collect(file);
      else files.set(file, fs.readFileSync(path.join(folder, file)));
    }
  };
  collect(".");
  return files;
}
