import type { EleventyConfig } from "../types.ts";
import { eleventy3 } from "./eleventy-3.ts";
import type { EleventyVersion } from "./types.ts";

export type { EleventyVersion };

export function versionOf(_config: EleventyConfig): EleventyVersion {
  return eleventy3;
}
