import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { writeCopy } from "./copies.ts";
import { runPagefind, type SearchRecord } from "./pagefind.ts";
import { removeOutput } from "./remove.ts";

const SEARCH_FOLDER = "almanac/search";
/** The index is replaced and removed as a whole. This file stands for it in the record. */
export const SEARCH_ENTRY = `${SEARCH_FOLDER}/pagefind-entry.json`;
/** Pagefind's index and runtime. The interfaces that it also ships are not used. */
const INDEX_FILES = ["**/*.pf_*", "wasm.*.pagefind", "pagefind{,-worker}.js", "pagefind-entry.json"];

/** Builds the index in a temporary folder. Only if that succeeds does `use` run, which may `install` it. */
export async function withSearchIndex(
  records: SearchRecord[],
  use: (install: (output: string) => void) => void,
  signal?: AbortSignal,
): Promise<void> {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "almanac-search-"));
  try {
    await runPagefind(scratch, records, signal);
    if (!signal?.aborted) use((output) => install(scratch, output));
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}

function install(scratch: string, output: string): void {
  const names = globSync(INDEX_FILES, { cwd: scratch });
  for (const name of names)
    writeCopy(path.join(output, SEARCH_FOLDER, name), { from: path.join(scratch, name) });
  removeSearchIndex(output, new Set(names));
}

export function removeSearchIndex(output: string, except: ReadonlySet<string> = new Set()): void {
  for (const name of globSync(INDEX_FILES, { cwd: path.join(output, SEARCH_FOLDER) })) {
    if (!except.has(name)) removeOutput(output, `${SEARCH_FOLDER}/${name}`);
  }
}

/** The URLs of the pages in the index that the output folder holds. */
export function indexedUrls(output: string): string[] {
  return globSync("fragment/*.pf_fragment", {
    cwd: path.join(output, SEARCH_FOLDER),
    absolute: true,
  }).flatMap((file) => {
    try {
      return /"url":"([^"]*)"/.exec(gunzipSync(fs.readFileSync(file)).toString())?.[1] ?? [];
    } catch {
      return [];
    }
  });
}
