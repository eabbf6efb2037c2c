import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { relativePath, statOf } from "../output/files.ts";
import { MAX_SOURCE_BYTES, tooLarge } from "../source/limits.ts";
import { readSource } from "../source/read.ts";
import { foldKey } from "../source/spellings.ts";
import type { Source } from "../source/types.ts";
import type { Data } from "./data.ts";
import type { ImportedFile } from "./types.ts";

const NEVER = ["**/node_modules/**", "**/.git/**", "**/_theme/**", "**/.DS_Store"];

/** The paths of a folder's files from that folder, in order. Hidden ones are among them. */
export function filesIn(folder: string, ignore: string[] = []): string[] {
  if (!statOf(folder)?.isDirectory()) return [];
  return globSync("**", { cwd: folder, dot: true, ignore: [...NEVER, ...ignore] }).sort();
}

/** The first of some paths that is a file. */
export const firstFile = (files: string[]): string | undefined =>
  files.find((file) => statOf(file)?.isFile());

/** A glob from the root for all that is in a folder. */
export const globBelow = (root: string, folder: string): string => `${relativePath(root, folder) || "."}/**`;

/** For a folder that is published as it is, such as `static/`. */
export function copiesOf(folder: string, url = "/"): ImportedFile[] {
  return filesIn(folder).map((name) => ({ from: path.join(folder, name), url: url + name }));
}

export function readPage(file: string): Source {
  const [name, size] = [relativePath(".", file), statOf(file)?.size ?? 0];
  if (size > MAX_SOURCE_BYTES) return { ...readSource("", name), problems: [tooLarge(name, size)] };
  return readSource(fs.readFileSync(file), name);
}

/** Sets keys of a page's front matter, in place of their other spellings. `undefined` removes a key. */
export function withFrontMatter(source: Source, changes: Data): Source {
  const changed = new Set(Object.keys(changes).map(foldKey));
  const others = (data: Data): [string, unknown][] =>
    Object.entries(data).filter(([key]) => !changed.has(foldKey(key)));
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  return {
    ...source,
    frontMatter: Object.fromEntries([...others(source.frontMatter), ...given]),
    asWritten: source.asWritten && Object.fromEntries(others(source.asWritten)),
  };
}
