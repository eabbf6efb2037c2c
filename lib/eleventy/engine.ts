import path from "node:path";
import { isInside, relativePath } from "../output/files.ts";
import { ProblemError } from "../problems.ts";
import type { RenderRequest } from "../render/renderer.ts";
import { spareImages } from "./images.ts";
import { ENGINE, STUBS } from "./layouts.ts";
import { isHtmlFile } from "./load/permalink.ts";
import type { Session } from "./session.ts";
import { runOnProse } from "./templated-markdown.ts";
import type { PageData } from "./types.ts";

type Render = (data: PageData) => string | Promise<string>;

interface RenderPlugin {
  String(content: string, engines: string, options: object): Promise<Render>;
}

/** Almanac's template engine renders the content of themed pages, and the layouts that stand for the theme. */
export function addEngine(session: Session): void {
  session.config.addExtension(ENGINE, {
    compileOptions: { permalink: true, cache: false },
    compile(text: string, inputPath: string): Render {
      if (inputPath.endsWith(`.${ENGINE}`) && isInside(STUBS, path.resolve(inputPath)))
        return (data) => renderLayout(session, text.trim(), data);
      // Eleventy sends a page's permalink and computed data through its engine too.
      return (data) =>
        text === data.page.rawInput ? renderContent(session, text, data) : runSiteEngine(session, text, data);
    },
  });
}

export function requestOf(session: Session, data: PageData): RenderRequest {
  const source = relativePath(session.config.directories.input, data.page.inputPath);
  return {
    url: data.page.url || "",
    source,
    data,
    content: typeof data.content === "string" ? data.content : "",
  };
}

async function renderContent(session: Session, text: string, data: PageData): Promise<string> {
  const { templates, stock, build } = session.pass;
  const template = templates.get(data.page.inputPath);
  if (!template) return "";
  const page = stock.pageOf(template);
  // A computed permalink has made it something other than HTML, so it is not themed after all.
  if (!page) return runSiteEngine(session, text, data, "md");

  if (build.prose.isTemplate(page)) {
    const run = (prose: string): Promise<string> => runSiteEngine(session, prose, data);
    await build.rewrite(page, await runOnProse(page, run, (fault) => session.pass.noteFaults([fault])));
  }
  return build.plan!.bodies.bodyOf(page).content;
}

async function runSiteEngine(session: Session, text: string, data: PageData, then?: "md"): Promise<string> {
  const { merged, renderOptions } = session.templateConfig;
  const engines = [/\{[{%#]/.test(text) && merged.markdownTemplateEngine, then].filter(Boolean).join();
  if (engines === "") return text;
  const plugin = session.config.resolvePlugin("@11ty/eleventy/render-plugin") as RenderPlugin;
  return (await plugin.String(text, engines, renderOptions))(data);
}

async function renderLayout(session: Session, stub: string, data: PageData): Promise<string> {
  const { build, stock, templates } = session.pass;
  const request = requestOf(session, data);
  const isHtml = isHtmlFile(data.page.outputPath);
  if (stub === "auto" && !isHtml) return request.content;

  const template = templates.get(data.page.inputPath);
  const page = template?.items.length === 0 && stock.pageOf(template);
  if (page) stock.contents.set(page, request.content);

  session.progress.step("Rendering page", templates.size + build.plan!.routes.byUrl.size);
  try {
    const text = await (stub === "generated"
      ? build.renderRoute(data.permalink as string, data)
      : build.renderPage(request, stub === "auto" ? undefined : stub));
    return isHtml && build.project.transformsImages ? spareImages(text, build.project.input) : text;
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown;
    // Eleventy would stop at the first, and bury it under the path of every generated page.
    session.pass.noteFaults(thrown.problems);
    return "";
  }
}
