import { pageOf } from "../graph/entry.ts";
import { isSearchable } from "../graph/indexing.ts";
import { removeSearchIndex, writeSearchIndex, type SearchRecord } from "../output/search.ts";
import { encodePath } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";

/** While serving, saves often come in bursts, and only the last is worth an index. */
const QUIET_MS = 300;

/** Keeps the search index up to date with the latest build. */
export class SearchIndex {
  readonly #output: string;
  #pending: AbortController | undefined;

  constructor(output: string) {
    this.#output = output;
  }

  async write(site: SiteModel, signal?: AbortSignal): Promise<void> {
    const records = recordsOf(site);
    if (records) await writeSearchIndex(this.#output, records, signal);
    else removeSearchIndex(this.#output);
  }

  /** Leaves a rebuild free to finish first. */
  writeSoon(site: SiteModel): void {
    this.cancel();
    const { signal } = (this.#pending = new AbortController());
    const start = (): void => {
      if (!signal.aborted)
        this.write(site, signal).catch(
          (cause) => signal.aborted || console.error("[almanac] Could not index the site:", cause),
        );
    };
    setTimeout(start, QUIET_MS).unref();
  }

  cancel(): void {
    this.#pending?.abort();
  }
}

/** Undefined for a site with no search page. */
function recordsOf({ graph, routes }: SiteModel): SearchRecord[] | undefined {
  const searches = [...routes.byUrl.values()].filter(
    (route) => route.type === "page" && route.kind === "search",
  );
  if (searches.length === 0) return undefined;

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
