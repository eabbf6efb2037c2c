import path from "node:path";
import { decodeUrl } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { PlannedOutput, RenderedFiles } from "./host.ts";
import { copiesOf } from "./output-files.ts";

/** What a build would write, but for the search index. */
export function plannedOutput(build: Build, site: SiteModel, rendered: RenderedFiles): PlannedOutput {
  const { project, resolver } = build;
  const files = copiesOf(build, site);
  for (const [name, source] of site.copied) files.set(name, { from: path.join(project.input, source) });
  for (const [name, { content }] of rendered) files.set(name, { text: content });
  const home = resolver.absolute("/");
  return { base: home ? decodeUrl(new URL(home).pathname) : project.pathPrefix, files };
}
