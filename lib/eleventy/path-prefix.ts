import type { Options } from "../options.ts";
import { folderOfAddress } from "../text/urls.ts";
import type { EleventyConfig } from "./types.ts";

/**
 * A path in `site.url` becomes Eleventy's path prefix, as if `--pathprefix` had named it. Eleventy's own wins.
 * Gives the prefix, if it has set one.
 */
export function adoptPathPrefix(config: EleventyConfig, { site }: Options): string | undefined {
  const prefix = site.url ? folderOfAddress(site.url) : "/";
  if (prefix === "/" || hasPathPrefix(config)) return undefined;
  config.pathPrefix = prefix;
  renewHtmlBase(config);
  return prefix;
}

/** Eleventy drops `--pathprefix=/`, so only the command line tells it from the default. */
function hasPathPrefix({ pathPrefix }: EleventyConfig): boolean {
  return pathPrefix !== "/" || process.argv.some((argument) => /^--pathprefix(?:=|$)/.test(argument));
}

/** The HTML base plugin has read the prefix already. With `/` as its base it does nothing, so it can be added again. */
function renewHtmlBase(config: EleventyConfig): void {
  const withBase = config.getFilter("htmlBaseUrl") as ((this: object, url: string) => string) | undefined;
  if (withBase?.call({}, "/") !== "/") return;
  const plugin = config.resolvePlugin("@11ty/eleventy/html-base-plugin") as (config: EleventyConfig) => void;
  plugin(config);
}
