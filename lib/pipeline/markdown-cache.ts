import type { Page } from "../graph/page.ts";
import { Highlighter } from "../highlight/highlighter.ts";
import { createParser, type Parser } from "../markdown/parser.ts";
import type { ContentCache } from "../output/cache.ts";
import { ProblemError, type Problem } from "../problems.ts";
import type { Strings } from "../render/strings.ts";
import type { SecondThread } from "../worker/thread.ts";
import type { Project } from "./project.ts";

const BATCH = 100;

/** Parses each themed page once, and has its code coloured meanwhile. */
export class MarkdownCache {
  readonly cache: ContentCache;
  readonly highlighter: Highlighter;
  /** Why some pages could not be parsed. */
  readonly problems: Problem[] = [];
  readonly #project: Project;
  readonly #stringsFor: (language: string) => Strings;
  readonly #parsed = new Map<Page, string>();
  readonly #waiting: Page[] = [];
  #parser: Parser | undefined;

  constructor(
    project: Project,
    cache: ContentCache,
    thread: SecondThread,
    stringsFor: (language: string) => Strings,
  ) {
    this.highlighter = new Highlighter(cache, thread);
    this.#project = project;
    this.cache = cache;
    this.#stringsFor = stringsFor;
  }

  /** The site's template engine has to run on the page before it can be parsed. */
  isTemplate(page: Page): boolean {
    return this.#project.options.markdown.templates && /\{[{%#]/.test(page.markdown);
  }

  /** Parsing early lets another thread colour the code meanwhile. Many pages in a row take less time. */
  readSoon(page: Page): void {
    if (this.#waiting.push(page) < BATCH) return;
    for (const waiting of this.#waiting.splice(0)) this.of(waiting);
  }

  /** The page's HTML. Undefined for a page that is not themed, and for a template that has yet to run. */
  of(page: Page): string | undefined {
    if (this.#parsed.has(page) || !page.themed || this.isTemplate(page)) return this.#parsed.get(page);
    try {
      return this.read(page);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.problems.push(...thrown.problems);
      return this.read(page, "");
    }
  }

  read(page: Page, markdown: string = page.markdown): string {
    const parsed = this.parse(markdown, page);
    this.#parsed.set(page, parsed);
    this.highlighter.request(parsed);
    return parsed;
  }

  parse(markdown: string, page: Page): string {
    const { options, amendments } = this.#project;
    // The site's own plugins may give another result each time.
    if (amendments.length > 0) return this.#parseAnew(markdown, page, page.data);

    const { digest } = this.#stringsFor(page.language);
    const key = this.cache.keyOf("page", JSON.stringify(options.markdown), digest, page.source, markdown);
    return this.cache.get(key) ?? this.cache.set(key, this.#parseAnew(markdown, page));
  }

  #parseAnew(markdown: string, { source, file, bodyLine, language }: Page, data?: object): string {
    this.#parser ??= createParser(this.#project.options.markdown, this.#project.amendments);
    const word = (key: string): string | undefined => this.#stringsFor(language).find(key);
    return this.#parser.parse(markdown, { source, file, bodyLine, word, data });
  }
}
