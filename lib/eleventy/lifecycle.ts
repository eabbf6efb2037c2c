import { error, ProblemError } from "../problems.ts";
import { usesSiteLayout } from "./generated.ts";
import { configCollections, type CollectionApi } from "./internals/collection-api.ts";
import { aroundEvent } from "./internals/events.ts";
import { FIRST_STEP, LAST_STEP } from "./internals/template-order.ts";
import { rescueDate } from "./load/front-matter.ts";
import { markPreview, mayBePreview } from "./previews.ts";
import type { Session } from "./session.ts";
import { withoutRepeatedHeading } from "./site-layout.ts";
import type { BuildEvent, ContentMap, TemplateData, WrittenFile } from "./types.ts";

/**
 * Every point at which Eleventy calls Almanac, in the order in which a build reaches them.
 * The two that are marked each end a stage that `runBuild` in pipeline/index.ts waits for.
 */
export function addListeners(session: Session): void {
  const { config, options, version } = session;
  if (FIRST_STEP in configCollections(config)) {
    const message = "Almanac is added twice. Keep one addPlugin(almanac), with all of its options.";
    throw new ProblemError([error("option", {}, message)]);
  }

  // Before a rebuild.
  config.on("eleventy.beforeWatch", (files: string[]) => session.noteChanges(files));
  config.on("eleventy.reset", () => session.close());

  // Before each build.
  config.on("eleventy.config", (templateConfig: object) => session.configure(templateConfig));
  config.on("eleventy.extensionmap", (map: object) => session.templateConfig.setExtensionMap(map));
  config.on("eleventy.before", (event: BuildEvent) => session.startBuild(event));

  // Eleventy reads data and front matter.
  config.on("eleventy.globalDataFiles", (files: string[]) => session.noteGlobalData(files));
  config.addDateParsing(function (value) {
    return rescueDate(value, this.page.inputPath, session.parses);
  });

  // Eleventy gives each template its URLs. It has no event before or after that, so two hidden collections act as
  // hooks.
  config.addCollection(FIRST_STEP, (api: CollectionApi) => session.host.screenCollections(api));
  config.addPreprocessor("almanac", "*", async (data, content) => {
    // Eleventy times a callback up to its first pause, and would report this one as slow in every build.
    await Promise.resolve();
    return session.host.preprocess(data, content);
  });
  config.addUrlTransform(({ url }) => void session.host.registry.noteUrl(url));
  config.addCollection(LAST_STEP, () => session.host.pagesLoaded()); // Ends `loadPages`.

  // Eleventy renders, through engine.ts.
  config.on("eleventy.contentMap", (map: ContentMap) => session.beforeRender(map));
  if (options.layout) {
    config.addLinter("almanac", (content, inputPath, outputPath) => {
      if (usesSiteLayout(inputPath)) session.host.layoutOutputs.set(outputPath, content);
    });
    config.addTransform("almanac:heading", function (this: Pick<TemplateData, "page">, content) {
      return usesSiteLayout(this.page.inputPath) ? withoutRepeatedHeading(String(content)) : content;
    });
  }
  // Even a transform that does nothing costs time on each page.
  if (mayBePreview(options)) {
    config.addTransform("almanac", function (this: Pick<TemplateData, "page">, content) {
      return markPreview(session.host, this.page, content);
    });
  }

  // The site's own listeners find the output finished, and may then change it.
  aroundEvent(config, version.afterEvents.last, (_, emit) => session.runSiteHooks(emit));
  aroundEvent(config, version.afterEvents.first, async ({ results }: { results: WrittenFile[] }, emit) => {
    await session.finishBuild(results); // Ends `render`.
    await emit();
  });
}
