import { pageOf } from "../graph/entry.ts";
import { isSearchable } from "../graph/indexing.ts";
import type { SearchRecord } from "../output/pagefind.ts";
import { claimOn } from "../output/record.ts";
import { indexedUrls, removeSearchIndex, SEARCH_ENTRY, withSearchIndex } from "../output/search.ts";
import { encodePath } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";

/** While serving, saves often come in bursts, and only the last is worth an index. */
const QUIET_MS = 300;

/** Keeps the search index up to date with the latest build. */
export class SearchIndex {
  #pending: AbortController | undefined;

  /** Runs `before` just before it changes the output folder, and not at all if Pagefind fails. */
  async update(build: Build, site: SiteModel, before: () => void, signal?: AbortSignal): Promise<void> {
    const { output } = site;
    const records = recordsOf(site);
    if (!records) {
      const isStale = holdsOwnIndex(build, site);
      before();
      if (isStale) removeSearchIndex(build.project.output);
      if (output.record.claims.delete(SEARCH_ENTRY)) output.save();
    } else if (output.isForeign(SEARCH_ENTRY)) {
      output.noteKept(SEARCH_ENTRY, "this site's search index");
      before();
    } else {
      const finish = (install: (output: string) => void): void => {
        before();
        install(build.project.output);
        output.record.claims.set(SEARCH_ENTRY, claimOn(output.pathOf(SEARCH_ENTRY)));
        output.save();
      };
      await withSearchIndex(records, finish, signal);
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

/** Undefined for a site with no search page. */
function recordsOf({ graph, routes }: SiteModel): SearchRecord[] | undefined {
  if (![...routes.byUrl.values()].some((route) => route.type === "page" && route.kind === "search"))
    return undefined;

  return [...graph.entries.values()]
    .filter(
      (entry) =>
        isSearchable(pageOf(entry)) && (!routes.byUrl.has(entry.url) || entry.markdown.trim() !== ""),
    )
    .map((entry) => ({
      url: encodePath(entry.url),
      title: entry.title,
      language: pageOf(entry).language,
      text: () => [entry.description, entry.text].join("\n"),
    }));
}
