import type { Page } from "../graph/page.ts";
import type { Highlighter } from "../highlight/highlighter.ts";
import { createParser, type Parser } from "../markdown/parser.ts";
import { createSanitizer } from "../markdown/sanitize.ts";
import { ProblemError, type Problem, type ProblemLog } from "../problems.ts";
import type { Strings } from "../render/strings.ts";
import { removeCommentsFromHtml } from "../source/comments-in-html.ts";
import { withoutMarkers } from "../source/shortcodes/markers.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import type { Project } from "./project.ts";
import type { Stores } from "./stores.ts";

/** The first batch is small, as the worker needs time to load its grammars. */
const FIRST_BATCH = 15;
const BATCH = 100;

interface MarkdownParts {
  project: Project;
  stores: Pick<Stores, "cache">;
  highlighter: Highlighter;
  problems: ProblemLog;
  stringsFor: (language: string) => Strings;
  renderShortcodes: (page: Page, html: string) => Promise<string>;
}

/** Parses each themed page once, and starts the highlighting of its code. */
export class MarkdownCache {
  readonly #parts: MarkdownParts;
  readonly #parsed = new Map<Page, string>();
  /** The HTML of pages whose shortcodes have yet to run, with their markers. */
  readonly #marked = new Map<Page, string>();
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

  /** Parsing early lets the worker highlight code meanwhile. Parsing many pages in one batch is also faster. */
  parseSoon(page: Page): void {
    // The site's plugins need the page's final data.
    if (this.#parts.project.amendments.length > 0) return;
    if (this.#waiting.push(page) < (this.#parsed.size > 0 ? BATCH : FIRST_BATCH)) return;
    for (const waiting of this.#waiting.splice(0)) this.htmlOf(waiting);
  }

  /** Undefined for a page that is not themed, and for a template that has yet to run. */
  htmlOf(page: Page): string | undefined {
    if (this.#parsed.has(page) || !page.themed || this.isTemplate(page)) return this.#parsed.get(page);
    try {
      return this.replace(page, page.markdown);
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      this.#report(thrown.problems, page);
      return this.replace(page, "");
    }
  }

  /** Makes `markdown` the page's content. Its shortcodes show only their inner text until `expand`. */
  replace(page: Page, markdown: string): string {
    const html = page.isHtml ? this.#asItIs(markdown, page) : this.parse(markdown, page);
    if (page.shortcodes.length === 0) return this.#keep(page, html);
    this.#marked.set(page, html);
    return this.#keep(page, withoutMarkers(html));
  }

  /** Runs the page's shortcodes, which need the graph. */
  async expand(page: Page): Promise<void> {
    this.htmlOf(page);
    const marked = this.#marked.get(page);
    if (marked === undefined) return;
    this.#marked.delete(page);
    this.#keep(page, await this.#parts.renderShortcodes(page, marked));
  }

  #asItIs(html: string, { file }: Page): string {
    return this.#parts.project.options.markdown.sanitize
      ? (this.#sanitizer ??= createSanitizer())(html, file)
      : html;
  }

  #keep(page: Page, html: string): string {
    this.#parsed.set(page, html);
    this.#parts.highlighter.request(html);
    return html;
  }

  /** Parses any Markdown as a part of the page. */
  parse(markdown: string, page: Page): string {
    const { project, stores, stringsFor } = this.#parts;
    const { cache } = stores;
    const { digest } = stringsFor(page.language);
    const settings = JSON.stringify([
      project.options.markdown,
      page.fields.math,
      project.options.imported?.digest,
    ]);
    // The site's own plugins may give another result each time.
    const key =
      project.amendments.length > 0
        ? undefined
        : cache.keyOf("page", settings, digest, page.source, markdown);
    const known = key && cache.get(key);
    if (known !== undefined) return known;

    const { html, problems } = this.#parseAnew(markdown, page);
    this.#report(problems, page);
    // A result with problems is not kept, so that each build reports them.
    return key && problems.length === 0 ? cache.set(key, html) : html;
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

  #parseAnew(markdown: string, page: Page): { html: string; problems: Problem[] } {
    const { project, stringsFor } = this.#parts;
    const problems: Problem[] = [];
    this.#parser ??= createParser(
      project.options.markdown,
      project.amendments,
      project.options.imported?.dialect,
      project.options.imported?.wasPublished,
    );
    const html = this.#parser.parse(markdown, {
      source: page.source,
      file: page.file,
      bodyLine: page.bodyLine,
      math: page.fields.math,
      data: project.amendments.length > 0 ? page.data : undefined,
      word: (key) => stringsFor(page.language).find(key),
      report: (problem) => problems.push(problem),
    });
    return { html, problems };
  }

  #report(problems: readonly Problem[], { fileLine }: Page): void {
    this.#parts.problems.add(
      problems.map((problem) => ({ ...problem, line: problem.line && fileLine(problem.line) })),
    );
  }
}
