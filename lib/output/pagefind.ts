import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import fs from "node:fs";
import path from "node:path";
import type { PagefindIndex } from "pagefind";
import { error, ProblemError } from "../problems.ts";
import { withWordBreaks } from "../text/word-breaks.ts";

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
/** Rejects if that process ends. Pagefind's own promises would then never settle. */
let ended: Promise<never> = new Promise(() => {});

/** Writes Pagefind's files to `folder`, unless `signal` is aborted first. */
export async function runPagefind(
  folder: string,
  records: SearchRecord[],
  signal?: AbortSignal,
): Promise<void> {
  const pagefind = await import("pagefind");
  openIndexes++;
  try {
    const creating = watchingProcess(() => pagefind.createIndex());
    const indexing = creating.then(({ index, errors }) => {
      if (!index) throw new Error(errors.join("\n"));
      return writeIndex(index, folder, records, signal);
    });
    await Promise.race([indexing, ended]);
  } catch (cause) {
    const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, "");
    const fix = 'Try again, or turn search off with the option "pages: { search: false }".';
    throw new ProblemError([
      error("search", {}, `Pagefind could not build the search index: ${reason}. ${fix}`),
    ]);
  } finally {
    if (--openIndexes === 0) await pagefind.close();
  }
}

/** Pagefind does not give out its process, but Node announces each one that starts. */
function watchingProcess<Result>(start: () => Result): Result {
  const onProcess = (message: unknown): void => {
    const { process: child } = message as { process: ChildProcess };
    ended = new Promise((_, reject) =>
      child.once("exit", (code, signal) =>
        reject(new Error(`its process ended with ${signal ?? `code ${code}`}`)),
      ),
    );
    // It also ends when it is closed.
    ended.catch(() => {});
  };
  subscribe("child_process", onProcess);
  try {
    return start();
  } finally {
    unsubscribe("child_process", onProcess);
  }
}

async function writeIndex(
  index: PagefindIndex,
  folder: string,
  records: SearchRecord[],
  signal: AbortSignal | undefined,
): Promise<void> {
  for (let start = 0; start < records.length && !signal?.aborted; start += BATCH) {
    await Promise.all(
      records.slice(start, start + BATCH).map(({ url, title, language, text }) =>
        index.addCustomRecord({
          url,
          language: language.toLowerCase(),
          content: withWordBreaks(`${title}\n${text()}`, language),
          meta: { title },
        }),
      ),
    );
  }
  const written = signal?.aborted ? undefined : await index.writeFiles({ outputPath: folder });
  await index.deleteIndex();
  if (written?.errors.length) throw new Error(written.errors.join("\n"));
  if (written) sortLanguages(path.join(folder, "pagefind-entry.json"));
}

/** Pagefind lists languages in an order that changes from run to run. */
function sortLanguages(file: string): void {
  const entry = JSON.parse(fs.readFileSync(file, "utf8")) as { languages: object };
  entry.languages = Object.fromEntries(Object.entries(entry.languages).sort(([a], [b]) => (a < b ? -1 : 1)));
  fs.writeFileSync(file, JSON.stringify(entry));
}
