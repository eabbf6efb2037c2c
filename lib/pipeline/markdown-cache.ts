import type { Page } from "../graph/page.ts";
import type { Highlighter } from "../highlight/highlighter.ts";
import { createParser, type Parser } from "../markdown/parser.ts";
import { createSanitizer } from "../markdown/sanitize.ts";
import { ProblemError, type ProblemLog } from "../problems.ts";
import type { Strings } from "../render/strings.ts";
import { removeCommentsFromHtml } from "../source/comments-in-html.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import type { Project } from "./project.ts";
import type { Stores } from "./stores.ts";

const BATCH = 100;

interface MarkdownParts {
  project: Project;
  stores: Pick<Stores, "cache">;
  highlighter: Highlighter;
  problems: ProblemLog;
  stringsFor: (language: string) => Strings;
}

/** Parses each themed page once, and starts the highlighting of its code. */
export class MarkdownCache {
  readonly #parts: MarkdownParts;
  readonly #parsed = new Map<Page, string>();
  readonly #waiting: Page[] = [];
  #parser: Parser | undefined;
  #sanitizer: ReturnType<typeof createSanitizer> | undefined;

  constructor(parts: MarkdownParts) {
    this.#parts = parts;
  }

  /** The site's template engine has to run on the page before it can be parsed. */
  isTemplate(page: Page): boolean {
    return this.#parts.project.options.markdown.templates && /\{[{%#]/.test(page.markdown);
  }

  /** Parsing early lets the worker highlight code meanwhile. Many pages in a row take less time. */
  parseSoon(page: Page): void {
    // The site's plugins need the page's final data.
    if (this.#parts.project.amendments.length > 0 || this.#waiting.push(page) < BATCH) return;
    for (const waiting of this.#waiting.splice(0)) this.htmlOf(waiting);
  }

  /** Undefined for a page that is not themed, and for a template that has yet to run. */
  htmlOf(page: Page): string | undefined {
    if (this.#parsed.has(page) || !page.themed || this.isTemplate(page)) return this.#parsed.get(page);
    try {
      return this.replace(page, page.markdown);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.#parts.problems.add(
        thrown.problems.map((problem) => ({ ...problem, line: problem.line && page.fileLine(problem.line) })),
      );
      return this.replace(page, "");
    }
  }

  /** Makes `markdown` the page's content. */
  replace(page: Page, markdown: string): string {
    const html = this.parse(markdown, page);
    this.#parsed.set(page, html);
    this.#parts.highlighter.request(html);
    return html;
  }

  /** Parses any Markdown as a part of the page. */
  parse(markdown: string, page: Page): string {
    const { project, stores, stringsFor } = this.#parts;
    // The site's own plugins may give another result each time.
    if (project.amendments.length > 0) return this.#parseAnew(markdown, page, page.data);

    const { cache } = stores;
    const { digest } = stringsFor(page.language);
    const key = cache.keyOf("page", JSON.stringify(project.options.markdown), digest, page.source, markdown);
    return cache.get(key) ?? cache.set(key, this.#parseAnew(markdown, page));
  }

  /** What lists, feeds and search may show of the HTML that the site has made of a page. */
  fromSite(page: Page, html: string): string {
    if (page.themed || !isMarkdownFile(page.source)) return html;
    return this.sanitize(page, removeCommentsFromHtml(html));
  }

  /** For the HTML that the site has made of a Markdown page with the theme's look. It leaves any other as it is. */
  readonly sanitize = ({ themed, hasThemeLook, source, file }: Page, html: string): string => {
    const applies =
      this.#parts.project.options.markdown.sanitize && !themed && hasThemeLook && isMarkdownFile(source);
    return applies ? (this.#sanitizer ??= createSanitizer())(html, file) : html;
  };

  #parseAnew(markdown: string, { source, file, bodyLine, language }: Page, data?: object): string {
    const { project, stringsFor } = this.#parts;
    this.#parser ??= createParser(project.options.markdown, project.amendments);
    const word = (key: string): string | undefined => stringsFor(language).find(key);
    return this.#parser.parse(markdown, { source, file, bodyLine, word, data });
  }
}
