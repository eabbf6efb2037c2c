import { checkPermalinks } from "../checks/pages.ts";
import type { Page } from "../graph/page.ts";
import { relativePath } from "../output/files.ts";
import type { Build } from "../pipeline/build.ts";
import type { CollectedPage, CollectedPages, OutputPlace } from "../pipeline/host.ts";
import { loadPage, type LoadedPage } from "../pipeline/load-page.ts";
import { error, warning, type Problem } from "../problems.ts";
import { isHold, type Hold } from "../source/hiding-keys.ts";
import { compareCodePoints } from "../text/compare.ts";
import { groupBy } from "../text/group.ts";
import { fileOf } from "../text/urls.ts";
import { missingLayoutWarning } from "./load/front-matter.ts";
import { withComputedData } from "./load/page-input.ts";
import { collectsAllPages, paginatesCollection } from "./load/pagination.ts";
import { isHtmlFile } from "./load/permalink.ts";
import { asWarnings, type SiteTemplate } from "./load/template.ts";
import type { CollectionItem, TemplateData } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

/** Works out the site's pages from its templates, once Eleventy has given them URLs and computed data. */
export class PageCollector {
  /** The content of pages that have no collection item to read it from. */
  readonly contents = new Map<Page, string>();
  readonly #build: Build;
  readonly #version: EleventyVersion;
  readonly #pages = new Map<SiteTemplate, CollectedPage[]>();
  readonly #origins = new Map<Page, { template: SiteTemplate; index: number }>();

  constructor(build: Build, version: EleventyVersion) {
    this.#build = build;
    this.#version = version;
  }

  itemOf(page: Page): CollectionItem | undefined {
    const origin = this.#origins.get(page);
    return origin?.template.items[origin.index];
  }

  /** Undefined for a template whose output has turned out not to be HTML. */
  pageOf(template: SiteTemplate): Page | undefined {
    return this.#pages.get(template)?.[0]?.page;
  }

