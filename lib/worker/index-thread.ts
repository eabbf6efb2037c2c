import { parentPort } from "node:worker_threads";
import { indexPart, type SearchRecord } from "../search/pagefind.ts";
import type { Part } from "../search/parts.ts";

/** With no part, it cancels the request that has that id. */
export interface IndexRequest {
  id: number;
  part?: Part<SearchRecord>;
}

export type IndexReply = { id: number; archive: Uint8Array } | { id: number; failure: string };

const running = new Map<number, AbortController>();
const reply = (message: IndexReply): void => parentPort?.postMessage(message);

parentPort?.on("message", ({ id, part }: IndexRequest) => {
  if (!part) return running.get(id)?.abort();
  const controller = new AbortController();
  running.set(id, controller);
  void indexPart(part, controller.signal)
    .then(
      (archive) => reply({ id, archive }),
      (cause) => reply({ id, failure: cause instanceof Error ? cause.message : String(cause) }),
    )
    .finally(() => running.delete(id));
});
