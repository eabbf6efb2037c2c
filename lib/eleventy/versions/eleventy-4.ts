import { isRecord } from "../../source/values.ts";
import { importEleventy } from "../internals/classes.ts";
import { internal } from "../internals/require.ts";
import { allowDeferredWrites } from "../patches/deferred-writes.ts";
import { showErrorCauses } from "../patches/error-causes.ts";
import { addEdgesQuickly } from "../patches/graph-edges.ts";
import { skipNormalPaths } from "../patches/normal-paths.ts";
import { dropStaleTemplates } from "../patches/stale-templates.ts";
import { eleventy3 } from "./eleventy-3.ts";
import type { EleventyVersion, NunjucksRender } from "./types.ts";

// Eleventy 4 also reads each of its data keys under the prefix `buildawesome`.

export const eleventy4: EleventyVersion = {
  afterEvents: { first: "buildawesome.after", last: "buildawesome.after" },
  importResetEvent: "buildawesome.importcachereset",
  patches: [
    { file: "Util/TemplateDepGraph.js", exported: "TemplateDepGraph", apply: addEdgesQuickly },
    { file: "Util/FileSystemUtilities.js", exported: "FileSystemUtilities", apply: allowDeferredWrites },
    { file: "TemplateMap.js", exported: "default", apply: showErrorCauses },
    { file: "TemplateWriter.js", exported: "default", apply: dropStaleTemplates },
    { file: "@11ty/eleventy-utils", exported: "TemplatePath", apply: skipNormalPaths },
  ],
  pageRuleKeys: [...eleventy3.pageRuleKeys, "buildawesomeComputed", "buildawesomeDataSchema"],
  // `resolvePlugin` rejects for this one.
  renderPlugin: async () => internal(await importEleventy("Core.js"), "RenderPlugin"),

  // Every template's preprocessors run first. Eleventy sets `rawInput` when it comes back to make the URLs.
  beforeUrls({ page }, callback) {
    Object.defineProperty(page, "rawInput", {
      configurable: true,
      set(value: unknown) {
        delete page.rawInput;
        page.rawInput = value;
        callback();
      },
    });
  },

  computedOf({ buildawesomeComputed, eleventyComputed }) {
    const parts = [buildawesomeComputed, eleventyComputed].filter(isRecord);
    return parts.length > 1 ? { ...parts[0], ...parts[1] } : parts[0];
  },
  isExcluded: (data) =>
    (data.buildawesomeExcludeFromCollections ?? data.eleventyExcludeFromCollections) === true,
  exclusion: (isExcluded) => ({
    ...eleventy3.exclusion(isExcluded),
    buildawesomeExcludeFromCollections: isExcluded,
  }),
  // That one only throws an error, which says that it is gone.
  hasBuiltInSlug({ slug }) {
    try {
      slug?.call({}, "");
      return false;
    } catch (thrown) {
      return String(thrown).includes("has been removed in");
    }
  },
  nunjucksRoot:
    (render) =>
    async (_environment: unknown, ...[context, frame]: Parameters<NunjucksRender>) =>
      await render(context, frame),
};
