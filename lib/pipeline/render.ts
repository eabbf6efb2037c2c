import { withGeneratorTag, withPreviewMark } from "../output/marks.ts";
import type { PageMeta } from "../render/page-meta.ts";
import type { RenderRequest } from "../render/renderer.ts";
import { whenReady } from "../render/when-ready.ts";
import type { FileRoute, Routes } from "../routes/types.ts";
import { fileOf } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";

type RenderParts = Pick<Build, "site" | "dependencies" | "theme" | "pictures">;

/** A page of the site's, in the theme. `layout` is the one that it names, if any. */
export function renderPage(build: RenderParts, request: RenderRequest, layout?: string): Promise<string> {
  const { contents, renderer } = build.site;
  const content = contents.upToDate(request.content);
  return render(build, request.url, () => renderer.page({ ...request, content }, layout));
}

/** A generated page or file. `data` is the site's global data. */
export function renderRoute(build: RenderParts, url: string, data: RenderRequest["data"]): Promise<string> {
  const { routes, renderer, fileRenderer } = build.site;
  const route = routes.byUrl.get(url);
  if (!route) throw new Error(`Almanac has no route at ${url}.`);
  return render(build, url, () =>
    route.type === "file" ? fileRenderer.render(route) : renderer.route(route, data),
  );
}

/** The content of a generated page that goes inside the site's own layout. */
export async function renderInLayout(
  { site, dependencies }: RenderParts,
  url: string,
  data: RenderRequest["data"],
): Promise<string> {
  const route = site.routes.byUrl.get(url);
  return route?.type === "page" ? dependencies.track(url, () => site.renderer.plainRoute(route, data)) : "";
}

export function goesInLayout({ site, project }: Pick<Build, "site" | "project">, url: string): boolean {
  const route = site.routes.byUrl.get(url);
  return Boolean(project.options.layout) && route?.type === "page" && site.renderer.hasPlainLayout(route);
}

export function describeRoute({ site }: Pick<Build, "site">, url: string): PageMeta | undefined {
  const route = site.routes.byUrl.get(url);
  return route?.type === "page" ? site.renderer.metaOfRoute(route) : undefined;
}

/** A partial that one of the site's own templates includes. It stays synchronous where it can. */
export function renderPartial(
  site: SiteModel,
  name: string,
  request: RenderRequest,
  variables: RenderRequest["data"],
): string | Promise<string> {
  const keep = (html: string): string => {
    site.partials.set(request.source, (site.partials.get(request.source) ?? "") + html);
    return html;
  };
  return whenReady(site.renderer.partial(name, request, variables), keep);
}

/** Renders some of Almanac's files once more. */
export async function renderAgain(
  files: RenderedFiles,
  isStale: (name: string, content: string) => boolean,
): Promise<RenderedFiles> {
  const result = new Map(files);
  await Promise.all(
    [...files].map(async ([name, file]) => {
      if (file.renderAgain && isStale(name, String(file.content)))
        result.set(name, { ...file, content: await file.renderAgain() });
    }),
  );
  return result;
}

async function render(
  { site, dependencies, theme, pictures }: RenderParts,
  url: string,
  run: () => string | Promise<string>,
): Promise<string> {
  site.fileRenderer.startWorker();
  const rendered = await dependencies.track(url, run);
  const isPage = fileOf(url).endsWith(".html");
  const marked = isPage && theme.hasOverrides ? withGeneratorTag(rendered) : rendered;
  const text = isPage ? await pictures.resizer.adapt(marked) : marked;
  return site.previewUrls.size > 0 ? withPreviewMark(text, fileOf(url)) : text;
}

/** Renders generated files. Those that use the worker start early, so that it works while pages are rendered. */
export class FileRenderer {
  readonly #parts: Pick<Build, "thread" | "dependencies">;
  readonly #routes: Routes;
  #started: Map<FileRoute, Promise<string>> | undefined;

  constructor(parts: Pick<Build, "thread" | "dependencies">, routes: Routes) {
    this.#parts = parts;
    this.#routes = routes;
  }

  /** Needs the content of every page. */
  startWorker(): void {
    if (this.#started || !this.#parts.thread.isRunning) return;
    this.#started = new Map();
    for (const route of this.#routes.byUrl.values()) {
      if (route.type !== "file" || !route.usesWorker) continue;
      const text = this.#start(route);
      // `render` reports a failure.
      text.catch(() => {});
      this.#started.set(route, text);
    }
  }

  render(route: FileRoute): Promise<string> {
    const started = this.#started?.get(route);
    this.#started?.delete(route);
    return started ?? this.#start(route);
  }

  async #start({ url, render }: FileRoute): Promise<string> {
    return this.#parts.dependencies.track(url, render);
  }
}
