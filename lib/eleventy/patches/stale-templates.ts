import { internal } from "../internals/require.ts";

interface Writer {
  templateConfig: object;
  _templatePathCache?: Map<string, { eleventyConfig: object }>;
}

/**
 * After a change to the config file, Eleventy 4 reuses the templates of its first build. They hold the old config,
 * and so call the old instance of Almanac. This patch makes Eleventy create them again.
 */
export function dropStaleTemplates(prototype: object): void {
  const usual = internal<(...args: unknown[]) => unknown>(prototype, "createTemplate");
  function createTemplate(this: Writer, inputPath: string, ...rest: unknown[]): unknown {
    const cache = this._templatePathCache;
    if (cache?.get(inputPath)?.eleventyConfig !== this.templateConfig) cache?.delete(inputPath);
    return usual.call(this, inputPath, ...rest);
  }
  Object.assign(prototype, { createTemplate });
}
