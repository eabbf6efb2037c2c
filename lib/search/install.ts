import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { statOf } from "../output/files.ts";
import { removeOutput } from "../output/remove.ts";
import { PACKAGE_FOLDER } from "../package.ts";
import { unpack, type Files } from "./archive.ts";
import { INDEX_FILE } from "./pagefind.ts";
import { isLaterPart } from "./parts.ts";

const SEARCH_FOLDER = "almanac/search";
const ENTRY = "pagefind-entry.json";
/** The index is replaced and removed as a whole. This file stands for it in the record. */
export const SEARCH_ENTRY = `${SEARCH_FOLDER}/${ENTRY}`;

interface Entry {
  languages: Record<string, unknown>;
}

/** Writes the archives of all parts to the output folder as one index, in place of the one that is there. */
export function installSearchIndex(output: string, archives: Uint8Array[]): void {
  const files = join(archives.map(unpack));
  const folder = path.join(output, SEARCH_FOLDER);
  const present = new Set(filesIn(output));
  for (const below of new Set([...files.keys()].map((name) => path.dirname(name))))
    fs.mkdirSync(path.join(folder, below), { recursive: true });
  for (const [name, bytes] of files) {
    const file = `${folder}/${name}`;
    // Such a name holds a hash of the content.
    const isCurrent = present.has(name) && name.includes(".pf_") && statOf(file)?.size === bytes.length;
    if (!isCurrent) fs.writeFileSync(file, bytes);
  }
  for (const name of present) if (!files.has(name)) removeOutput(output, `${SEARCH_FOLDER}/${name}`);
}

/** The entry file comes last, so that a reader never finds it before what it names. */
function join(parts: Files[]): Files {
  const files = new Map(parts.flatMap((part) => [...part]));
  const entries = parts.map((part) => JSON.parse(new TextDecoder().decode(part.get(ENTRY))) as Entry);
  const languages = entries.flatMap((entry) => Object.entries(entry.languages));
  languages.sort(([a], [b]) => (a < b ? -1 : 1));
  const core = files.get("pagefind.js");
  if (core && languages.some(([name]) => isLaterPart(name))) {
    files.set("pagefind-core.js", core);
    files.set("pagefind.js", fs.readFileSync(path.join(PACKAGE_FOLDER, "theme/search-parts.js")));
  }
  files.delete(ENTRY);
  return files.set(
    ENTRY,
    Buffer.from(JSON.stringify({ ...entries[0], languages: Object.fromEntries(languages) })),
  );
}

export function removeSearchIndex(output: string): void {
  for (const name of filesIn(output)) removeOutput(output, `${SEARCH_FOLDER}/${name}`);
}

/** The URLs of the pages in the index that the output folder holds. */
export function indexedUrls(output: string): string[] {
  return filesIn(output)
    .filter((name) => name.endsWith(".pf_fragment"))
    .flatMap((name) => {
      try {
        const fragment = gunzipSync(fs.readFileSync(path.join(output, SEARCH_FOLDER, name)));
        return /"url":"([^"]*)"/.exec(fragment.toString())?.[1] ?? [];
      } catch {
        return [];
      }
    });
}

function filesIn(output: string): string[] {
  return globSync("**", { cwd: path.join(output, SEARCH_FOLDER) }).filter((name) => INDEX_FILE.test(name));
}
