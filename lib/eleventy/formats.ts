import { customExtensions } from "./internals/site-config.ts";
import { extendFormats } from "./internals/template-formats.ts";
import { ENGINE } from "./layouts.ts";
import type { Session } from "./session.ts";

/** `.markdown` files are Markdown too, and nothing in a theme's folder is a page. */
export function addFormats({ config, options: { theme } }: Session): void {
  config.ignores.add("**/_theme/**");
  if (typeof theme === "string") config.ignores.add(`${theme.replace(/\/$/, "")}/**`);

  const isFree = !customExtensions(config).includes("markdown");
  if (isFree) config.addExtension("markdown", { key: "md" });
  config.on("eleventy.config", (templateConfig: object) =>
    extendFormats(templateConfig, (formats) => [
      ENGINE,
      ...(isFree && formats.includes("md") ? ["markdown"] : []),
    ]),
  );
}
