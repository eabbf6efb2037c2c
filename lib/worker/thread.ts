import { availableParallelism } from "node:os";
import path from "node:path";
import { Worker } from "node:worker_threads";
import { CODE_FOLDER, IS_BUILT } from "../package.ts";
import { createTasks, perform, type Request, type Tasks } from "./tasks.ts";

/** A message costs more than many a task. */
const JOBS_IN_A_MESSAGE = 32;

interface Job extends Request {
  resolve: (text: string | Promise<string>) => void;
}

export function mayUseWorkers(): boolean {
  // A worker cannot load TypeScript source, which is what runs while Almanac itself is developed.
  return IS_BUILT && availableParallelism() > 1 && process.env.ALMANAC_WORKER !== "0";
}

/** Runs tasks on a worker once it is started, and on this thread otherwise, with the same results. */
export class SecondThread {
  readonly #tasks = createTasks();
  readonly #sent = new Map<number, Job[]>();
  #unsent: Job[] = [];
  #lastId = 0;
  #worker: Worker | undefined;
  #mayStart = mayUseWorkers();

  get isRunning(): boolean {
    return this.#worker !== undefined;
  }

  start(): void {
    if (this.#worker || !this.#mayStart) return;
    const worker = (this.#worker = new Worker(path.join(CODE_FOLDER, "worker.js")));
    worker.on("message", ({ id, results }: { id: number; results: string[] }) => {
      this.#sent.get(id)?.forEach(({ resolve }, index) => resolve(results[index]!));
      this.#sent.delete(id);
      if (this.#sent.size === 0) worker.unref();
    });
    for (const event of ["error", "exit"]) {
      worker.on(event, () => {
        if (worker !== this.#worker) return;
        this.#mayStart = false;
        this.stop();
      });
    }
    // A build that fails must still let the process end.
    worker.unref();
  }

  /** Whatever the worker leaves undone is done here. */
  stop(): void {
    void this.#worker?.terminate();
    this.#worker = undefined;
    const left = [...this.#sent.values(), this.#unsent.splice(0)].flat();
    this.#sent.clear();
    for (const job of left) job.resolve(perform(this.#tasks, job));
  }

  run<Name extends keyof Tasks>(name: Name, input: Parameters<Tasks[Name]>[0]): Promise<string> {
    return new Promise((resolve) => {
      const job = { name, input, resolve };
      if (!this.#worker) return resolve(perform(this.#tasks, job));
      const count = this.#unsent.push(job);
      // The next tick comes only once Eleventy has nothing left to do.
      if (count === 1) process.nextTick(() => this.#send());
      if (count === JOBS_IN_A_MESSAGE) this.#send();
    });
  }

  #send(): void {
    const jobs = this.#unsent;
    if (jobs.length === 0) return;
    this.#unsent = [];
    this.#sent.set(++this.#lastId, jobs);
    const requests = jobs.map(({ name, input }) => ({ name, input }));
    this.#worker!.postMessage({ id: this.#lastId, requests });
    this.#worker!.ref();
  }
}
