import { decodeHTML } from "entities";
import { AWAITS_COLOUR } from "../markdown/code.ts";
import type { ContentCache } from "../output/cache.ts";
import type { CodeBlock } from "./colour.ts";

/** A block holds bare text, or an element for each line. */
const BLOCKS = new RegExp(
  `${AWAITS_COLOUR}<code class="language-([^"]+)">([^<]*|<\\w+ class="code-line".*?)(?=</code>)`,
  "gs",
);
const LINES = /(<\w+ class="code-line"[^<>]*>)[^<]*/g;
/** With fewer blocks than this, starting a worker costs more time than it saves. */
const BLOCKS_WORTH_A_THREAD = 10;

/** Runs syntax highlighting on the worker thread once that has started, and on the main thread until then. */
export interface Colourist {
  start(): void;
  run(task: "colour", block: CodeBlock): Promise<string>;
}

/** Highlights the code blocks of pages: `request` each page, await `finish`, then `apply`. */
export class Highlighter {
  readonly #cache: ContentCache;
  readonly #colourist: Colourist;
  readonly #waiting = new Map<string, CodeBlock>();
  readonly #begun = new Map<string, Promise<unknown>>();

  constructor(cache: ContentCache, colourist: Colourist) {
    this.#cache = cache;
    this.#colourist = colourist;
  }

  request(html: string): void {
    for (const [, language = "", inner = ""] of html.matchAll(BLOCKS)) {
      const escaped = withoutTags(inner);
      const key = this.#cache.keyOf("code", language, escaped);
      if (!this.#begun.has(key) && this.#cache.get(key) === undefined)
        this.#waiting.set(key, { language, code: decodeHTML(escaped) });
    }
    if (this.#waiting.size + this.#begun.size < BLOCKS_WORTH_A_THREAD) return;
    this.#colourist.start();
    this.#begin();
  }

  async finish(): Promise<void> {
    this.#begin();
    await Promise.all(this.#begun.values());
    this.#begun.clear();
  }

  apply(html: string): string {
    // Joined with `+`, the page shares its pieces with the cache.
    let coloured = "";
    let copied = 0;
    for (const { 0: block, 1: language = "", 2: inner = "", index } of html.matchAll(BLOCKS)) {
      const end = index + block.length;
      coloured += html.slice(copied, end - inner.length);
      const code = this.#cache.get(this.#cache.keyOf("code", language, withoutTags(inner)));
      coloured += code === undefined ? inner : inLinesOf(inner, code);
      copied = end;
    }
    return coloured + html.slice(copied);
  }

  #begin(): void {
    for (const [key, block] of this.#waiting) {
      const colouring = this.#colourist.run("colour", block).then((html) => this.#cache.set(key, html));
      // `finish` reports a failure.
      colouring.catch(() => {});
      this.#begun.set(key, colouring);
    }
    this.#waiting.clear();
  }
}

function withoutTags(inner: string): string {
  return inner.startsWith("<") ? inner.replace(/<[^<>]*>/g, "") : inner;
}

/** Puts each coloured line into the element of its line, if the block has those. No colour spans two lines. */
function inLinesOf(inner: string, coloured: string): string {
  if (!inner.startsWith("<")) return coloured;
  const lines = coloured.split("\n").values();
  return inner.replace(LINES, (_, open: string) => open + (lines.next().value ?? ""));
}
