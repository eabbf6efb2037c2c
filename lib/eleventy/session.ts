import { Build } from "../pipeline/build.ts";
import { Progress } from "../pipeline/progress.ts";
import { openCache } from "../pipeline/stores.ts";
import type { Options } from "../options.ts";
import type { ContentCache } from "../output/cache.ts";
import { relativePath } from "../output/files.ts";
import { rescueFrontMatter, type Parse } from "./load/front-matter.ts";
import { globalDataNames, hasDateParsing } from "./internals/site-config.ts";
import type { TextOf } from "./internals/input-cache.ts";
import { widenRebuilds } from "./internals/relevance.ts";
import { TemplateConfig } from "./internals/template-config.ts";
import { Layouts } from "./layouts.ts";
import { Pass } from "./template-registry.ts";
import { copiedFiles } from "./passthrough.ts";
import { describeProject } from "./project.ts";
import { openInputCache } from "./patches/index.ts";
import type { BuildEvent, EleventyConfig } from "./types.ts";

/** Almanac's state for one Eleventy configuration, from one build to the next. */
export class Session {
  readonly config: EleventyConfig;
  readonly options: Options;
  readonly templateConfig: TemplateConfig;
  event: BuildEvent = { runMode: "build", outputMode: "fs" };
  progress = new Progress(process.stderr);
  cache: ContentCache | undefined;
  /** The last build has left out something that another would show. */
  isBehind = false;
  #pass: Pass | undefined;
  /** The pass of the last build, if that rendered all that it should. Only such a one can take a small edit. */
  #settled: Pass | undefined;
  #settledBefore: Pass | undefined;
  #isRevised = false;
  #textOf: TextOf | undefined;
  readonly #layouts: Layouts | undefined;
  readonly #parses: Map<string, Parse>;
  readonly #globalNames: Set<string>;
  readonly #siteParsesDates: boolean;

  constructor(config: EleventyConfig, options: Options) {
    this.config = config;
    this.options = options;
    this.templateConfig = new TemplateConfig(config);
    this.#layouts = options.theme === false ? undefined : new Layouts(config, this.templateConfig);
    this.#siteParsesDates = hasDateParsing(config);
    this.#parses = rescueFrontMatter(config, this.#layouts);
    this.#globalNames = new Set(globalDataNames(config));

    config.on("eleventy.config", () =>
      widenRebuilds(
        this.templateConfig.usesGraph,
        (file) => Boolean(this.event.incremental) && this.pass.isStale(file),
      ),
    );
    config.on("eleventy.globalDataFiles", (files: string[]) => {
      for (const file of files)
        this.#globalNames.add(relativePath(config.directories.data, file).split(/[./]/)[0]!);
    });
    config.on("eleventy.beforeWatch", async (files: string[]) => {
      const [changed] = files;
      // A file that has lost its front matter is not parsed again.
      for (const file of files) this.#parses.delete(file);
      this.#isRevised = Boolean(this.event.incremental && changed && (await this.#settled?.revise(changed)));
    });
    config.on("eleventy.before", (event: BuildEvent) => this.#begin(event));
    config.on("eleventy.before", async () => (this.#textOf ??= await openInputCache()));
  }

  /** The build that is under way, or the last one. */
  get pass(): Pass {
    // A filter may be called from a config file, before any build.
    return (this.#pass ??= this.#createPass());
  }

  settle(): void {
    this.#settled = this.#pass;
  }

  /** After a build that only copied a file, the pass before it still holds, unless the file is new. */
  resume(): void {
    const earlier = this.#settledBefore;
    this.isBehind = !earlier || [...this.pass.copied.keys()].some((file) => !earlier.copied.has(file));
    if (!this.isBehind) this.#pass = this.#settled = earlier;
  }

  #begin(event: BuildEvent): void {
    this.#pass?.build.thread.stop();
    this.event = event;
    this.progress = new Progress(process.stderr);
    this.#layouts?.aliasFreeNames();
    this.#settledBefore = event.incremental ? this.#settled : undefined;
    this.#settled = undefined;
    this.#pass = this.#isRevised ? this.#settledBefore : this.#createPass();
    this.#isRevised = this.isBehind = false;
  }

  #createPass(): Pass {
    const { config, event } = this;
    const project = describeProject(config, this.options, event.runMode !== "build");
    this.cache ??= openCache(project);
    const context = {
      input: config.directories.input,
      layouts: this.#layouts,
      parses: this.#parses,
      textOf: (inputPath: string) => this.#textOf?.(inputPath),
      globalNames: this.#globalNames,
      siteParsesDates: this.#siteParsesDates,
    };
    const copied = copiedFiles(config, this.templateConfig.merged.templateFormats, project);
    return new Pass(new Build(project, this.cache, Boolean(event.incremental)), context, copied);
  }
}
