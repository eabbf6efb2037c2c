import path from "node:path";
import type { FilterScope } from "../filters/table.ts";
import type { Graph } from "../graph/graph.ts";
import { siteSettings } from "../graph/settings.ts";
import type { SiteSettings } from "../graph/types.ts";
import { Highlighter } from "../highlight/highlighter.ts";
import { UrlResolver } from "../links/url-resolver.ts";
import { ProblemLog } from "../problems.ts";
import { KeptPages } from "../render/kept-pages.ts";
import type { Strings } from "../render/strings.ts";
import { Theme } from "../render/theme.ts";
import { memoize } from "../text/memoize.ts";
import { SecondThread } from "../worker/thread.ts";
import type { SiteModel } from "./build-site.ts";
import { DependencyTracker } from "./dependency-tracker.ts";
import { filterScope, tooEarly } from "./filter-scope.ts";
import { ImportedPages } from "./imported-pages.ts";
import { IndexFiles } from "./index-files.ts";
import type { LinkedPages } from "./link-pages.ts";
import { MarkdownCache } from "./markdown-cache.ts";
import { Pictures } from "./pictures/index.ts";
import type { Project } from "./project.ts";
import { policyFor, type Policy } from "./publication.ts";
import { renderShortcodes } from "./shortcodes.ts";
import type { Stores } from "./stores.ts";

type Phase =
  /** Pages are being loaded. */
  | { name: "loading" }
  /** There is a graph, but nothing can be rendered yet. A template that paginates sees one of the pages so far. */
  | { name: "linked"; linked: LinkedPages }
  /** Pages can be rendered. */
  | { name: "ready"; linked: SiteModel }
  /** Everything is written, so an incremental update may start from here. */
  | { name: "done"; linked: SiteModel };

/** What the stages of one build share: its settings, its tools, its problems, and the phase that it is in. */
export class Build {
  readonly project: Project;
  readonly stores: Stores;
  readonly policy: Policy;
  readonly resolver: UrlResolver;
  readonly theme: Theme;
  readonly keptPages: KeptPages | undefined;
  readonly markdown: MarkdownCache;
  readonly highlighter: Highlighter;
  readonly dependencies: DependencyTracker;
  readonly indexFiles: IndexFiles;
  /** Under the option `from`. */
  readonly imported: ImportedPages | undefined;
  readonly pictures = new Pictures(this);
  readonly thread = new SecondThread();
  readonly problems: ProblemLog;
  phase: Phase = { name: "loading" };

  /** `lastPages` are those of the build before, if no theme file has changed since. */
  constructor(project: Project, stores: Stores, lastPages?: KeptPages) {
    const { options, root, input, isIncremental } = project;
    const theme = typeof options.theme === "string" ? path.resolve(root, options.theme) : undefined;
    this.project = project;
    this.stores = stores;
    this.indexFiles = new IndexFiles(project);
    this.problems = new ProblemLog(options.silence);
    this.policy = policyFor(options, project.isWatching, process.env, new Date());
    this.resolver = new UrlResolver({ ...project, siteUrl: options.site.url ?? "" });
    this.keptPages = isIncremental ? new KeptPages(lastPages) : undefined;
    this.theme = new Theme({ project: root, input, theme }, project.siteFunctions, {
      kept: this.keptPages,
      cache: stores.cache,
    });
    this.imported = options.imported && new ImportedPages(this, options.imported);
    this.highlighter = new Highlighter(stores.cache, this.thread);
    this.markdown = new MarkdownCache({
      ...this,
      renderShortcodes: (page, html) => renderShortcodes(this, page, html),
    });
    this.dependencies = new DependencyTracker(isIncremental, () => this.theme.current?.view.url);
  }

  readonly stringsFor = (language: string): Strings => this.theme.strings(language);

  readonly settingsFor = (language: string): SiteSettings =>
    siteSettings(this.project.options, language, this.stringsFor(language).get("untitledSite"));

  readonly scopeFor: (language: string) => FilterScope = memoize((language) =>
    filterScope(language, this.project.options, () => this.graph),
  );

  /** The latest graph, if there is one. */
  get graph(): Graph | undefined {
    return this.phase.name === "loading" ? undefined : this.phase.linked.graph;
  }

  get isReady(): boolean {
    return this.phase.name === "ready" || this.phase.name === "done";
  }

  /** For code that runs during or after rendering. */
  get site(): SiteModel {
    return this.siteFor("A page");
  }

  /** The same for what a template may ask for too early. `subject` names that in the error. */
  siteFor(subject: string): SiteModel {
    if (this.phase.name === "ready" || this.phase.name === "done") return this.phase.linked;
    throw tooEarly(subject);
  }
}
