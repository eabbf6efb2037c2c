import fs from "node:fs";
import path from "node:path";
import { relativePath } from "../output/files.ts";
import { readManifest, type Manifest } from "./own-package.ts";

interface Lockfile {
  packages?: Record<string, { resolved?: string }>;
}

const TARBALL = /\.(tgz|tar\.gz|tar)$/;
const RANGE_OR_TAG = /^(?!\.)[\w\s.^~<>=*|+-]+$/;

/** Whether the package in a folder was installed from a registry, where any other machine can get it too. */
export function isFromRegistry(folder: string): boolean {
  const segments = folder.split(path.sep);
  if (!segments.includes("node_modules")) return false;

  // npx installs into a project of its own, so this finds what it was given too.
  const project = segments.slice(0, segments.indexOf("node_modules")).join(path.sep) + path.sep;
  const { name, version } = readManifest(folder);
  const spec = installedSpec(project, folder, name) ?? "";
  return TARBALL.test(spec) ? spec.endsWith(`/${name}/-/${name}-${version}.tgz`) : RANGE_OR_TAG.test(spec);
}

/** npm's lockfile says what was really installed. With other package managers, only package.json is available. */
function installedSpec(project: string, folder: string, name: string): string | undefined {
  const manifest = readJson<Manifest>(path.join(project, "package.json"));
  const lockfile = readJson<Lockfile>(path.join(project, "node_modules/.package-lock.json"));
  const resolved = lockfile?.packages?.[relativePath(project, folder)]?.resolved;
  return resolved ?? manifest?.dependencies?.[name] ?? manifest?.devDependencies?.[name];
}

/** These files only give hints, so one that is missing or damaged gives none. */
function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8")) as Value;
  } catch {
    return undefined;
  }
}
