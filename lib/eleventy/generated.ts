import { epochOf } from "../text/dates.ts";
import { ENGINE, GENERATED_LAYOUT } from "./layouts.ts";
import type { Session } from "./session.ts";
import type { Data, TemplateData } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

// A virtual template writes the generated pages, by paginating their URLs. A second writes those in the site's layout.
const IN_THEME = `generated.${ENGINE}`;
const IN_SITE_LAYOUT = `generated-pages.${ENGINE}`;

export function isGeneratedTemplate(inputPath: string): boolean {
  return `/${inputPath}`.endsWith(`/${IN_THEME}`) || usesSiteLayout(inputPath);
}

export function usesSiteLayout(inputPath: string): boolean {
  return `/${inputPath}`.endsWith(`/${IN_SITE_LAYOUT}`);
}

export function addGeneratedPages(session: Session): void {
  const { config, options } = session;

  function add(name: string, layout: string): void {
    function urls(_: unknown, { page }: TemplateData): string[] {
      const { build } = session.host;
      // A layout may print the page's date, which must be the same in every build.
      const [newest] = [...build.site.graph.entries.values()];
      page.date = new Date(newest?.date ? epochOf(newest.date, options.site.timeZone) : 0);
      return session.host.generatedUrls(usesSiteLayout(name));
    }
    config.addTemplate(name, "", {
      layout,
      // A global date such as "git Last Modified" needs a file, which this template lacks.
      date: undefined,
      eleventyExcludeFromCollections: true,
      // Eleventy wants a list in the data, but `before` is the one place that runs late enough to make it.
      almanacRoutes: [],
      // With this alias, each URL is its own page's permalink.
      pagination: { data: "almanacRoutes", size: 1, alias: "permalink", before: urls },
      permalink: "/",
      // The URLs need no rendering. But that is where Eleventy loads the engine, which the site's computed data needs.
      dynamicPermalink: usesSiteLayout(name),
    });
  }
  add(IN_THEME, GENERATED_LAYOUT);
  if (options.layout) add(IN_SITE_LAYOUT, options.layout);
}

/** The site's global data reaches a virtual template too, but its rules for pages must not. */
export function isolate(data: Data, { pageRuleKeys }: EleventyVersion): undefined {
  for (const key of pageRuleKeys) delete data[key];
}
