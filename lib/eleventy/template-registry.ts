import type { Inventory } from "../pipeline/link-pages.ts";
import type { Build, Plan } from "../pipeline/build.ts";
import { reviewContent } from "../pipeline/check.ts";
import { changesOnlyWords } from "../pipeline/incremental.ts";
import type { Graph } from "../graph/graph.ts";
import type { Page } from "../graph/page.ts";
import { formatPlace, type Problem } from "../problems.ts";
import { loadSource } from "./load/sources.ts";
import type { LoadContext } from "./load/page-input.ts";
import { PageCollector } from "./page-collector.ts";
import { attach, readTemplate, type Template } from "./load/template.ts";
import type { CollectionItem, PageData } from "./types.ts";

/** Follows Eleventy through the site's templates. One pass serves a build and the small edits after it. */
export class Pass {
  readonly build: Build;
  readonly stock: PageCollector;
  /** By Eleventy's input path. */
  readonly templates = new Map<string, Template>();
  readonly copied: Inventory["copied"];
  problems: Problem[] = [];
  /** What went wrong in rendering, by its place. */
  readonly faults = new Map<string, Problem>();
  /** After an edit that changed only a page's words: that page, and the URLs that show it. */
  revision: { page: Page; urls: ReadonlySet<string> } | undefined;
  readonly #context: LoadContext;
  #latest: Template | undefined;
  #early: { graph: Graph; size: number } | undefined;

  constructor(build: Build, context: LoadContext, copied: Inventory["copied"]) {
    this.build = build;
    this.stock = new PageCollector(build);
    this.copied = copied;
    this.#context = context;
  }

  /** The result is a preprocessor's: `false` drops the template, and text replaces its body. */
  take(data: PageData, content: unknown): string | false | undefined {
    const { inputPath } = data.page;
    const template = this.revision
      ? this.templates.get(inputPath)
      : readTemplate(data, content, this.build, this.#context);
    // A file that is new since the last whole build has a build of its own coming.
    if (!template) return false;

    this.templates.set(inputPath, (this.#latest = template));
    if (template.reading.heldBack) return false;
    attach(template, data);
    // The site's plugins need the page's final data.
    if (this.build.project.amendments.length === 0) this.build.prose.readSoon(template.reading.page);
    return template.body;
  }

  /** Whether an item may join Eleventy's collections. */
  accept(item: CollectionItem): boolean {
    const template = this.templates.get(item.inputPath);
    if (!template) return true;
    const { page } = template.reading;
    template.items.push(item);
    if (!page.themed) return true;

    if (template.isExcluded) item.data.eleventyExcludeFromCollections = true;
    if (this.revision && this.stock.pageOf(template))
      item.templateContent = this.build.plan!.bodies.bodyOf(page).content;
    return page.listed && !template.isExcluded;
  }

  /** Eleventy reads one template at a time, so a URL that it makes belongs to the latest. */
  noteUrl(url: string): void {
    if (this.#latest && "pagination" in this.#latest.data) this.#latest.paginatedUrls.add(url);
  }

  /** A fault in a theme file shows on many pages, and is kept for the first. */
  noteFaults(problems: readonly Problem[]): void {
    for (const problem of problems) {
      if (!this.faults.has(formatPlace(problem))) this.faults.set(formatPlace(problem), problem);
    }
  }

  /** The final graph or, for pagination that comes before that, one of the pages so far. */
  get graph(): Graph {
    if (this.build.plan) return this.build.plan.graph;
    const { size } = this.templates;
    if (this.#early?.size !== size) this.#early = { graph: this.build.assemble(this.#inventory()), size };
    return this.#early.graph;
  }

  async complete(): Promise<Plan> {
    this.#latest = undefined;
    if (this.revision) return this.build.plan!;
    const plan = await this.build.complete(this.#inventory());
    this.problems = [
      ...this.stock.problems([...this.templates.values()]),
      ...(await reviewContent(this.build, plan)),
    ];
    return plan;
  }

  /** Takes in an edit that changes a themed page's words and nothing else. False for any other change. */
  async revise(inputPath: string): Promise<boolean> {
    const { build } = this;
    const template = this.templates.get(inputPath);
    const page = template && this.stock.pageOf(template);
    if (!page?.themed || !template || template.isPreprocessed || build.project.options.markdown.templates)
      return false;

    const source = loadSource(inputPath);
    const keysOf = ({ frontMatter, bodyLine }: typeof source): string =>
      JSON.stringify([frontMatter, bodyLine]);
    if (keysOf(source) !== keysOf(template.input.source) || source.problems.length > 0) return false;
    const edited = build.read({ ...template.input, source });
    if (edited.unknownTags.length + edited.problems.length > 0 || !changesOnlyWords(build, page, edited.page))
      return false;

    const plan = build.plan!;
    page.markdown = plan.graph.entries.get(page)!.markdown = edited.page.markdown;
    template.body &&= source.body;
    await build.rewrite(page, page.markdown);
    for (const other of plan.pages) if (!other.themed) plan.bodies.forget(other);
    this.revision = { page, urls: new Set([page.url, ...build.readers.of(page)]) };
    return true;
  }

  /** Whether a template has to be rendered again. The site's own may read anything. */
  isStale(inputPath: string): boolean {
    const template = this.templates.get(inputPath);
    if (!this.revision || !template) return true;
    const { page, heldBack } = template.reading;
    return !heldBack && (!page.themed || this.revision.urls.has(page.url));
  }

  #inventory(): Inventory {
    return this.stock.take([...this.templates.values()], this.copied);
  }
}
