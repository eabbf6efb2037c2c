import path from "node:path";
import { generatedUrls } from "../generators/index.ts";
import { ENGINE, GENERATED_LAYOUT } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { Data, EleventyConfig } from "./types.ts";

/** One virtual template writes every generated page, by paginating their URLs. */
export const GENERATED_TEMPLATE = `generated.${ENGINE}`;

export function generatedPathIn({ directories }: EleventyConfig): string {
  return path.posix.join(directories.input, GENERATED_TEMPLATE);
}

export function addGeneratedPages(session: Session): void {
  function urls(): string[] {
    const { build, revision } = session.pass;
    return generatedUrls(build.plan!.routes).filter((url) => revision?.urls.has(url) ?? true);
  }

  session.config.addTemplate(GENERATED_TEMPLATE, "", {
    layout: GENERATED_LAYOUT,
    eleventyExcludeFromCollections: true,
    date: new Date(0),
    // Eleventy wants a list in the data, but `before` is the one place that runs late enough to make it.
    almanacRoutes: [],
    // With this alias, each URL is its own page's permalink, and needs no rendering.
    pagination: { data: "almanacRoutes", size: 1, alias: "permalink", before: urls },
    permalink: "/",
    dynamicPermalink: false,
  });
}

/** The site's global data reaches a virtual template too, but its rules for pages must not. */
export function isolate(data: Data): undefined {
  for (const key of ["eleventyComputed", "eleventyDataSchema", "templateEngineOverride"]) delete data[key];
}
