import path from "node:path";
import { resolveConflicts } from "../graph/permalinks.ts";
import { relativePath } from "../output/files.ts";
import { fileOf } from "../text/urls.ts";
import type { Build } from "./build.ts";
import type { CollectedPages } from "./host.ts";
import type { LoadedPage } from "./load-page.ts";

/** What the site holds, with each page at its final URL. */
export interface ResolvedPages extends Omit<CollectedPages, "pages" | "written"> {
  loaded: LoadedPage[];
  written: ReadonlySet<string>;
}

/**
 * Gives each page its final URL: the host's, or a spare one where two pages want the same.
 * Nothing else changes a page's URL after `loadPage`.
 */
export function resolveUrls(
  { project, problems }: Pick<Build, "project" | "problems">,
  { pages, written, ...rest }: CollectedPages,
): ResolvedPages {
  const places = new Map(pages.flatMap(({ page, place }) => (place ? [[page, place] as const] : [])));
  for (const [page, { url, outputPath }] of places) Object.assign(page, { url, outputPath });

  const conflicts = resolveConflicts(
    [...places.keys()],
    (page) => places.get(page)?.moveTo !== undefined,
    project.options.site.timeZone,
  );
  problems.add(conflicts.problems);
  for (const [page, url] of conflicts.moves) {
    const place = { url, outputPath: `./${relativePath(".", path.join(project.output, fileOf(url)))}` };
    Object.assign(page, place);
    places.get(page)?.moveTo?.(place);
  }
  return { ...rest, loaded: pages, written: written() };
}
