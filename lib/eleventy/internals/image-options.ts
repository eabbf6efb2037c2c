import type { EleventyConfig } from "../types.ts";
import { javaScriptFunctions } from "./site-config.ts";

const GET_OPTIONS = "__private_eleventyImageTransformConfigurationOptions";

/** The live options of Eleventy's image transform, on a site that has it. */
export function imageTransformOptions(config: EleventyConfig): { dryRun?: boolean } | undefined {
  const getOptions = javaScriptFunctions(config)[GET_OPTIONS] as (() => object) | undefined;
  return getOptions?.();
}
