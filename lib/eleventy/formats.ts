import { customExtensions } from "./internals/site-config.ts";
import type { EleventyConfig } from "./types.ts";

/** `.markdown` files are Markdown too, and nothing in a `_theme` folder is a page. */
export function addFormats(config: EleventyConfig, themeFolder: string | undefined): void {
  config.ignores.add("**/_theme/**");
  if (themeFolder) config.ignores.add(`${themeFolder.replace(/\/$/, "")}/**`);
  if (customExtensions(config).includes("markdown")) return;
  config.addExtension("markdown", { key: "md" });
  config.addTemplateFormats("markdown");
}
