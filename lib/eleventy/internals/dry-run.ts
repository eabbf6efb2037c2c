import type { CollectionItem } from "../types.ts";
import { internal } from "./require.ts";

/** No event tells a plugin of a dry run, but each template knows. Undefined if there is no way to tell. */
export function isDryRun(item: CollectionItem | undefined): boolean | undefined {
  if (process.env.ELEVENTY_SOURCE === "cli" && process.argv.includes("--dryrun")) return true;
  if (!item) return process.env.ELEVENTY_SOURCE === "cli" ? false : undefined;
  const template = internal<{ isIncremental?: boolean }>(item, "template");
  // An incremental build uses the same flag for each template that it skips.
  return internal<boolean>(template, "isDryRun") && !template.isIncremental;
}
