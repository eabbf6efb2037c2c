import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { relativePath, statOf } from "../output/files.ts";
import { readManifest, type Manifest } from "./own-package.ts";

/** A checkout or a tarball on this machine, or a dependency's value that holds in any folder. */
export type Origin = { path: string } | { spec: string };

interface Lockfile {
  packages?: Record<string, { resolved?: string }>;
}

const GIT = /^(git[+:@]|(github|gitlab|bitbucket):|[\w-][\w.-]*\/[\w.-]+(#|$)|https?:.*\.git(#|$))/;
const TARBALL = /\.(tgz|tar\.gz|tar)$/;
const RANGE_OR_TAG = /^[\w\s.^~<>=*|+-]+$/;

/** Where the package in a folder can be installed from again. Nothing when that is unknown, or gone. */
export function originOf(folder: string): Origin | undefined {
  if (isCheckout(folder)) return { path: folder };
  const segments = folder.split(path.sep);
  if (!segments.includes("node_modules")) return undefined;

  // npx installs into a project of its own, so this finds what it was given too.
  const project = segments.slice(0, segments.indexOf("node_modules")).join(path.sep) + path.sep;
  const { name, version } = readManifest(folder);
  const spec = installedSpec(project, folder, name);
  if (spec === undefined) return undefined;

  const isRegistry = RANGE_OR_TAG.test(spec) || spec.endsWith(`/${name}/-/${name}-${version}.tgz`);
  if (spec.startsWith("file:") || (TARBALL.test(spec) && !spec.includes("://")))
    return localOrigin(path.resolve(project, pathOf(spec)));
  if (spec.startsWith("git+file:")) return statOf(pathOf(spec.slice("git+".length))) ? { spec } : undefined;
  if (isRegistry) return { spec: `^${version}` };
  return GIT.test(spec) || /^https?:/.test(spec) ? { spec } : undefined;
}

/** npm's record says what was really installed. Other package managers leave only the project's wish. */
function installedSpec(project: string, folder: string, name: string): string | undefined {
  const manifest = readJson<Manifest>(path.join(project, "package.json"));
  const declared = manifest?.dependencies?.[name] ?? manifest?.devDependencies?.[name];
  const lockfile = readJson<Lockfile>(path.join(project, "node_modules/.package-lock.json"));
  const resolved = lockfile?.packages?.[relativePath(project, folder)]?.resolved;
  // The record pins one commit and may turn HTTPS into SSH, where the wish keeps its branch and protocol.
  const bothAreGit = [declared, resolved].every((spec = "") => GIT.test(spec));
  return bothAreGit ? declared : (resolved ?? declared);
}

function localOrigin(file: string): Origin | undefined {
  return statOf(file)?.isFile() || isCheckout(file) ? { path: fs.realpathSync(file) } : undefined;
}

/** npm compiles a folder that a site depends on, which takes the source. */
function isCheckout(folder: string): boolean {
  return statOf(path.join(folder, "lib/index.ts")) !== undefined;
}

function pathOf(spec: string): string {
  return spec.startsWith("file:///") ? fileURLToPath(spec) : spec.replace(/^file:/, "");
}

/** These files only give hints, so one that is missing or damaged gives none. */
function readJson<Value>(file: string): Value | undefined {
  try {
    return JSON.parse(fs.readFileSync(file, "utf8")) as Value;
  } catch {
    return undefined;
  }
}
