import { skipAbsentDataFiles } from "../patches/data-files.ts";
import { allowDeferredWrites } from "../patches/deferred-writes.ts";
import { addEdgesQuickly } from "../patches/graph-edges.ts";
import { indexEntries } from "../patches/map-index.ts";
import { skipNormalPaths } from "../patches/normal-paths.ts";
import type { Data } from "../types.ts";
import type { EleventyVersion, NunjucksRender, RenderPlugin } from "./types.ts";

type Done = (error: unknown, html?: string) => void;
type Arguments = Parameters<NunjucksRender>;

export const eleventy3: EleventyVersion = {
  afterEvents: { first: "afterBuild", last: "eleventy.after" },
  importResetEvent: "eleventy.importCacheReset",
  patches: [
    { file: "Data/TemplateData.js", exported: "default", apply: skipAbsentDataFiles },
    { file: "Util/TemplateDepGraph.js", exported: "TemplateDepGraph", apply: addEdgesQuickly },
    { file: "TemplateMap.js", exported: "default", apply: indexEntries },
    { file: "Util/FileSystemManager.js", exported: "FileSystemManager", apply: allowDeferredWrites },
    { file: "@11ty/eleventy-utils", exported: "TemplatePath", apply: skipNormalPaths },
  ],
  pageRuleKeys: ["eleventyComputed", "eleventyDataSchema", "templateEngineOverride"],
  renderPlugin: (config) =>
    Promise.resolve(config.resolvePlugin("@11ty/eleventy/render-plugin") as RenderPlugin),
  // Each template's preprocessors run right before it gets its URLs.
  beforeUrls: (_data, callback) => callback(),
  computedOf: (data) => data.eleventyComputed as Data | undefined,
  isExcluded: (data) => data.eleventyExcludeFromCollections === true,
  exclusion: (isExcluded) => ({ eleventyExcludeFromCollections: isExcluded }),
  // One wrapper creates both filters, so their source text is the same until the site replaces one.
  hasBuiltInSlug: ({ slug, slugify }) =>
    String(slug?.__eleventyInternal?.callback) === String(slugify?.__eleventyInternal?.callback),

  // It must call back at once where it can, as a loop drops output that comes later.
  nunjucksRoot:
    (render) =>
    (_environment: unknown, context: Arguments[0], frame: Arguments[1], _runtime: unknown, done: Done) => {
      let html: string | Promise<string>;
      try {
        html = render(context, frame);
      } catch (thrown) {
        return done(thrown);
      }
      if (typeof html === "string") done(null, html);
      else html.then((text) => done(null, text), done);
    },
};
