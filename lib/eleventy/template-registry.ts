import type { Graph } from "../graph/graph.ts";
import type { Build } from "../pipeline/build.ts";
import type { CollectedPages } from "../pipeline/host.ts";
import { linkPages } from "../pipeline/link-pages.ts";
import { resolveUrls } from "../pipeline/resolve-urls.ts";
import { Fragments } from "./load/fragments.ts";
import type { LoadContext } from "./load/page-input.ts";
import { collectsAllPages } from "./load/pagination.ts";
import { attach, loadTemplate, type SiteTemplate } from "./load/template.ts";
import { PageCollector } from "./page-collector.ts";
import type { CollectionItem, TemplateData } from "./types.ts";

/** The site's templates, by Eleventy's input path. One registry serves a build and the updates after it. */
export class TemplateRegistry {
  readonly collector: PageCollector;
  readonly copied: CollectedPages["copied"];
  readonly #build: Build;
  readonly #context: LoadContext;
  readonly #fragments: Fragments;
  readonly #templates = new Map<string, SiteTemplate>();
  /** Those that Eleventy has begun to give URLs. It takes one at a time, so only the last can be unfinished. */
  readonly #begun: string[] = [];
  #early: { graph: Graph; count: number } | undefined;

  constructor(build: Build, context: LoadContext, copied: CollectedPages["copied"]) {
    this.collector = new PageCollector(build, context.version);
    this.copied = copied;
    this.#build = build;
    this.#context = context;
    this.#fragments = new Fragments(build.project);
  }

  get size(): number {
    return this.#templates.size;
  }

  get(inputPath: string): SiteTemplate | undefined {
    return this.#templates.get(inputPath);
  }

  /** Any of Eleventy's collection items. It gives access to internals that no event exposes. */
  get anyItem(): CollectionItem | undefined {
    for (const { items } of this.#templates.values()) if (items[0]) return items[0];
    return undefined;
  }

  /** Undefined for a file that is no part of the site. */
  load(data: TemplateData, content: unknown): SiteTemplate | undefined {
    const { inputPath } = data.page;
    // During an update, a new file can be skipped, as it triggers its own build.
    const template = this.#build.isReady
      ? this.#templates.get(inputPath)
      : loadTemplate(data, content, this.#build, this.#context, this.#fragments);
    if (template) this.#templates.set(inputPath, template);
    if (!template || template.loaded.heldBack) return template;
    attach(template, data);
    this.#build.markdown.parseSoon(template.loaded.page);
    return template;
  }

  begin(inputPath: string): void {
    if (!this.#build.isReady) this.#begun.push(inputPath);
  }

  /** The URLs of a paginated template are noted as they are made. */
  noteUrl(url: string): void {
    const template = this.#build.isReady ? undefined : this.#templates.get(this.#begun.at(-1) ?? "");
    if (template && "pagination" in template.data) template.paginatedUrls.add(url);
  }

  /** Whether an item may join Eleventy's collections. */
  accept(item: CollectionItem): boolean {
    const template = this.#templates.get(item.inputPath);
    if (!template) return true;
    const { page } = template.loaded;
    template.items.push(item);
    if (template.isExcluded) Object.assign(item.data, this.#context.version.exclusion(true));
    if (!page.themed)
      return !template.isExcluded && (template.items.length === 1 || collectsAllPages(template.data));

    // In an update most pages are not rendered, and a template may still read their content.
    if (this.#build.isReady && this.collector.pageOf(template))
      item.templateContent = this.#build.site.contents.wholeBodyOf(page).content;
    return page.listed && !template.isExcluded;
  }

  /** The items of themed pages whose Markdown is a template. */
  templatedItems(): CollectionItem[] {
    return [...this.#templates.values()].flatMap(({ loaded: { page }, items }) =>
      page.themed && this.#build.markdown.isTemplate(page) ? items : [],
    );
  }

  collect(): CollectedPages {
    return this.collector.collect([...this.#templates.values()], this.copied);
  }

  /** The final graph or, for pagination that comes before that, one of the pages so far. */
  get graph(): Graph {
    const build = this.#build;
    if (build.isReady) return build.site.graph;
    const count = this.#begun.length;
    if (this.#early?.count !== count) {
      const templates = this.#begun.flatMap((inputPath) => this.#templates.get(inputPath) ?? []);
      const pages = resolveUrls(build, this.collector.collect(templates, this.copied));
      this.#early = { graph: linkPages(build, pages).graph, count };
    }
    return this.#early.graph;
  }
}
