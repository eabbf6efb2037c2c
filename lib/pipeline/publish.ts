import { formatNotices } from "../checks/report.ts";
import { isNotice } from "../problems.ts";
import type { SiteModel } from "./build-site.ts";
import { buildSummary, feedsNotice } from "./build-summary.ts";
import type { Build } from "./build.ts";
import type { OutputPlan } from "./host.ts";
import { Publisher } from "./publisher.ts";

/** Undefined for a dry run. */
export function openOutput(build: Build, site: SiteModel, plan: OutputPlan): Publisher | undefined {
  if (!plan.writes) return undefined;
  const publisher = new Publisher(build, site);
  if (plan.files.size > 0) publisher.announce(plan.files);
  return publisher;
}

/** Writes the search index, the history of URLs and the cache. */
export async function publish(
  build: Build,
  site: SiteModel,
  { isPartial, isUpdate }: { isPartial: boolean; isUpdate: boolean },
): Promise<void> {
  const { project, stores, problems } = build;
  const { isWatching, isFirstBuild } = project;
  if (!isPartial && isWatching) stores.search.writeSoon(site);
  else if (!isPartial) await stores.search.write(site);

  if (!isUpdate) problems.add(site.history?.save({ isPartial }) ?? []);
  if (!isPartial && !isUpdate) {
    if (isFirstBuild || !isWatching) stores.cache.save();
  }
  if (isFirstBuild && !isUpdate) problems.add(feedsNotice(project.options));
  for (const line of [...formatNotices(problems.all.filter(isNotice)), buildSummary(site)])
    console.log(`[almanac] ${line}`);
  build.phase = { name: "done", linked: site };
}
