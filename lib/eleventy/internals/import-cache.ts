import path from "node:path";
import type { EleventyConfig } from "../types.ts";
import { importEleventy } from "./classes.ts";
import { internal } from "./require.ts";

/** Has Eleventy import anew the files that the config watches with `resetConfig`, although they have not changed. */
export async function forgetConfigImports(config: EleventyConfig, event: string): Promise<void> {
  const files = [...internal<Set<string>>(config, "watchTargetsConfigReset")].filter(
    (file) => !path.isAbsolute(file),
  );
  const bus = internal<{ emit(event: string, files: Set<string>): unknown }>(
    await importEleventy("EventBus.js"),
    "default",
  );
  bus.emit(event, new Set(files));
}
