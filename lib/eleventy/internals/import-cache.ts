import path from "node:path";
import type { EleventyConfig } from "../types.ts";
import { importEleventy } from "./classes.ts";
import { internal } from "./require.ts";

/**
 * Makes Eleventy import its config file again, and the files that it watches with `resetConfig`, although none has
 * changed.
 */
export async function forgetConfigImports(
  config: EleventyConfig,
  configFile: string,
  event: string,
): Promise<void> {
  const watched = [...internal<Set<string>>(config, "watchTargetsConfigReset")];
  const bus = internal<{ emit(event: string, files: Set<string>): unknown }>(
    await importEleventy("EventBus.js"),
    "default",
  );
  bus.emit(event, new Set([configFile, ...watched.filter((file) => !path.isAbsolute(file))]));
}