  collect(templates: SiteTemplate[], copied: CollectedPages["copied"]): CollectedPages {
    const written = templates.filter(({ loaded }) => !loaded.heldBack);
    return {
      pages: templates.flatMap((template) => this.#pagesOf(template)),
      copied,
      sources: new Set(templates.map(({ input }) => input.path)),
      written: () => new Set(written.flatMap((template) => this.#filesOf(template))),
      renderedOf: (page) => String(this.itemOf(page)?.templateContent ?? this.contents.get(page) ?? ""),
      templateOf: (page) => this.#origins.get(page)?.template.input.source.body ?? "",
      hostProblems: () => this.#problemsOf(written),
    };
  }

  #pagesOf(template: SiteTemplate): CollectedPage[] {
    const known = this.#pages.get(template);
    if (known) return known;
    const { loaded, data, items } = template;
    if (loaded.heldBack) return [loaded];

    const isPaginated = "pagination" in data;
    // A preprocessor of the site's has dropped it, which is how sites hold drafts back by hand.
    if (!isPaginated && data.page.url === undefined)
      return data.draft ? [{ ...loaded, heldBack: "draft" }] : [];

    // An early graph may be built for this template, which has no pages until it has read that graph.
    if (isPaginated && items.length === 0) return [];

    const pages = (isPaginated ? items.map((item) => item.data) : [data]).flatMap((pageData, index) =>
      isHtmlFile(pageData.page.outputPath) ? [this.#collectPage(template, pageData, index)] : [],
    );
    this.#pages.set(template, pages);
    return pages;
  }

  #collectPage(template: SiteTemplate, data: TemplateData, index: number): CollectedPage {
    const item = template.items[index];
    const place: CollectedPage["place"] = {
      url: String(data.page.url),
      outputPath: String(data.page.outputPath),
    };
    if (item && template.hasDerivedUrl && place.url === template.loaded.page.url) {
      place.moveTo = (moved: OutputPlace) => {
        for (const holder of [place, item, item.data.page]) Object.assign(holder, moved);
        // An incremental update takes its URLs from here, and resolves none.
        if (template.changes.permalink) template.changes.permalink = moved.url;
      };
    }

    const loaded = this.#withFinalData(template, data, place.url);
    loaded.page.listed &&= template.items.length > 0 && !template.isExcluded;
    if ("pagination" in template.data) placeInPagination(loaded.page, template, index);
    this.#origins.set(loaded.page, { template, index });
    return { place, ...loaded };
  }

  /** Loads the page again if Eleventy has computed data for it, or a URL that may hold its date. */
  #withFinalData(template: SiteTemplate, data: TemplateData, url: string): LoadedPage {
    const { input, loaded: first } = template;
    const computed = this.#version.computedOf(data);
    if (!computed && data === template.data && (input.themed || first.page.fields.date)) return first;

    const again = loadPage(this.#build, { ...withComputedData(input, data, computed), url });
    const hold = again.heldBack && isHold(again.heldBack) ? again.heldBack : undefined;
    // The site writes this page itself, as it would without Almanac, so the page does not make the build a preview.
    if (hold && !again.page.hasThemeLook) Object.assign(again.page, { listed: false, holdReason: undefined });
    return {
      ...again,
      // The page that was loaded first has been parsed already.
      page: data === template.data ? Object.assign(first.page, again.page) : again.page,
      heldBack: undefined,
      problems: [
        ...first.problems.filter(({ severity }) => severity === "error"),
        ...(input.themed ? again.problems : asWarnings(again.problems)),
        ...(hold ? [computedDraft(again.page, hold)] : []),
      ],
    };
  }

  #filesOf({ data: { page }, paginatedUrls }: SiteTemplate): string[] {
    return page.outputPath
      ? [relativePath(this.#build.project.output, page.outputPath)]
      : [...paginatedUrls].map(fileOf);
  }

  /** What is wrong between templates, or with one that has given no page. */
  #problemsOf(templates: SiteTemplate[]): Problem[] {
    const outputs = templates.flatMap(({ input: { source }, data }) => {
      const line = (): number | undefined => source.lineOf("permalink") ?? source.lineOf("url");
      const { url, outputPath } = data.page;
      // A URL transform may give one URL to several files, as for content negotiation.
      const output = outputPath && relativePath(this.#build.project.output, outputPath);
      return url && output ? [{ file: source.file, url, output, line }] : [];
    });
    const missing = templates
      .flatMap(({ missingLayout: name, input }) => (name ? [{ name, ...input }] : []))
      .sort((a, b) => compareCodePoints(a.path, b.path));

    return [
      ...checkPermalinks(outputs),
      ...[...groupBy(missing, ({ name }) => name)].map(([name, users]) =>
        missingLayoutWarning(
          name,
          users.map(({ source }) => source),
        ),
      ),
      ...templates
        .filter((template) => !this.pageOf(template))
        .flatMap(({ loaded }) => loaded.problems.filter(({ severity }) => severity === "error")),
    ];
  }
}

function placeInPagination(page: Page, { data, isExcluded }: SiteTemplate, index: number): void {
  const isCollected = !isExcluded && (index === 0 || collectsAllPages(data));
  if (!isCollected) Object.assign(page, { onlyInSitemap: page.listed, listed: false, isPost: false });
  page.isPageOfList = !page.isPost && (!isCollected || paginatesCollection(data));
}

function computedDraft({ file, lineOf, hiding, hasThemeLook }: Page, hold: Hold): Problem {
  const message = `"${hiding.effects.get(hold)?.key ?? "draft"}" is computed data, which Eleventy computes too late to hold the page back. Set "draft: true" in its front matter or a data file, or compute "permalink: false" as well.`;
  return (hasThemeLook ? error : warning)(
    "computed-draft",
    { file, line: lineOf("eleventyComputed") },
    message,
  );
}
