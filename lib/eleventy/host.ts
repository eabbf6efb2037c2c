import path from "node:path";
import { relativePath, statOf } from "../output/files.ts";
import type { Build } from "../pipeline/build.ts";
import type { CollectedPages, Host, PlannedOutput, RenderedFile, RenderedSite } from "../pipeline/host.ts";
import { runBuild, runUpdate } from "../pipeline/index.ts";
import { Progress } from "../pipeline/progress.ts";
import { goesInLayout } from "../pipeline/render.ts";
import { ProblemError, type Problem } from "../problems.ts";
import { generatedUrls } from "../routes/hosts.ts";
import { fileOf } from "../text/urls.ts";
import { Collections } from "./collections.ts";
import { isGeneratedTemplate, isolate, usesSiteLayout } from "./generated.ts";
import { indexTags, screenItems, type CollectionApi } from "./internals/collection-api.ts";
import { isDryRun } from "./internals/dry-run.ts";
import { tell } from "./internals/events.ts";
import { LateIds } from "./late-ids.ts";
import { Relay } from "./relay.ts";
import { giveTitles } from "./site-layout.ts";
import type { TemplateRegistry } from "./template-registry.ts";
import type { BuildEvent, EleventyConfig, TemplateData, WrittenFile } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

/** A listener to this event gets a build's warnings in place of the terminal. */
export const PROBLEMS_EVENT = "almanac.problems";
/** A listener to this event gets what a dry run would have written. */
export const OUTPUT_EVENT = "almanac.output";

type Transforms = (this: Pick<TemplateData, "page">, content: string) => Promise<string>;

interface HostParts {
  config: EleventyConfig;
  version: EleventyVersion;
  event: BuildEvent;
  build: Build;
  registry: TemplateRegistry;
  /** After an edit that changed only a page's words: the URLs that show it. */
  staleUrls?: ReadonlySet<string>;
  /** Taken from the build that an incremental update continues. */
  lateIds?: LateIds;
}

/** One of Eleventy's builds, as the pipeline sees it. The listeners in lifecycle.ts tell it how far Eleventy is. */
export class EleventyHost implements Host {
  readonly build: Build;
  readonly registry: TemplateRegistry;
  readonly progress = new Progress(process.stderr);
  /** What the layout of each themed or generated page gave, before the site's transforms. By Eleventy's output path. */
  readonly layoutOutputs = new Map<unknown, string>();
  readonly #parts: HostParts;
  readonly #collections: Collections;
  readonly #lateIds: LateIds;
  readonly #lastSteps: (() => void)[] = [];
  readonly #relay = new Relay<{ loadPages: CollectedPages; render: RenderedSite }>();
  /** How to render each of the theme's pages again, by Eleventy's output path. */
  readonly #renderAgain = new Map<unknown, RenderedFile["renderAgain"]>();

  constructor(parts: HostParts) {
    this.#parts = parts;
    this.build = parts.build;
    this.registry = parts.registry;
    this.#lateIds = parts.lateIds ?? new LateIds(parts.config);
    this.#collections = new Collections(parts.config, parts.build.project.options, parts.registry);
  }

