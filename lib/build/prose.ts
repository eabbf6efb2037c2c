import type { Page } from "../graph/page.ts";
import { Highlighter } from "../highlight/highlighter.ts";
import { createParser, type Parsed, type Parser } from "../markdown/parser.ts";
import type { ContentCache } from "../output/cache.ts";
import { ProblemError, type Problem } from "../problems.ts";
import type { Strings } from "../render/strings.ts";
import type { Project } from "./project.ts";

/** Parses each themed page once, and has its code coloured meanwhile. */
export class Prose {
  readonly highlighter: Highlighter;
  /** Why some pages could not be parsed. */
  readonly problems: Problem[] = [];
  readonly #project: Project;
  readonly #stringsFor: (language: string) => Strings;
  readonly #parsed = new Map<Page, Parsed>();
  #parser: Parser | undefined;

  constructor(project: Project, cache: ContentCache, stringsFor: (language: string) => Strings) {
    this.highlighter = new Highlighter(cache);
    this.#project = project;
    this.#stringsFor = stringsFor;
  }

  /** The site's template engine has to run on the page before it can be parsed. */
  isTemplate(page: Page): boolean {
    return this.#project.options.markdown.templates && /\{[{%#]/.test(page.markdown);
  }

  /** Undefined for a page that is not themed, and for a template that has yet to run. */
  of(page: Page): Parsed | undefined {
    if (this.#parsed.has(page) || !page.themed || this.isTemplate(page)) return this.#parsed.get(page);
    try {
      return this.read(page);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.problems.push(...thrown.problems);
      return this.read(page, "");
    }
  }

  read(page: Page, markdown: string = page.markdown): Parsed {
    const parsed = this.parse(markdown, page);
    this.#parsed.set(page, parsed);
    this.highlighter.request(parsed.html);
    return parsed;
  }

  parse(markdown: string, { source, file, bodyLine, language, data }: Page): Parsed {
    const { options, amendments } = this.#project;
    this.#parser ??= createParser(options.markdown, amendments);
    const word = (key: string): string | undefined => this.#stringsFor(language).find(key);
    return this.#parser.parse(markdown, {
      source,
      file,
      bodyLine,
      word,
      data: amendments.length > 0 ? data : undefined,
    });
  }
}
