import path from "node:path";
import { Worker } from "node:worker_threads";
import { CODE_FOLDER } from "../package.ts";
import { indexPart, type SearchRecord } from "../search/pagefind.ts";
import type { Part } from "../search/parts.ts";
import type { IndexReply, IndexRequest } from "./index-thread.ts";
import { mayUseWorkers } from "./thread.ts";

/** Each runs a Pagefind of up to 400 MB. */
const THREADS = 2;

/** Indexes parts in the background. Pagefind is fed through a pipe, which this thread cannot serve while it renders. */
export class Indexer {
  readonly #workers: (Worker | undefined)[] = [];
  readonly #waiting = new Map<number, { worker: Worker; settle: (reply: IndexReply) => void }>();
  #nextId = 0;

  index(part: Part<SearchRecord>, signal: AbortSignal): Promise<Uint8Array> {
    if (!mayUseWorkers()) return indexPart(part, signal);
    const id = this.#nextId++;
    const slot = id % THREADS;
    const worker = (this.#workers[slot] ??= this.#start(slot));
    const send = (request: IndexRequest): void => worker.postMessage(request);
    send({ id, part });
    signal.addEventListener("abort", () => send({ id }));
    return new Promise((resolve, reject) => {
      const settle = (reply: IndexReply): void =>
        "archive" in reply ? resolve(reply.archive) : reject(new Error(reply.failure));
      this.#waiting.set(id, { worker, settle });
    });
  }

  /** Until this is called the process may end, as it must after a build that fails. */
  keepAlive(): void {
    for (const worker of this.#workers) worker?.ref();
  }

  #start(slot: number): Worker {
    const worker = new Worker(path.join(CODE_FOLDER, "index-thread.js"), {
      // Pagefind inherits this. Its allocator on Linux then returns memory sooner.
      env: { _RJEM_MALLOC_CONF: "narenas:1,dirty_decay_ms:200", ...process.env },
      // With lower limits, V8 collects garbage sooner.
      resourceLimits: { maxYoungGenerationSizeMb: 4, maxOldGenerationSizeMb: 768 },
    });
    const settle = (reply: IndexReply): void => {
      this.#waiting.get(reply.id)?.settle(reply);
      if (!this.#waiting.delete(reply.id)) return;
      if ([...this.#waiting.values()].some((request) => request.worker === worker)) return;
      this.#workers[slot] = undefined;
      void worker.terminate();
    };
    worker.on("message", settle).on("error", ({ message: failure }: Error) => {
      for (const [id, request] of this.#waiting) if (request.worker === worker) settle({ id, failure });
    });
    worker.unref();
    return worker;
  }
}
