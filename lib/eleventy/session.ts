import type { Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import { Build } from "../pipeline/build.ts";
import { openStores, type Stores } from "../pipeline/stores.ts";
import { freeCollectionNames } from "./collections.ts";
import { formatsToAdd } from "./formats.ts";
import { isGeneratedTemplate } from "./generated.ts";
import { EleventyHost } from "./host.ts";
import { RebuildState } from "./incremental.ts";
import { admitVirtualTemplate, allowLayoutsIn } from "./internals/directories.ts";
import { hasListeners } from "./internals/events.ts";
import type { TextOf } from "./internals/input-cache.ts";
import { widenRebuilds } from "./internals/relevance.ts";
import { clearSharedCaches } from "./internals/shared-caches.ts";
import { globalDataNames, hasDateParsing } from "./internals/site-config.ts";
import { TemplateConfig } from "./internals/template-config.ts";
import { extendFormats } from "./internals/template-formats.ts";
import { arrangeOrder } from "./internals/template-order.ts";
import { Layouts, STUBS } from "./layouts.ts";
import { rescueFrontMatter, type Parse } from "./load/front-matter.ts";
import type { LoadContext } from "./load/page-input.ts";
import { LostCopies } from "./lost-copies.ts";
import { whyPartial } from "./partial-build.ts";
import { copiedFiles } from "./passthrough.ts";
import { deferWritesOf } from "./patches/deferred-writes.ts";
import { applyPatches, openInputCache } from "./patches/index.ts";
import { adoptPathPrefix } from "./path-prefix.ts";
import { canServePictures, servePictures } from "./picture-server.ts";
import { describeProject } from "./project.ts";
import { renderInOrder } from "./render-order.ts";
import { checkLayout } from "./site-layout.ts";
import { TemplateRegistry } from "./template-registry.ts";
import type { BuildEvent, ContentMap, EleventyConfig, WrittenFile } from "./types.ts";
import { versionOf, type EleventyVersion } from "./versions/index.ts";
import { Watcher } from "./watching.ts";

/** Almanac's state for one Eleventy configuration, from one build to the next. */
export class Session {
  readonly config: EleventyConfig;
  readonly options: Options;
  readonly version: EleventyVersion;
  readonly templateConfig = new TemplateConfig();
  readonly parses: Map<string, Parse>;
  readonly #pathPrefix: string | undefined;
  readonly #context: LoadContext;
  readonly #addedFormats: (formats: string[]) => string[];
  readonly #rebuilds = new RebuildState();
  readonly #lostCopies = new LostCopies();
  readonly #watcher: Watcher | undefined;
  #host: EleventyHost | undefined;
  #stores: Stores | undefined;
  #textOf: TextOf | undefined;
  #isFirstBuild = true;

  /** It must come before Almanac adds anything to `config`, as it reads what the site has set. */
  constructor(config: EleventyConfig, options: Options) {
    const layouts =
      options.theme === false
        ? undefined
        : new Layouts(config, this.templateConfig, !options.layout || Boolean(options.imported));
    this.config = config;
    this.options = options;
    this.version = versionOf(config);
    this.#pathPrefix = adoptPathPrefix(config, options);
    this.parses = rescueFrontMatter(config, layouts, Boolean(options.imported));
    this.#addedFormats = formatsToAdd(config, options);
    this.#watcher =
      process.env.ELEVENTY_RUN_MODE === "build" ? undefined : new Watcher(config, options, this.version);
    if (canServePictures(config)) servePictures(config, () => this.#stores?.pictures);
    this.#context = {
      input: config.directories.input,
      layouts,
      version: this.version,
      parses: this.parses,
      textOf: (inputPath) => this.#textOf?.(inputPath),
      globalNames: new Set(globalDataNames(config)),
      siteParsesDates: hasDateParsing(config),
    };
  }

  /** The build that is under way, or the last one. */
  get host(): EleventyHost {
    // A filter may be called from a config file, before any build.
    return (this.#host ??= this.#createHost({ runMode: "build", outputMode: "fs" }));
  }

  configure(object: object): void {
    const { config, templateConfig } = this;
    templateConfig.setObject(object);
    // The `url` filter and the server read it from here.
    if (this.#pathPrefix) Object.assign(templateConfig.merged, { pathPrefix: this.#pathPrefix });
    extendFormats(object, this.#addedFormats);
    allowLayoutsIn(object, STUBS);
    admitVirtualTemplate(object, isGeneratedTemplate);
    deferWritesOf(object);
    widenRebuilds(templateConfig.usesGraph, (inputPath) => this.host.isStale(inputPath));
    arrangeOrder(templateConfig.usesGraph, isGeneratedTemplate, freeCollectionNames(config, this.options));
  }

  noteGlobalData(files: string[]): void {
    for (const file of files)
      this.#context.globalNames.add(relativePath(this.config.directories.data, file).replace(/[./].*/s, ""));
  }

  async noteChanges(files: string[]): Promise<void> {
    // A file that has lost its front matter is not parsed again.
    for (const file of files) this.parses.delete(file);
    await this.#rebuilds.noteChanges(this.#host, files);
  }

  async startBuild(event: BuildEvent): Promise<void> {
    this.#stopWork();
    if (!event.incremental) this.#watcher?.cancel();
    const { layouts } = this.#context;
    layouts?.aliasFreeNames();
    if (layouts && this.options.layout) checkLayout(this.options.layout, layouts);
    this.#host = this.#rebuilds.next(this.#host, event) ?? this.#createHost(event);
    this.#host.start();
    if (this.#isFirstBuild) await clearSharedCaches().catch(() => {});
    await applyPatches(this.version);
    this.#textOf ??= await openInputCache();
  }

  async beforeRender(map: ContentMap): Promise<void> {
    const { host } = this;
    // Under --incremental, a change to a copied file gives a build with no templates.
    const isEmpty = Object.keys(map.inputPathToUrl).length === 0;
    this.#rebuilds.onlyCopies = host.build.project.isIncremental && !this.#isFirstBuild && isEmpty;
    if (this.#rebuilds.onlyCopies) return;
    await renderInOrder(host.registry.templatedItems(), host.registry).catch((thrown) => host.fail(thrown));
    this.#watcher?.follow(host, this.templateConfig);
  }

  async finishBuild(results: WrittenFile[]): Promise<void> {
    if (this.#rebuilds.onlyCopies) this.#resumeAfterCopies();
    else await this.host.rendered(results);
    const { build, registry } = this.host;
    if (build.project.isIncremental && build.phase.name === "done")
      this.#lostCopies.restore(build.project, registry.copied);
    this.#isFirstBuild = false;
  }

  /** `emit` runs the site's own `eleventy.after` listeners. */
  async runSiteHooks(emit: () => unknown): Promise<void> {
    const { host } = this;
    const { phase } = host.build;
    const hasHooks = hasListeners(this.config, ["eleventy.after", this.version.afterEvents.last]);
    try {
      await (hasHooks && phase.name === "done" ? phase.linked.output.allowChanges(emit) : emit());
    } finally {
      host.siteHooksRan();
    }
  }

  /** Before Eleventy loads the config again, which starts a new session. */
  close(): void {
    this.#stopWork();
    this.#watcher?.close();
  }

  /** Stops what the last build has left running. */
  #stopWork(): void {
    this.#host?.build.thread.stop();
    this.#stores?.search.cancel();
  }

  #resumeAfterCopies(): void {
    const previous = this.#rebuilds.stillValid(this.host);
    if (!previous) return this.#watcher?.rebuildSoon();
    this.#host = previous;
    this.#stores?.search.updateSoon(previous.build, previous.build.site);
  }

  #createHost(event: BuildEvent): EleventyHost {
    const { config, options, version } = this;
    const project = describeProject(config, options, event, this.#isFirstBuild);
    const partial = whyPartial(config, this.templateConfig.skippedFormats, project);
    const build = new Build(
      { ...project, partial },
      (this.#stores ??= openStores(project)),
      this.#rebuilds.keptPages,
    );
    const copied = copiedFiles(config, this.templateConfig.merged.templateFormats, project);
    const registry = new TemplateRegistry(build, this.#context, copied);
    return new EleventyHost({ config, version, event, build, registry });
  }
}
