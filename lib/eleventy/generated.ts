import { ENGINE, GENERATED_LAYOUT } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { Data } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

/** One virtual template writes every generated page, by paginating their URLs. */
const GENERATED_TEMPLATE = `generated.${ENGINE}`;

export function isGeneratedTemplate(inputPath: string): boolean {
  return `/${inputPath}`.endsWith(`/${GENERATED_TEMPLATE}`);
}

export function addGeneratedPages(session: Session): void {
  const urls = (): string[] => session.host.generatedUrls();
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
export function isolate(data: Data, { pageRuleKeys }: EleventyVersion): undefined {
  for (const key of pageRuleKeys) delete data[key];
}
