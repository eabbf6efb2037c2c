import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { createColour, type CodeBlock } from "./colour.ts";

/** A worker takes about a second to start, which fewer blocks than this do not repay. */
const BLOCKS_WORTH_A_WORKER = 100;

interface Job {
  block: CodeBlock;
  resolve: (html: string) => void;
}

/** Colours code on a second thread when there is enough of it, and on this one otherwise. */
export class ColourPool {
  readonly #colour = createColour();
  readonly #waiting = new Map<number, Job>();
  #worker: Worker | undefined;
  #lastId = 0;
  // A worker cannot load TypeScript source, which is what runs while Almanac itself is developed.
  #mayUseWorker =
    import.meta.url.endsWith(".js") && availableParallelism() > 1 && process.env.ALMANAC_WORKER !== "0";

  /** Queues a block. `resolve` has been called by the time `finish` ends. */
  add(block: CodeBlock, resolve: (html: string) => void): void {
    const id = ++this.#lastId;
    this.#waiting.set(id, { block, resolve });
    if (this.#worker) this.#worker.postMessage({ id, block });
    else if (this.#mayUseWorker && this.#waiting.size >= BLOCKS_WORTH_A_WORKER) this.#startWorker();
  }

  async finish(): Promise<void> {
    const worker = this.#worker;
    if (worker && this.#waiting.size > 0) {
      worker.ref();
      await new Promise<void>((resolve) => {
        worker.on("message", () => this.#waiting.size === 0 && resolve());
        worker.once("exit", () => resolve());
      });
    }
    this.#worker = undefined;
    void worker?.terminate();
    for (const [id, { block }] of this.#waiting) this.#settle(id, await this.#colour(block));
  }

  #startWorker(): void {
    const worker = new Worker(new URL("./worker.js", import.meta.url));
    worker.on("message", ({ id, html }: { id: number; html: string }) => this.#settle(id, html));
    // Whatever a failed worker leaves is done on this thread, with the same result.
    worker.on("error", () => {
      this.#mayUseWorker = false;
      this.#worker = undefined;
    });
    // A build that fails before `finish` must still let the process end.
    worker.unref();
    for (const [id, { block }] of this.#waiting) worker.postMessage({ id, block });
    this.#worker = worker;
  }

  #settle(id: number, html: string): void {
    this.#waiting.get(id)?.resolve(html);
    this.#waiting.delete(id);
  }
}
