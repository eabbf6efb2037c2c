import { formatNotices } from "../checks/report.ts";
import { isNotice, notice } from "../problems.ts";
import type { SiteModel } from "./build-site.ts";
import { buildSummary, feedsNotice } from "./build-summary.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";
import { removeStaleFiles } from "./stale-files.ts";
import { writeFiles } from "./write-files.ts";

/** Writes the site, its search index, the history of URLs and the cache, and removes what is stale. */
export async function publish(build: Build, site: SiteModel, files: RenderedFiles): Promise<void> {
  const { project, stores, problems } = build;
  const { isWatching, isFirstBuild, partial } = project;
  const write = (): void => {
    if (!partial) removeStaleFiles(build, site, files);
    writeFiles(build, site, files);
  };

  // Pagefind may fail, so a production build writes nothing until the index is ready.
  if (partial || isWatching) write();
  else await stores.search.update(build, site, write);
  if (isWatching && !partial) stores.search.updateSoon(build, site);

  problems.add(site.history?.save({ isPartial: partial !== undefined }) ?? []);
  if (isFirstBuild) problems.add(feedsNotice(project.options));
  if (partial)
    problems.add([
      notice("partial-build", {}, `No list, feed or search index is updated, because ${partial}.`),
    ]);
  else if (isFirstBuild || !isWatching) stores.cache.save();
  if (!partial && !isWatching) stores.pictures.keepOnly(build.pictures.files.keys());
  build.phase = { name: "done", linked: site };
}

/** Writes the few pages that an edit has changed. */
export function publishUpdate(build: Build, site: SiteModel, files: RenderedFiles): void {
  writeFiles(build, site, files);
  if (!build.project.partial) build.stores.search.updateSoon(build, site);
  build.phase = { name: "done", linked: site };
}

/** The notices of a build that is published, and its last line. */
export function printOutcome(build: Build): void {
  const summary = build.project.partial ? [] : [buildSummary(build.site)];
  for (const line of [...formatNotices(build.problems.all.filter(isNotice)), ...summary])
    console.log(`[almanac] ${line}`);
}
