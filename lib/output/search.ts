import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { globSync } from "tinyglobby";
import { writeCopies } from "./copies.ts";
import { removeOutput } from "./remove.ts";

const SEARCH_FOLDER = "almanac/search";
/** Pagefind's index and runtime. The interfaces that it also ships are not used. */
const INDEX_FILES = ["**/*.pf_*", "wasm.*.pagefind", "pagefind{,-worker}.js", "pagefind-entry.json"];
/** Records go in batches, which keeps Pagefind busy without holding every page's text at once. */
const BATCH = 50;

export interface SearchRecord {
  url: string;
  title: string;
  language: string;
  text: () => string;
}

/** Pagefind runs as one process that all builds in this one share, so the last to finish closes it. */
let openIndexes = 0;

/** Replaces the search index. Nothing is written once `signal` is aborted. */
export async function writeSearchIndex(
  output: string,
  records: SearchRecord[],
  signal?: AbortSignal,
): Promise<void> {
  const pagefind = await import("pagefind");
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "almanac-search-"));
  openIndexes++;
  try {
    const { index, errors } = await pagefind.createIndex();
    if (!index) throw new Error(errors.join("\n"));
    for (let start = 0; start < records.length && !signal?.aborted; start += BATCH) {
      const batch = records.slice(start, start + BATCH);
      await Promise.all(
        batch.map(({ url, title, language, text }) =>
          index.addCustomRecord({
            url,
            language: language.toLowerCase(),
            content: `${title}\n${text()}`,
            meta: { title },
          }),
        ),
      );
    }
    const written = signal?.aborted ? undefined : await index.writeFiles({ outputPath: scratch });
    await index.deleteIndex();
    if (signal?.aborted) return;
    if (written?.errors.length) throw new Error(written.errors.join("\n"));
    publish(scratch, output);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
    if (--openIndexes === 0) await pagefind.close();
  }
}

function publish(scratch: string, output: string): void {
  sortLanguages(path.join(scratch, "pagefind-entry.json"));
  const names = globSync(INDEX_FILES, { cwd: scratch });
  const copies = new Map(
    names.map((name) => [`${SEARCH_FOLDER}/${name}`, { from: path.join(scratch, name) }]),
  );
  writeCopies(output, copies);
  removeSearchIndex(output, new Set(names));
}

/** Pagefind lists languages in an order that changes from run to run. */
function sortLanguages(file: string): void {
  const entry = JSON.parse(fs.readFileSync(file, "utf8")) as { languages: object };
  entry.languages = Object.fromEntries(Object.entries(entry.languages).sort(([a], [b]) => (a < b ? -1 : 1)));
  fs.writeFileSync(file, JSON.stringify(entry));
}

export function removeSearchIndex(output: string, except: ReadonlySet<string> = new Set()): void {
  for (const name of globSync(INDEX_FILES, { cwd: path.join(output, SEARCH_FOLDER) })) {
    if (!except.has(name)) removeOutput(output, `${SEARCH_FOLDER}/${name}`);
  }
}
