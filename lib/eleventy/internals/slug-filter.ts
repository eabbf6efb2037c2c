import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

/** One engine's filters, as Eleventy wraps them. */
export type FilterTable = Record<
  string,
  (((text: string) => unknown) & { __eleventyInternal?: { callback?: unknown } }) | undefined
>;

const TABLES = ["nunjucks.filters", "liquid.filters", "javascript.functions"];

/** Takes Eleventy's own `slug` filter out of each engine, and leaves one that the site has put in its place. */
export function removeBuiltInSlug(
  config: EleventyConfig,
  hasBuiltIn: (filters: FilterTable) => boolean,
): void {
  const universal = internal<FilterTable>(config, "universal.filters");
  for (const table of TABLES.map((path) => internal<FilterTable>(config, path))) {
    if (hasBuiltIn(universal) && hasBuiltIn(table)) delete table.slug;
  }
}
