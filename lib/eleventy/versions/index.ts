import type { EleventyConfig } from "../types.ts";
import { eleventy3 } from "./eleventy-3.ts";
import { eleventy4 } from "./eleventy-4.ts";
import type { EleventyVersion } from "./types.ts";

export type { EleventyVersion };

export function versionOf(config: Pick<EleventyConfig, "versionCheck">): EleventyVersion {
  try {
    config.versionCheck(">=4.0.0-0");
    return eleventy4;
  } catch {
    return eleventy3;
  }
}
