import type { Body } from "../graph/page.ts";
import type { Toc } from "../graph/types.ts";
import { outlineOf } from "../html/outline.ts";
import type { Summary } from "../html/summary.ts";
import { htmlToText } from "../html/text.ts";
import { countWords, minutesToRead, type WordCounts } from "../text/words.ts";

/** Works out each fact about a page's HTML on first use. */
export class LazyBody implements Body {
  readonly content: string;
  readonly #summarize: () => Summary;
  #toc: Toc | undefined;
  #summary: Summary | undefined;
  #counts: WordCounts | undefined;

  constructor(content: string, summarize: () => Summary) {
    this.content = content;
    this.#summarize = summarize;
  }

  // Not kept: it is as large as the page, and seldom wanted twice.
  get text(): string {
    return htmlToText(this.content).trim();
  }

  get summary(): string {
    return (this.#summary ??= this.#summarize()).html;
  }

  get truncated(): boolean {
    return (this.#summary ??= this.#summarize()).truncated;
  }

  get wordCount(): number {
    const { words, characters } = (this.#counts ??= countWords(this.text));
    return words + characters;
  }

  get readingTime(): number {
    return minutesToRead((this.#counts ??= countWords(this.text)));
  }

  get toc(): Toc {
    return (this.#toc ??= outlineOf(this.content));
  }
}
