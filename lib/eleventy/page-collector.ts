import path from "node:path";
import type { Inventory } from "../pipeline/link-pages.ts";
import type { Build } from "../pipeline/build.ts";
import type { LoadedPage } from "../pipeline/load-page.ts";
import { checkPermalinks } from "../checks/pages.ts";
import type { Page } from "../graph/page.ts";
import { settleUrls } from "../graph/permalinks.ts";
import { relativePath } from "../output/files.ts";
import { error, type Problem } from "../problems.ts";
import { compareCodePoints } from "../text/compare.ts";
import { groupBy } from "../text/group.ts";
import { fileOf } from "../text/urls.ts";
import { missingLayoutWarning } from "./load/front-matter.ts";
import { withComputedData } from "./load/page-input.ts";
import { isHtmlFile } from "./load/permalink.ts";
import { asWarnings, type Template } from "./load/template.ts";
import type { CollectionItem, PageData } from "./types.ts";

/** Works out the site's pages from its templates, once Eleventy has given them URLs and computed data. */
export class PageCollector {
  readonly #build: Build;
  readonly #readings = new Map<Template, LoadedPage[]>();
  readonly #origins = new Map<Page, { template: Template; index: number }>();
  /** The content of pages that have no collection item to read it from. */
  readonly contents = new Map<Page, string>();

  constructor(build: Build) {
    this.#build = build;
  }

  itemOf(page: Page): CollectionItem | undefined {
    const origin = this.#origins.get(page);
    return origin?.template.items[origin.index];
  }

  /** Undefined for a template whose output has turned out not to be HTML. */
  pageOf(template: Template): Page | undefined {
    return this.#readings.get(template)?.[0]?.page;
  }

  take(templates: Template[], copied: Inventory["copied"]): Inventory {
    const readings = templates.flatMap((template) => this.#readingsOf(template));
    this.#settleUrls(readings.filter(({ heldBack }) => !heldBack).map(({ page }) => page));
    return {
      readings,
      copied,
      sources: new Set(templates.map(({ input }) => input.path)),
      written: new Set(templates.flatMap((template) => this.#filesOf(template))),
      renderedOf: (page) => String(this.itemOf(page)?.templateContent ?? this.contents.get(page) ?? ""),
    };
  }

  /** What is wrong between templates, or with one that has given no page. */
  problems(templates: Template[]): Problem[] {
    const written = templates.filter((template) => !template.reading.heldBack);
    const outputs = written.flatMap(({ input: { source }, data }) => {
      const line = (): number | undefined => source.lineOf("permalink") ?? source.lineOf("url");
      return data.page.url ? [{ file: source.file, url: data.page.url, line }] : [];
    });
    const missing = written
      .filter(({ missingLayout }) => missingLayout)
      .sort((a, b) => compareCodePoints(a.input.path, b.input.path));

    return [
      ...checkPermalinks(outputs),
      ...[...groupBy(missing, ({ missingLayout }) => missingLayout!)].map(([name, users]) =>
        missingLayoutWarning(
          name,
          users.map(({ input }) => input.source),
        ),
      ),
      ...written
        .filter((template) => !this.pageOf(template))
        .flatMap(({ reading }) => reading.problems.filter(({ severity }) => severity === "error")),
    ];
  }

  #readingsOf(template: Template): LoadedPage[] {
    const known = this.#readings.get(template);
    if (known) return known;
    const { reading, data, items } = template;
    if (reading.heldBack) return [reading];

    const isPaginated = "pagination" in data;
    // A preprocessor of the site's has dropped it, which is how sites hold drafts back by hand.
    if (!isPaginated && data.page.url === undefined)
      return data.draft ? [{ ...reading, heldBack: "draft" }] : [];

    const pages = isPaginated ? items.map((item) => item.data) : [data];
    const readings = pages.flatMap((page, index) =>
      isHtmlFile(page.page.outputPath) ? [this.#complete(template, page, index)] : [],
    );
    this.#readings.set(template, readings);
    return readings;
  }

  #complete(template: Template, data: PageData, index: number): LoadedPage {
    const { input, reading: first, items } = template;
    const url = String(data.page.url);
    template.isDerived &&= url === first.page.url;

    let reading = first;
    if (data.eleventyComputed || data !== template.data || (!input.themed && !first.page.fields.date)) {
      reading = this.#build.read({ ...withComputedData(input, data), url });
      reading.problems = [
        ...first.problems.filter(({ severity }) => severity === "error"),
        ...(input.themed ? reading.problems : asWarnings(reading)),
      ];
      if (reading.heldBack === "draft") reading.problems.push(computedDraft(reading.page));
      reading.heldBack = undefined;
      // The page that was read first has been parsed already.
      if (data === template.data) reading.page = Object.assign(first.page, reading.page);
    }

    const { page } = reading;
    Object.assign(page, { url, outputPath: data.page.outputPath });
    page.listed &&= items.length > 0 && !template.isExcluded;
    this.#origins.set(page, { template, index });
    return reading;
  }

  #settleUrls(pages: Page[]): void {
    const { project, problems } = this.#build;
    const isMovable = (page: Page): boolean =>
      this.#origins.get(page)!.template.isDerived && Boolean(this.itemOf(page));
    const settled = settleUrls(pages, isMovable, project.options.site.timeZone);
    problems.push(...settled.problems);

    for (const [page, url] of settled.moves) {
      const item = this.itemOf(page)!;
      const outputPath = `./${relativePath(".", path.join(project.output, fileOf(url)))}`;
      for (const holder of [page, item, item.data.page]) Object.assign(holder, { url, outputPath });
      // The rebuild after a small edit takes its URLs from here, and settles none.
      const { changes } = this.#origins.get(page)!.template;
      if (changes.permalink) changes.permalink = url;
    }
  }

  #filesOf({ data: { page }, paginatedUrls, reading }: Template): string[] {
    if (reading.heldBack) return [];
    return page.outputPath
      ? [relativePath(this.#build.project.output, page.outputPath)]
      : [...paginatedUrls].map(fileOf);
  }
}

function computedDraft({ file, lineOf }: Page): Problem {
  const message = `"draft" is computed, which comes too late to hold the page back. Set "draft: true" in its front matter or a data file, or compute "permalink: false" as well.`;
  return error("computed-draft", { file, line: lineOf("eleventyComputed") }, message);
}
