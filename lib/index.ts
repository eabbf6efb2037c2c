import { readOptions } from "./checks/options.ts";
import { addEngine } from "./eleventy/engine.ts";
import { addFilters } from "./eleventy/filters.ts";
import { withRelativeFolders } from "./eleventy/folders.ts";
import { addFormats } from "./eleventy/formats.ts";
import { addGeneratedPages } from "./eleventy/generated.ts";
import { addGlobal } from "./eleventy/global-data.ts";
import { announceSite } from "./eleventy/headless.ts";
import { importOptions } from "./eleventy/imported.ts";
import { afterOtherPlugins } from "./eleventy/internals/plugin-queue.ts";
import { addListeners } from "./eleventy/lifecycle.ts";
import { delayOptimizer } from "./eleventy/optimizer.ts";
import { offerPartials } from "./eleventy/partials.ts";
import { Session } from "./eleventy/session.ts";
import type { EleventyConfig } from "./eleventy/types.ts";
import type { AlmanacOptions, Options } from "./options.ts";

export type { AlmanacOptions } from "./options.ts";
export type * from "./graph/types.ts";

/** Turns a folder of Markdown into a blog or knowledge site: `eleventyConfig.addPlugin(almanac, options)`. */
export default function almanac(eleventyConfig: object, given?: AlmanacOptions): void {
  const config = eleventyConfig as EleventyConfig;
  const written = readOptions(given, { isComplete: !given?.from });
  const { from } = written;
  afterOtherPlugins(config, async function almanac() {
    const options = from ? await importOptions(config, from, given ?? {}) : written;
    setUp(config, withRelativeFolders(options, config.directories.input));
  });
}

function setUp(config: EleventyConfig, options: Options): void {
  delayOptimizer();
  announceSite(config, options);
  const session = new Session(config, options);
  addListeners(session);
  addGlobal(session);
  addFilters(session);
  offerPartials(session);

  if (options.theme !== false) {
    addFormats(session);
    addEngine(session);
    addGeneratedPages(session);
  }
}

// A CommonJS config can then `require` the package, and pass the result to `addPlugin`.
export { almanac as "module.exports" };
