import type { Options } from "../options.ts";
import { customExtensions } from "./internals/site-config.ts";
import { ENGINE } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { EleventyConfig } from "./types.ts";

const hasMarkdownExtension = (config: EleventyConfig): boolean =>
  customExtensions(config).includes("markdown");

/** `.markdown` files are Markdown too, and nothing in a theme's folder is a page. */
export function addFormats({ config, options: { theme, layout } }: Session): void {
  config.ignores.add("**/_theme/**");
  if (typeof theme === "string") config.ignores.add(`${theme.replace(/\/$/, "")}/**`);
  if (!layout && !hasMarkdownExtension(config)) config.addExtension("markdown", { key: "md" });
}

/** What Almanac adds to the template formats that the site or the command line has chosen. */
export function formatsToAdd(
  config: EleventyConfig,
  { theme, layout }: Options,
): (formats: string[]) => string[] {
  if (theme === false) return () => [];
  const isFree = !layout && !hasMarkdownExtension(config);
  return (formats) => [ENGINE, ...(isFree && formats.includes("md") ? ["markdown"] : [])];
}
