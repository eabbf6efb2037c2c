import { createHash } from "node:crypto";
import fs from "node:fs";
import type { FileCache } from "../output/file-cache.ts";
import { error, ProblemError } from "../problems.ts";
import type { SearchRecord } from "../search/pagefind.ts";
import type { Part } from "../search/parts.ts";
import { Indexer } from "../worker/indexer.ts";

interface Job {
  part: Part<SearchRecord>;
  /** A hash of all that the part is made from. */
  key: string;
  archive: Promise<Uint8Array>;
  isCached: boolean;
  controller: AbortController;
}

/** Has each part of the search index made once, and keeps it in the cache. */
export class SearchJobs {
  readonly #cache: FileCache;
  readonly #version: () => string;
  readonly #indexer = new Indexer();
  /** By the part's name. */
  readonly #jobs = new Map<string, Job>();

  constructor(cache: FileCache, version: () => string) {
    this.#cache = cache;
    this.#version = version;
  }

  /** Starts on parts that may yet change. They reach the cache only through `finish`. */
  start(parts: Part<SearchRecord>[]): Job[] {
    const earlier = new Map(this.#jobs);
    this.#jobs.clear();
    for (const part of parts) {
      const job = earlier.get(part.name);
      const isSame = job && holdsTheSame(job.part, part);
      if (isSame) earlier.delete(part.name);
      this.#jobs.set(part.name, isSame ? job : this.#startJob(part));
    }
    for (const { controller } of earlier.values()) controller.abort();
    return [...this.#jobs.values()];
  }

  /** Resolves to the archives of these parts, which are then all that the cache holds. */
  async finish(parts: Part<SearchRecord>[]): Promise<Uint8Array[]> {
    const jobs = this.start(parts);
    this.#indexer.keepAlive();
    try {
      const archives = await Promise.all(jobs.map((job) => this.#store(job)));
      this.#cache.keepOnly(jobs.map(({ key }) => key));
      return archives;
    } catch (cause) {
      // A later call may have replaced them.
      if (!jobs.some(({ controller }) => controller.signal.aborted)) this.start([]);
      const reason = (cause instanceof Error ? cause.message : String(cause)).replace(/\.$/, "");
      const fix = 'Try again, or turn search off with the option "pages: { search: false }".';
      const message = `Pagefind could not build the search index: ${reason}. ${fix}`;
      throw new ProblemError([error("search", {}, message)]);
    }
  }

  async #store(job: Job): Promise<Uint8Array> {
    const archive = await job.archive;
    job.isCached ||= this.#cache.set(job.key, archive) !== undefined;
    return archive;
  }

  #startJob(part: Part<SearchRecord>): Job {
    const hash = createHash("sha1").update(`${this.#version()} ${part.name}`);
    for (const { html, ...rest } of part.items) hash.update(JSON.stringify([rest, html.length])).update(html);
    const key = hash.digest("hex");
    const cached = this.#cache.get(key);
    const controller = new AbortController();
    const archive = cached ? fs.promises.readFile(cached) : this.#indexer.index(part, controller.signal);
    // `finish` reports a failure.
    archive.catch(() => {});
    return { part, key, archive, controller, isCached: cached !== undefined };
  }
}

function holdsTheSame({ items }: Part<SearchRecord>, other: Part<SearchRecord>): boolean {
  const keys = ["url", "title", "description", "html"] as const;
  return (
    items.length === other.items.length &&
    items.every((record, index) => keys.every((key) => record[key] === other.items[index]?.[key]))
  );
}
