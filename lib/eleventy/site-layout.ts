import { htmlToText } from "../html/text.ts";
import { describeRoute, renderInLayout } from "../pipeline/render.ts";
import { error, ProblemError, warning } from "../problems.ts";
import type { EleventyHost } from "./host.ts";
import { awaitedPage } from "./internals/early-render.ts";
import type { Layouts } from "./layouts.ts";
import type { Data, TemplateData } from "./types.ts";
import type { EleventyVersion } from "./versions/index.ts";

// With the option `layout`, a generated page is an ordinary page of the site, whose content Almanac renders.

const OUR_HEADING = /<h1 [^>]*class="?almanac-title[^>]*>(.*?)<\/h1>\n?/s;
const HEADINGS = /<h1\b[^>]*>(.*?)<\/h1>/gis;

export function checkLayout(name: string, layouts: Layouts): void {
  if (layouts.exists(name) && !layouts.isTheme(name)) return;
  const message = `Almanac option "layout" is "${name}", but the site has no such layout. Use the same name as you would in a page's front matter.`;
  throw new ProblemError([error("option", {}, message)]);
}

/** The site's computed data holds for these pages too, but it may not move or rename them. */
export function giveTitles(data: Data, host: EleventyHost, version: EleventyVersion): undefined {
  const {
    permalink: _url,
    title: _title,
    description: siteDescription,
    ...computed
  } = version.computedOf(data) ?? {};
  for (const key of version.pageRuleKeys) delete data[key];
  const field = (name: "title" | "description") => (page: Data) => {
    try {
      // Eleventy first calls this with proxy data, to find its dependencies.
      return (typeof page.permalink === "string" && describeRoute(host.build, page.permalink)?.[name]) || "";
    } catch (thrown) {
      // A term's description comes from a page that is not rendered yet.
      if (awaitedPage(thrown)) return "";
      throw thrown;
    }
  };
  const siteWide = typeof data.description === "string" ? data.description : "";
  async function description(this: unknown, page: Data): Promise<unknown> {
    const own = field("description")(page);
    if (own || typeof siteDescription !== "function") return own || siteWide;
    return (await siteDescription.call(this, page)) ?? siteWide;
  }
  // A layout with a pager would otherwise lead through all generated pages, as if they were one list.
  const pagination = false;
  data.eleventyComputed = { title: field("title"), description, pagination, ...computed };
}

export async function renderContentForLayout(host: EleventyHost, data: TemplateData): Promise<string> {
  const { build } = host;
  async function render(): Promise<string> {
    try {
      return await renderInLayout(build, data.permalink as string, data);
    } catch (thrown) {
      const { reason } = thrown as { reason?: unknown };
      // Eleventy tries again later if it sees its own error.
      if (awaitedPage(reason)) throw reason;
      if (!(thrown instanceof ProblemError)) throw thrown;
      build.problems.addOnce(thrown.problems);
      return "";
    }
  }

  const content = await render();
  // Eleventy cannot run the layout again, so new content takes the place of the old in what the layout gave.
  host.noteLayout(data.page, async () => {
    const [page = "", again] = [host.layoutOutputs.get(data.page.outputPath), await render()];
    if (again !== content && !page.includes(content.trim())) {
      const message = `${String(data.page.url)} may show text that a post does not publish. Make the layout print "content" unchanged.`;
      build.problems.addOnce([warning("unpublished-text", {}, message)]);
    }
    return page.replace(content.trim(), () => again.trim());
  });
  return content;
}

/** Many layouts print the title as a heading themselves. */
export function withoutRepeatedHeading(html: string): string {
  const title = htmlToText(OUR_HEADING.exec(html)?.[1] ?? "");
  const without = html.replace(OUR_HEADING, "");
  return title && [...without.matchAll(HEADINGS)].some(([, text = ""]) => htmlToText(text) === title)
    ? without
    : html;
}
