import { tsImport } from "tsx/esm/api";

// Eleventy looks only for a JavaScript config. Unlike a registered loader, tsImport reads the files anew on each reset.
export default async function (eleventyConfig) {
  for (const target of ["./eleventy.config.ts", "./lib/", "./demo-site/settings.js"]) {
    eleventyConfig.addWatchTarget(target, { resetConfig: true });
  }
  eleventyConfig.addWatchTarget("./theme/");
  const { default: configure } = await tsImport("./eleventy.config.ts", import.meta.url);
  return configure(eleventyConfig);
}
