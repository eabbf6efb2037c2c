import { decodeHTML } from "entities";
import { AWAITS_COLOUR } from "../markdown/code.ts";
import type { ContentCache } from "../output/cache.ts";
import { ColourPool } from "./pool.ts";

const BLOCKS = new RegExp(`(${AWAITS_COLOUR}<code class="language-([^"]+)">)([^<]*)(?=</code>)`, "g");

/** Colours the code blocks of pages: `request` each page, await `finish`, then `apply`. */
export class Highlighter {
  readonly #pool = new ColourPool();
  readonly #cache: ContentCache;
  readonly #requested = new Set<string>();

  constructor(cache: ContentCache) {
    this.#cache = cache;
  }

  request(html: string): void {
    for (const [, , language = "", escaped = ""] of html.matchAll(BLOCKS)) {
      const key = this.#cache.keyOf("code", language, escaped);
      if (this.#requested.has(key) || this.#cache.get(key) !== undefined) continue;
      this.#requested.add(key);
      this.#pool.add({ language, code: decodeHTML(escaped) }, (coloured) => {
        this.#cache.set(key, coloured);
        this.#requested.delete(key);
      });
    }
  }

  finish(): Promise<void> {
    return this.#pool.finish();
  }

  apply(html: string): string {
    return html.replace(BLOCKS, (_, open: string, language: string, escaped: string) => {
      return open + (this.#cache.get(this.#cache.keyOf("code", language, escaped)) ?? escaped);
    });
  }
}
