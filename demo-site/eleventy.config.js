import almanac from "eleventy-plugin-almanac";
import settings from "./settings.js";

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(almanac, settings);
  eleventyConfig.addWatchTarget("./settings.js", { resetConfig: true });
  return { dir: { input: "content" } };
}
