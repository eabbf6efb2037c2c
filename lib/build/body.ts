import type { Body } from "../graph/page.ts";
import { outlineOf, type Toc } from "../html/outline.ts";
import { summarizeHtml, type Summary, type WrittenSummary } from "../html/summary.ts";
import { htmlToText } from "../html/text.ts";
import type { ContentCache } from "../output/cache.ts";
import { countWords, minutesToRead, type WordCounts } from "../text/words.ts";

interface Facts {
  summary: Summary;
  counts: WordCounts;
  toc: Toc;
}

export interface BodySettings extends WrittenSummary {
  cache: ContentCache;
  /** Makes the summary fit to show on other pages. */
  relocate?: (html: string) => string;
}

/** Works out the facts about a page's HTML on first use, or finds them in the cache. */
export class LazyBody implements Body {
  readonly content: string;
  readonly #settings: BodySettings;
  #facts: Facts | undefined;

  constructor(content: string, settings: BodySettings) {
    this.content = content;
    this.#settings = settings;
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
    return this.#known.toc;
  }

  get #known(): Facts {
    return (this.#facts ??= this.#find());
  }

  #find(): Facts {
    const { cache, relocate, summary = "", description = "" } = this.#settings;
    const key = cache.keyOf("facts", summary, description, this.content);
    const stored = cache.get(key);
    const facts: Facts = stored
      ? (JSON.parse(stored) as Facts)
      : {
          summary: summarizeHtml(this.content, { summary, description }),
          counts: countWords(this.text),
          toc: outlineOf(this.content),
        };
    if (!stored) cache.set(key, JSON.stringify(facts));
    if (relocate) facts.summary.html = relocate(facts.summary.html);
    return facts;
  }
}
