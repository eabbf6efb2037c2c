import type { EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

type Table = Record<string, { __eleventyInternal?: { callback?: unknown } } | undefined>;

const TABLES = ["nunjucks.filters", "liquid.filters", "javascript.functions"];

/** Takes Eleventy's own `slug` filter out of each engine, and leaves one that the site has put in its place. */
export function removeBuiltInSlug(
  config: EleventyConfig,
  isBuiltInSlug: (slug: string, slugify: string) => boolean,
): void {
  const universal = internal<Table>(config, "universal.filters");
  const sourceOf = (table: Table, name: string): string => String(table[name]?.__eleventyInternal?.callback);
  for (const table of TABLES.map((path) => internal<Table>(config, path))) {
    const isBuiltIn = (from: Table): boolean =>
      isBuiltInSlug(sourceOf(from, "slug"), sourceOf(from, "slugify"));
    if (isBuiltIn(universal) && isBuiltIn(table)) delete table.slug;
  }
}
