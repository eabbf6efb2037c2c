import path from "node:path";
import type { FilterScope } from "../filters/table.ts";
import type { Graph } from "../graph/graph.ts";
import type { Body, Page } from "../graph/page.ts";
import { siteSettings } from "../graph/settings.ts";
import type { SiteSettings } from "../graph/types.ts";
import { UrlResolver } from "../links/url-resolver.ts";
import type { ContentCache } from "../output/cache.ts";
import { withPreviewMark } from "../output/marks.ts";
import type { Problem } from "../problems.ts";
import { Renderer, type RenderRequest } from "../render/renderer.ts";
import { Theme } from "../render/theme.ts";
import { buildRoutes, type Routes } from "../generators/index.ts";
import { memoize } from "../text/memoize.ts";
import { fileOf } from "../text/urls.ts";
import { SecondThread } from "../worker/thread.ts";
import { assemble, type Assembly, type Inventory } from "./link-pages.ts";
import { Feeds } from "./feeds.ts";
import { loadPage, type PageInput, type LoadedPage } from "./load-page.ts";
import type { Project } from "./project.ts";
import { MarkdownCache } from "./markdown-cache.ts";
import { policyFor, type Policy } from "./publication.ts";
import { DependencyTracker } from "./dependency-tracker.ts";
import { filterScope } from "./filter-scope.ts";
import { UrlHistory } from "./url-history.ts";

/** The whole site, ready to render. */
export interface Plan extends Assembly {
  routes: Routes;
  history: UrlHistory | undefined;
  renderer: Renderer;
  /** Pages that production would leave out. A build that has any is a preview. */
  previewUrls: ReadonlySet<string>;
}

/** One pass from sources to pages: `read` each, `complete`, then render. */
export class Build {
  readonly project: Project;
  readonly policy: Policy;
  readonly resolver: UrlResolver;
  readonly theme: Theme;
  readonly prose: MarkdownCache;
  readonly readers: DependencyTracker;
  readonly thread = new SecondThread();
  /** Those that belong to no one page. */
  readonly problems: Problem[] = [];
  readonly scopeFor: (language: string) => FilterScope;
  plan: Plan | undefined;
  readonly #feeds: Feeds;
  #assembly: Assembly | undefined;

  constructor(project: Project, cache: ContentCache, tracksReaders: boolean) {
    const { options, root, input } = project;
    const theme = typeof options.theme === "string" ? path.resolve(root, options.theme) : undefined;
    this.project = project;
    this.policy = policyFor(options, project.isWatching, process.env, new Date());
    this.resolver = new UrlResolver({ ...project, siteUrl: options.site.url ?? "" });
    // A card that is kept reads nothing, so its list would not count as a reader of the post.
    this.theme = new Theme({ project: root, input, theme }, project.siteFunctions, {
      keepsCards: !tracksReaders,
    });
    this.prose = new MarkdownCache(project, cache, this.thread, (language) => this.theme.strings(language));
    this.readers = new DependencyTracker(tracksReaders, () => this.theme.current?.view.url);
    this.#feeds = new Feeds(this, cache);
    this.scopeFor = memoize((language) => filterScope(language, options, () => this.#assembly?.graph));
  }

  /** Neither a preview nor one of a series under `--watch`. */
  get isProduction(): boolean {
    return !this.project.isWatching && !this.policy.drafts && !this.policy.future;
  }

  siteFor(language: string): SiteSettings {
    return siteSettings(this.project.options, language, this.theme.strings(language).get("untitledSite"));
  }

  read(input: PageInput): LoadedPage {
    const { project, policy } = this;
    return loadPage(input, { project, policy, homeTitleFor: (language) => this.siteFor(language).title });
  }

  /** The graph of the pages so far. Its entries always show the latest assembly's content. */
  assemble(inventory: Inventory): Graph {
    this.#assembly = assemble(inventory, this, {
      options: this.project.options,
      builtAt: this.policy.now,
      siteFor: (language) => this.siteFor(language),
      homeTitleFor: (language) => this.theme.strings(language).get("home"),
      contents: {
        bodyOf: (page) => this.#bodyOf(page),
        coverOf: (page) => this.#assembly!.bodies.coverOf(page),
        pagesLinkingTo: (page) => this.#assembly!.bodies.pagesLinkingTo(page),
      },
    });
    return this.#assembly.graph;
  }

  async complete(inventory: Inventory): Promise<Plan> {
    const graph = this.assemble(inventory);
    const assembly = this.#assembly!;
    const { pages, heldBack, bodies } = assembly;
    const { options, root } = this.project;
    for (const page of pages) bodies.link(page);

    const history = options.urlHistory ? new UrlHistory(root, [...pages, ...heldBack]) : undefined;
    const routes = buildRoutes(graph, {
      perPage: options.perPage,
      resolver: this.resolver,
      occupied: new Set([...inventory.written, ...inventory.copied.keys(), ...assembly.linker.files.keys()]),
      moved: history?.moved ?? new Map(),
    });
    const { theme, resolver, scopeFor } = this;
    const redirectOf = (page: Page): string | undefined => bodies.link(page)?.redirect;
    const renderer = new Renderer({ graph, routes, theme, resolver, scopeFor, redirectOf });
    // Layouts would ask for these one by one. In a row they take less time, and fill the wait for colours.
    for (const page of pages) bodies.survey(page);
    await this.prose.highlighter.finish();
    const previewUrls = new Set(pages.filter((page) => page.holdReason).map(({ url }) => url));
    return (this.plan = { ...assembly, routes, history, renderer, previewUrls });
  }

  /** Gives a themed page new Markdown: what its template has made, or an edit that changes nothing else. */
  async rewrite(page: Page, markdown: string): Promise<void> {
    this.prose.read(page, markdown);
    await this.prose.highlighter.finish();
    this.plan!.bodies.forget(page);
    this.plan!.bodies.link(page);
  }

  renderPage(request: RenderRequest, layout: string | undefined): Promise<string> {
    return this.#render(request.url, ({ renderer }) => renderer.page(request, layout));
  }

  renderRoute(url: string, data: RenderRequest["data"]): Promise<string> {
    return this.#render(url, ({ renderer, routes }) => {
      const route = routes.byUrl.get(url)!;
      return route.type === "feed" ? this.#feeds.render(route) : renderer.route(route, data);
    });
  }

  async #render(url: string, render: (plan: Plan) => string | Promise<string>): Promise<string> {
    const plan = this.plan!;
    this.#feeds.beginAll(plan.routes.byUrl);
    const text = await this.readers.as(url, () => render(plan));
    return plan.previewUrls.size > 0 ? withPreviewMark(text, fileOf(url)) : text;
  }

  #bodyOf(page: Page): Body {
    this.readers.note(page);
    return this.#assembly!.bodies.bodyOf(page);
  }
}
