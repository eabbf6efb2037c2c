import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { PACKAGE_FOLDER } from "../package.ts";

/** What a build or an install leaves in a folder, and no copy of it should have. */
const LEFTOVERS = ["_site", "node_modules", ".cache", ".git", "almanac.urls.json", "package-lock.json"];

export interface Manifest {
  name: string;
  version: string;
  files?: string[];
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

/** The files under a folder, except build and install output, as paths relative to that folder. */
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

/** What `npm pack` would take from a folder. A clone also holds the source, the tests and its owner's files. */
export function packageFiles(folder: string): Map<string, Buffer> {
  const patterns = ["package.json", "README.md", "LICENSE", ...(readManifest(folder).files ?? [])];
  const names = globSync(patterns, { cwd: folder, dot: true, ignore: ["**/.DS_Store"] }).sort();
  const files = new Map(names.map((name) => [name, fs.readFileSync(path.join(folder, name))]));
  // The scripts need the source, and npm would ask whether it may run `prepare`.
  const manifest = JSON.stringify({ ...readManifest(folder), scripts: undefined }, null, 2);
  return files.set("package.json", Buffer.from(`${manifest}\n`));
}
