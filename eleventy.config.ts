import settings from "./demo-site/settings.js";
import almanac from "./lib/index.ts";

type Config = Parameters<typeof almanac>[0] & { addPlugin(plugin: typeof almanac, options: object): void };

/** Builds the starter with the plugin's source, so a change to lib/ or theme/ shows at once. */
export default function (eleventyConfig: Config) {
  // The history of URLs belongs to a published site, and this one is only a preview.
  eleventyConfig.addPlugin(almanac, { ...settings, urlHistory: false });
  return { dir: { input: "demo-site/content", output: "_site" } };
}
