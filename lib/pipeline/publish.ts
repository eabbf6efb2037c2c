import { formatNotices } from "../checks/report.ts";
import { isNotice, notice } from "../problems.ts";
import type { SiteModel } from "./build-site.ts";
import { buildSummary, feedsNotice } from "./build-summary.ts";
import type { Build } from "./build.ts";
import type { OutputPlan } from "./host.ts";
import { Publisher } from "./publisher.ts";

export function openOutput(build: Build, site: SiteModel, plan: OutputPlan): Publisher {
  const publisher = new Publisher(build, site);
  if (plan.writes && plan.files.size > 0) publisher.announce(plan.files);
  return publisher;
}

/** Writes the search index, the history of URLs and the cache. */
export async function publish(
  build: Build,
  site: SiteModel,
  { isUpdate }: { isUpdate: boolean },
): Promise<void> {
  const { project, stores, problems } = build;
  const { isWatching, isFirstBuild, partial } = project;
  const isPartial = partial !== undefined;
  if (!isPartial && isWatching) stores.search.writeSoon(site);
  else if (!isPartial) await stores.search.write(site);

  if (!isUpdate) problems.add(site.history?.save({ isPartial }) ?? []);
  if (!isPartial && !isUpdate) {
    if (isFirstBuild || !isWatching) stores.cache.save();
  }
  if (isFirstBuild && !isUpdate) problems.add(feedsNotice(project.options));
  if (partial)
    problems.add([notice("partial-build", {}, `No list, feed or search index is updated, as ${partial}.`)]);
  for (const line of [
    ...formatNotices(problems.all.filter(isNotice)),
    ...(partial ? [] : [buildSummary(site)]),
  ])
    console.log(`[almanac] ${line}`);
  build.phase = { name: "done", linked: site };
}
