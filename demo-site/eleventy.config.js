import almanac from "eleventy-plugin-almanac";
import settings from "./settings.js";

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(almanac, settings);
  // Each file in public/ is copied as it is to the top of the site: CNAME, favicon.ico, _redirects.
  eleventyConfig.addPassthroughCopy({ public: "/" });
  eleventyConfig.addWatchTarget("./settings.js", { resetConfig: true });
  return { dir: { input: "content" } };
}
