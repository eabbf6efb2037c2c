import type { ChildProcess } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import pLimit from "p-limit";
import type { PagefindIndex } from "pagefind";
import { htmlToText } from "../html/text.ts";
import { pack } from "./archive.ts";
import type { Part } from "./parts.ts";
import { withWordBreaks } from "./word-breaks.ts";

/** Pagefind's index and runtime. The interfaces that it also ships are not used. */
export const INDEX_FILE =
  /\.pf_\w+$|^wasm\..+\.pagefind$|^pagefind(?:-worker|-core)?\.js$|^pagefind-entry\.json$/;

/** Records go in batches, which keeps Pagefind busy without holding every page's text at once. */
const BATCH = 50;

export interface SearchRecord {
  url: string;
  title: string;
  description: string;
  html: string;
}

/** Pagefind has one process for each thread. It ends after each part, which gives its memory back. */
const inTurn = pLimit(1);

/** Resolves to an archive of the part's files. Nothing is written, as the text may turn out to be private. */
export function indexPart(part: Part<SearchRecord>, signal: AbortSignal): Promise<Uint8Array> {
  return inTurn(async () => {
    const pagefind = await import("pagefind");
    signal.throwIfAborted();
    const stop = (): unknown => pagefind.close();
    signal.addEventListener("abort", stop);
    try {
      const [creating, ended] = watchingProcess(() => pagefind.createIndex());
      const indexing = creating.then(({ index, errors }) => {
        if (!index) throw new Error(errors.join("\n"));
        return fill(index, part);
      });
      return await Promise.race([indexing, ended]);
    } finally {
      signal.removeEventListener("abort", stop);
      stop();
    }
  });
}

/** The promise rejects when Pagefind's process ends, after which its own promises would never settle. */
function watchingProcess<Result>(start: () => Result): [Result, Promise<never>] {
  let reject: (reason: Error) => void;
  const ended = new Promise<never>((_, fail) => (reject = fail));
  // Pagefind does not give out its process, but Node announces each one that starts.
  const onProcess = (message: unknown): void => {
    const { process: child } = message as { process: ChildProcess };
    child.once("exit", (code, signal) =>
      reject(new Error(`its process ended with ${signal ?? `code ${code}`}`)),
    );
  };
  subscribe("child_process", onProcess);
  try {
    return [start(), ended];
  } finally {
    unsubscribe("child_process", onProcess);
  }
}

async function fill(
  index: PagefindIndex,
  { name: language, items }: Part<SearchRecord>,
): Promise<Uint8Array> {
  for (let start = 0; start < items.length; start += BATCH) {
    await Promise.all(
      items.slice(start, start + BATCH).map(({ url, title, description, html }) => {
        const content = withWordBreaks([title, description, htmlToText(html)].join("\n"), language);
        return index.addCustomRecord({ url, language, content, meta: { title } });
      }),
    );
  }
  const { files, errors } = await index.getFiles();
  if (errors.length > 0) throw new Error(errors.join("\n"));
  const named = files.map(({ path, content }) => [path.replaceAll("\\", "/"), content] as const);
  return pack(new Map(named.filter(([name]) => INDEX_FILE.test(name))));
}
