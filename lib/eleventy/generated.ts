import path from "node:path";
import { generatedUrls } from "../routes/routes.ts";
import type { MergedConfig } from "./internals/template-config.ts";
import { ENGINE, GENERATED_LAYOUT } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { Data, EleventyConfig } from "./types.ts";

/** One virtual template writes every generated page, by paginating their URLs. */
export const GENERATED_TEMPLATE = `generated.${ENGINE}`;

/** The data key that holds a generated page's URL. */
export const ROUTE_KEY = "almanacRoute";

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
    pagination: { data: "almanacRoutes", size: 1, alias: ROUTE_KEY, before: urls },
    permalink: (data: Data) => data[ROUTE_KEY],
  });
}

/** The site's global data reaches a virtual template too, but its rules for pages must not. */
export function isolate(data: Data, { dynamicPermalinks }: MergedConfig): undefined {
  for (const key of ["eleventyComputed", "eleventyDataSchema", "templateEngineOverride", "dynamicPermalink"])
    delete data[key];
  // Eleventy then calls no permalink function but a computed one, which is slower.
  if (!dynamicPermalinks)
    Object.assign(data, { permalink: "/", eleventyComputed: { permalink: data.permalink } });
}
