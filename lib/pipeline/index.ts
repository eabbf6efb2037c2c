import { buildSite } from "./build-site.ts";
import type { Build } from "./build.ts";
import { checkContent, checkRendered, report } from "./check.ts";
import type { Host } from "./host.ts";
import { openOutput, publish } from "./publish.ts";
import { resolveUrls } from "./resolve-urls.ts";

/** The stages of a build, in order. The host, which is Eleventy, does three of them. */
export async function runBuild(build: Build, host: Host): Promise<void> {
  const collected = await host.loadPages();
  const pages = resolveUrls(build, collected);
  const site = await buildSite(build, pages);
  await checkContent(build, site);

  const plan = await host.planOutput();
  const publisher = openOutput(build, site, plan);
  const rendered = await host.render();
  if (rendered.isWritten) publisher.finish(rendered.files, !build.project.partial);
  checkRendered(build, site, rendered);
  report(build, host);
  if (rendered.isWritten) await publish(build, site, { isUpdate: false });
}

/** The stages after an edit that `tryIncrementalUpdate` has taken in. The site is built already. */
export async function runUpdate(build: Build, host: Host): Promise<void> {
  const { site } = build;
  await host.loadPages();
  const plan = await host.planOutput();
  const publisher = openOutput(build, site, { ...plan, files: new Map() });
  const rendered = await host.render();
  if (rendered.isWritten) publisher.finish(rendered.files, false);
  report(build, host);
  if (rendered.isWritten) await publish(build, site, { isUpdate: true });
}
