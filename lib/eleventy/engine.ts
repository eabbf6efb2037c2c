import path from "node:path";
import { isInside } from "../output/files.ts";
import { renderPage, renderRoute } from "../pipeline/render.ts";
import { ProblemError } from "../problems.ts";
import type { RenderRequest } from "../render/renderer.ts";
import { usesSiteLayout } from "./generated.ts";
import { spareImages } from "./images.ts";
import { ENGINE, STUBS } from "./layouts.ts";
import { isHtmlFile } from "./load/permalink.ts";
import type { Session } from "./session.ts";
import { renderContentForLayout } from "./site-layout.ts";
import { runOnMarkdown } from "./templated-markdown.ts";
import type { TemplateData } from "./types.ts";

type Render = (data: TemplateData) => string | Promise<string>;

/** Almanac's template engine renders the content of themed pages, and the layouts that stand for the theme. */
export function addEngine(session: Session): void {
  session.config.addExtension(ENGINE, {
    compileOptions: { permalink: true, cache: false },
    compile(text: string, inputPath: string): Render {
      if (inputPath.endsWith(`.${ENGINE}`) && isInside(STUBS, path.resolve(inputPath)))
        return (data) => renderLayout(session, text.trim(), data);
      if (usesSiteLayout(inputPath) && text === "")
        return (data) => renderContentForLayout(session.host, data);
      // Eleventy sends a page's permalink and computed data through its engine too.
      return (data) =>
        text === data.page.rawInput ? renderContent(session, text, data) : runSiteEngine(session, text, data);
    },
  });
}

export function requestOf({ host }: Session, data: TemplateData): RenderRequest {
  return {
    url: data.page.url || "",
    source: host.sourceOf(data.page.inputPath),
    data,
    content: typeof data.content === "string" ? data.content : "",
  };
}

async function renderContent(session: Session, text: string, data: TemplateData): Promise<string> {
  const { registry, build } = session.host;
  const template = registry.get(data.page.inputPath);
  if (!template) return "";
  const page = registry.collector.pageOf(template);
  // A computed permalink has made it something other than HTML, so it is not themed after all.
  if (!page) return runSiteEngine(session, text, data, "md");

  const { contents } = build.site;
  if (build.markdown.isTemplate(page)) {
    const run = (markdown: string): Promise<string> => runSiteEngine(session, markdown, data);
    await contents.replace(page, await runOnMarkdown(page, run, build.problems));
  }
  return contents.wholeBodyOf(page).content;
}

async function runSiteEngine(
  session: Session,
  text: string,
  data: TemplateData,
  then?: "md",
): Promise<string> {
  const { merged, renderOptions } = session.templateConfig;
  const engines = [/\{[{%#]/.test(text) && merged.markdownTemplateEngine, then].filter(Boolean).join();
  if (engines === "") return text;
  const plugin = await session.version.renderPlugin(session.config);
  return (await plugin.String(text, engines, renderOptions))(data);
}

async function renderLayout(session: Session, stub: string, data: TemplateData): Promise<string> {
  const { build, registry, progress } = session.host;
  const request = requestOf(session, data);
  const isHtml = isHtmlFile(data.page.outputPath);
  if (stub === "auto" && !isHtml) return request.content;

  const template = registry.get(data.page.inputPath);
  const page = template?.items.length === 0 && registry.collector.pageOf(template);
  if (page) registry.collector.contents.set(page, request.content);

  progress.step("Rendering page", registry.size + build.site.routes.byUrl.size);
  async function render(): Promise<string> {
    try {
      const text = await (stub === "generated"
        ? renderRoute(build, data.permalink as string, data)
        : renderPage(build, request, stub === "auto" ? undefined : stub));
      return isHtml && build.project.transformsImages ? spareImages(text, build.project.input) : text;
    } catch (thrown) {
      if (!(thrown instanceof ProblemError)) throw thrown;
      // Eleventy would stop at the first error, and print the path of every generated page with it.
      build.problems.addOnce(thrown.problems);
      return "";
    }
  }
  session.host.noteLayout(data.page, render);
  const text = await render();
  session.host.layoutOutputs.set(data.page.outputPath, text);
  return text;
}
