import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { ContentCache } from "../output/cache.ts";
import { relativePath } from "../output/files.ts";
import { OutputRecord } from "../output/record.ts";
import { shortHash } from "../text/hash.ts";
import type { Project } from "./project.ts";

/** The code, ours and others', on which cached results depend. */
const CACHED_CODE = "{highlight,html,markdown,text}/*.{js,ts}";
const CACHED_PACKAGES = ["shiki", "markdown-it"];

/** Each pair of folders has its own files, so two sites can be built from one project. */
function storeOf({ root, input, output }: Project, name: string): string {
  const site = shortHash(`${relativePath(root, input)}\n${relativePath(root, output)}`);
  return path.join(root, ".cache", "almanac", `${name}-${site}`);
}

export function openCache(project: Project): ContentCache {
  return new ContentCache(storeOf(project, "content"), codeVersion);
}

export function openRecord(project: Project): OutputRecord {
  return new OutputRecord(storeOf(project, "output"), project.output);
}

/** A package installed from git can change while its version number stays. */
function codeVersion(): string {
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const own = globSync(CACHED_CODE, { cwd, absolute: true }).sort();
  const others = CACHED_PACKAGES.map((name) =>
    createRequire(import.meta.url).resolve(`${name}/package.json`),
  );
  return shortHash([...own, ...others].map((file) => fs.readFileSync(file, "utf8")).join(""), 16);
}
