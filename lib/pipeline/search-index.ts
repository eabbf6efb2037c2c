import { isSearchable } from "../graph/indexing.ts";
import type { Page } from "../graph/page.ts";
import { claimOn } from "../output/record.ts";
import { indexedUrls, installSearchIndex, removeSearchIndex, SEARCH_ENTRY } from "../search/install.ts";
import type { SearchRecord } from "../search/pagefind.ts";
import { splitIntoParts, type Part } from "../search/parts.ts";
import { encodePath } from "../text/urls.ts";
import { mayUseWorkers } from "../worker/thread.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { SearchJobs } from "./search-jobs.ts";

/** While serving, saves often come in bursts, and only the last is worth an index. */
const QUIET_MS = 300;

type Searched = Pick<SiteModel, "graph" | "routes" | "contents">;

/** Keeps the search index up to date with the latest build. */
export class SearchIndex {
  readonly #jobs: SearchJobs;
  #pending: AbortController | undefined;

  constructor(jobs: SearchJobs) {
    this.#jobs = jobs;
  }

  /** Starts on the parts whose text is known before rendering. One whose text changes after all is indexed again. */
  startEarly({ project, markdown }: Build, site: Searched): void {
    if (project.isWatching || project.partial || !project.mayWrite || !mayUseWorkers()) return;
    this.#jobs.start(partsOf(site, (page) => page.themed && !markdown.isTemplate(page)) ?? []);
  }

  /** Runs `before` just before it changes the output folder, and not at all if Pagefind fails. */
  async update(build: Build, site: SiteModel, before: () => void, signal?: AbortSignal): Promise<void> {
    const { output } = site;
    const parts = partsOf(site);
    const isForeign = parts && output.isForeign(SEARCH_ENTRY);
    const archives = await this.#jobs.finish(parts && !isForeign ? parts : []);
    if (signal?.aborted) return;
    if (!parts) {
      const isStale = holdsOwnIndex(build, site);
      before();
      if (isStale) removeSearchIndex(build.project.output);
      if (output.record.claims.delete(SEARCH_ENTRY)) output.save();
    } else if (isForeign) {
      output.noteKept(SEARCH_ENTRY, "this site's search index");
      before();
    } else {
      before();
      installSearchIndex(build.project.output, archives);
      output.record.claims.set(SEARCH_ENTRY, claimOn(output.pathOf(SEARCH_ENTRY)));
      output.save();
    }
  }

  /** Leaves a rebuild free to finish first. */
  updateSoon(build: Build, site: SiteModel): void {
    this.cancel();
    const { signal } = (this.#pending = new AbortController());
    const onError = (cause: Error): unknown => signal.aborted || console.error(`[almanac] ${cause.message}`);
    setTimeout(() => {
      if (!signal.aborted) this.update(build, site, () => {}, signal).catch(onError);
    }, QUIET_MS).unref();
  }

  /** The parts under way are finished all the same, as the next build will need most of them. */
  cancel(): void {
    this.#pending?.abort();
  }
}

/** For a site with no search. An index that the record lacks may be another site's, unless it holds a draft of this one. */
function holdsOwnIndex({ project }: Build, { output: { ownership }, heldBack }: SiteModel): boolean {
  if (!ownership.isOurs(SEARCH_ENTRY)) return false;
  // The first release recorded the search script, and not the index.
  if (ownership.isClaimed(SEARCH_ENTRY) || ownership.isClaimed("almanac/search.js")) return true;
  const drafts = new Set([...heldBack].map(({ url }) => encodePath(url)));
  return drafts.size > 0 && indexedUrls(project.output).some((url) => drafts.has(url));
}

/** The parts whose pages all pass `isReady`. Undefined for a site with no search page. */
function partsOf(
  { graph, routes, contents }: Searched,
  isReady: (page: Page) => boolean = () => true,
): Part<SearchRecord>[] | undefined {
  if (![...routes.byUrl.values()].some((route) => route.type === "page" && route.kind === "search"))
    return undefined;

  const pages = [...graph.entries]
    .filter(([page]) => isSearchable(page) && (!routes.byUrl.has(page.url) || page.markdown.trim() !== ""))
    .map(([page, entry]) => ({
      page,
      entry,
      url: page.url,
      language: page.language,
      size: page.markdown.length,
    }));
  // Pagefind's own files come with a part, so a site with nothing to find has an empty one.
  if (pages.length === 0) return [{ name: "unknown", items: [] }];
  return splitIntoParts(pages)
    .filter(({ items }) => items.every(({ page }) => isReady(page)))
    .map(({ name, items }) => ({
      name,
      items: items.map(({ page, entry: { url, title, description } }) => ({
        url: encodePath(url),
        title,
        description,
        html: contents.plainHtmlOf(page),
      })),
    }));
}