  /** The host of a later build that renders only `staleUrls` and the site's own templates. */
  forUpdate(event: BuildEvent, staleUrls: ReadonlySet<string>): EleventyHost {
    return new EleventyHost({ ...this.#parts, event, staleUrls, lateIds: this.#lateIds });
  }

  start(): void {
    this.#relay.start((this.#parts.staleUrls ? runUpdate : runBuild)(this.build, this));
  }

  // What the pipeline calls.

  readonly loadPages = (): Promise<CollectedPages> => this.#relay.waitFor("loadPages");
  readonly render = (): Promise<RenderedSite> => this.#relay.waitFor("render");

  divertProblems(problems: readonly Problem[]): boolean {
    return tell(this.#parts.config, PROBLEMS_EVENT, problems);
  }

  offerOutput(plan: () => PlannedOutput): void {
    tell(this.#parts.config, OUTPUT_EVENT, plan);
  }

  afterSiteHooks(step: () => void): void {
    this.#lastSteps.push(step);
  }

  // What Eleventy calls, in order.

  /** Under `--incremental`, whether a template has to be rendered again. The site's own may read anything. */
  isStale(inputPath: string): boolean {
    const { event, staleUrls } = this.#parts;
    const loaded = this.registry.get(inputPath)?.loaded;
    if (!staleUrls || !loaded) return Boolean(event.incremental);
    return !loaded.heldBack && (!loaded.page.themed || staleUrls.has(loaded.page.url));
  }

  screenCollections(api: CollectionApi): [] {
    indexTags(api);
    screenItems(api, (item) => {
      const isAccepted = this.registry.accept(item);
      if (!isAccepted) this.#collections.noteHiddenPage(item.data);
      return isAccepted;
    });
    return [];
  }

  /** `false` drops the template, and text replaces its body. */
  preprocess(data: TemplateData, content: unknown): string | false | undefined {
    const { version } = this.#parts;
    version.beforeUrls(data, () => {
      this.#collections.addTo(data.collections);
      if ("pagination" in data) this.#collections.hideEmptiedTags();
      this.registry.begin(data.page.inputPath);
    });
    if (usesSiteLayout(data.page.inputPath)) return giveTitles(data, this, version);
    if (isGeneratedTemplate(data.page.inputPath)) return isolate(data, version);

    this.progress.step("Reading page");
    const template = this.registry.load(data, content);
    if (template && !template.loaded.heldBack) return template.body;
    this.#collections.noteHiddenPage(data);
    return false;
  }

  async pagesLoaded(): Promise<[]> {
    const collected = this.registry.collect();
    const hostProblems = (): Problem[] => [...collected.hostProblems(), ...this.#collections.checkPostsTag()];
    this.#collections.hideEmptiedTags();
    await this.#relay
      .resume("loadPages", { ...collected, hostProblems, lateTocOf: this.#lateIds.tocOf })
      .finally(() => this.progress.clear())
      .catch((thrown) => this.fail(thrown));
    return [];
  }

  /** The generated pages and files that this build writes. */
  generatedUrls(inSiteLayout: boolean): string[] {
    const { config, staleUrls } = this.#parts;
    const { partial, output } = this.build.project;
    // A pattern may stand for the whole site, so such a build adds the pages that are missing.
    const isWanted = (url: string): boolean =>
      !partial || (Boolean(config.directories.inputGlob) && !statOf(path.join(output, fileOf(url))));
    return generatedUrls(this.build.site.routes).filter(
      (url) =>
        (staleUrls?.has(url) ?? true) && isWanted(url) && goesInLayout(this.build, url) === inSiteLayout,
    );
  }

  noteLayout(page: TemplateData["page"], render: () => Promise<string>): void {
    const runTransforms = this.#parts.config.getFilter("renderTransforms") as Transforms;
    this.#renderAgain.set(page.outputPath, async () => runTransforms.call({ page }, await render()));
  }

  rendered(results: WrittenFile[]): Promise<void> {
    const { config, event } = this.#parts;
    this.progress.clear();
    this.build.thread.stop();
    const files = new Map<string, RenderedFile>();
    const withIds = this.#lateIds.settle(results);
    for (const result of results) {
      if (typeof result.content === "string") result.content = withIds(result.content);
      const { inputPath, outputPath, content } = result;
      if (!outputPath) continue;
      const again = this.#renderAgain.get(outputPath);
      // Eleventy hands its results to the site's hooks, and to the caller of its API.
      const renderAgain = again && (async () => (result.content = withIds(await again())));
      const file = {
        source: this.sourceOf(inputPath),
        content,
        renderAgain,
        isUntransformed: content === this.layoutOutputs.get(outputPath),
      };
      files.set(relativePath(config.directories.output, outputPath), file);
    }
    // A dry run gives no results. Nor does the first build with --ignore-initial, or a site with no pages.
    const isEmptySite = this.build.site.written.size === 0 && isDryRun(this.registry.anyItem) === false;
    const writes = event.outputMode === "fs" && (files.size > 0 || isEmptySite);
    return this.#relay.resume("render", { files, isDryRun: !writes }).catch((thrown) => this.fail(thrown));
  }

  siteHooksRan(): void {
    for (const step of this.#lastSteps.splice(0)) step();
  }

  /** Eleventy's CLI prints a fatal error twice. So there the report is printed here, and the error only points to it. */
  fail(thrown: unknown): never {
    const { runMode, outputMode } = this.#parts.event;
    const isFatal = process.env.ELEVENTY_SOURCE === "cli" && runMode === "build" && outputMode === "fs";
    if (!isFatal || !(thrown instanceof ProblemError)) throw thrown;
    console.error(thrown.message);
    throw new ProblemError(thrown.problems, "Almanac stopped the build, for the reason above.");
  }

  /** A template's path from the input folder. */
  sourceOf(inputPath: string): string {
    return relativePath(this.#parts.config.directories.input, inputPath);
  }
}
