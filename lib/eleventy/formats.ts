import type { Options } from "../options.ts";
import { MORE_MARKDOWN } from "./imported.ts";
import { customExtensions } from "./internals/site-config.ts";
import { ENGINE } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { EleventyConfig } from "./types.ts";

/** The extra Markdown extensions, except those that the site has an engine for. */
function markdownExtensions(config: EleventyConfig, { layout, imported }: Options): string[] {
  const wanted = imported ? ["markdown", ...MORE_MARKDOWN] : layout ? [] : ["markdown"];
  return wanted.filter((extension) => !customExtensions(config).includes(extension));
}

/** `.markdown` files are Markdown too, and nothing in a theme's folder is a page. */
export function addFormats({ config, options }: Session): void {
  const { theme } = options;
  config.ignores.add("**/_theme/**");
  if (typeof theme === "string") config.ignores.add(`${theme.replace(/\/$/, "")}/**`);
  for (const extension of markdownExtensions(config, options)) config.addExtension(extension, { key: "md" });
}

/** What Almanac adds to the template formats that the site or the command line has chosen. */
export function formatsToAdd(config: EleventyConfig, options: Options): (formats: string[]) => string[] {
  if (options.theme === false) return () => [];
  const extensions = markdownExtensions(config, options);
  return (formats) => [ENGINE, ...(formats.includes("md") ? extensions : [])];
}
