import { buildSite } from "./build-site.ts";
import type { Build } from "./build.ts";
import { checkContent, checkRendered, report } from "./check.ts";
import type { Host } from "./host.ts";
import { publish, publishUpdate } from "./publish.ts";
import { resolveUrls } from "./resolve-urls.ts";
import { dropUnpublishedText } from "./unpublished-text.ts";

/** The stages of a build, in order. The host is Eleventy. Nothing is written before the last stage. */
export async function runBuild(build: Build, host: Host): Promise<void> {
  const collected = await host.loadPages();
  const pages = resolveUrls(build, collected);
  const site = await buildSite(build, pages);
  await checkContent(build, site);

  const rendered = await host.render();
  const files = await dropUnpublishedText(build, site, rendered.files);
  checkRendered(build, site, files);
  report(build, host);
  if (!rendered.isDryRun) await publish(build, site, files);
}

/** The stages after an edit that `tryIncrementalUpdate` has taken in. The site is built already. */
export async function runUpdate(build: Build, host: Host): Promise<void> {
  await host.loadPages();
  const rendered = await host.render();
  const files = await dropUnpublishedText(build, build.site, rendered.files);
  report(build, host);
  if (!rendered.isDryRun) publishUpdate(build, build.site, files);
}
