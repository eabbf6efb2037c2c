import type { Body } from "../graph/page.ts";
import type { Toc } from "../html/outline.ts";
import { htmlToText } from "../html/text.ts";
import { minutesToRead } from "../text/words.ts";
import type { ContentStats } from "./content-stats.ts";

/** A page's HTML, and its stats, which are asked for on first use. */
export class LazyBody implements Body {
  readonly content: string;
  readonly #findStats: () => ContentStats;
  readonly #findToc: (() => Toc | undefined) | undefined;
  #stats: ContentStats | undefined;
  #toc: Toc | undefined;

  /** `findToc` may know of headings that have no id yet. */
  constructor(content: string, findStats: () => ContentStats, findToc?: () => Toc | undefined) {
    this.#findToc = findToc;
    this.content = content;
    this.#findStats = findStats;
  }

  // Not kept: it is as large as the page, and seldom wanted twice.
  get text(): string {
    return htmlToText(this.content);
  }

  get summary(): string {
    return this.#known.summary.html;
  }

  get truncated(): boolean {
    return this.#known.summary.truncated;
  }

  get wordCount(): number {
    return this.#known.counts.words + this.#known.counts.characters;
  }

  get readingTime(): number {
    return minutesToRead(this.#known.counts);
  }

  get toc(): Toc {
    return (this.#toc ??= this.#findToc?.() ?? this.#known.toc);
  }

  get #known(): ContentStats {
    return (this.#stats ??= this.#findStats());
  }
}
