import type { Problem } from "../problems.ts";
import { buildSite } from "./build-site.ts";
import type { Build } from "./build.ts";
import { checkOwnPages } from "./check-own-pages.ts";
import { checkContent, checkRendered, report } from "./check.ts";
import type { Host } from "./host.ts";
import { copyShownPictures } from "./own-pictures.ts";
import { makePictures } from "./pictures/index.ts";
import { plannedOutput } from "./planned-output.ts";
import { printOutcome, publish, publishUpdate } from "./publish.ts";
import { resolveUrls } from "./resolve-urls.ts";
import { dropUnpublishedText } from "./unpublished-text.ts";

/** The stages of a build, in order. The host is Eleventy. Nothing is written before the last stage. */
export async function runBuild(build: Build, host: Host): Promise<void> {
  const collected = await host.loadPages();
  const pages = resolveUrls(build, collected);
  const site = await buildSite(build, pages);
  await checkContent(build, site);

  const rendered = await host.render();
  const published = await dropUnpublishedText(build, site, rendered.files);
  copyShownPictures(build, site, published);
  const files = await makePictures(build, site, { ...rendered, files: published });
  checkRendered(build, site, files);
  const ownProblems = (): Problem[] => checkOwnPages(build, site, { ...rendered, files });
  if (rendered.isDryRun) build.problems.add(ownProblems());
  report(build, host);
  if (rendered.isDryRun) return host.offerOutput(() => plannedOutput(build, site, files));
  await publish(build, site, files);
  host.afterSiteHooks(() => {
    build.problems.add(ownProblems());
    printOutcome(build);
  });
}

/** The stages after an edit that `tryIncrementalUpdate` has taken in. The site is built already. */
export async function runUpdate(build: Build, host: Host): Promise<void> {
  await host.loadPages();
  const rendered = await host.render();
  const published = await dropUnpublishedText(build, build.site, rendered.files);
  const files = await makePictures(build, build.site, { ...rendered, files: published });
  report(build, host);
  if (rendered.isDryRun) return;
  publishUpdate(build, build.site, files);
  host.afterSiteHooks(() => printOutcome(build));
}
