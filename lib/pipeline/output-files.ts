import path from "node:path";
import type { Copy } from "../output/copies.ts";
import { fileOf } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";

type CopyParts = Pick<Build, "project" | "theme" | "pictures">;

/** Every file of the finished site, by its path from the output folder. */
export function outputFilesOf(build: CopyParts, site: SiteModel): Set<string> {
  return new Set([
    ...site.written,
    ...site.copied.keys(),
    ...[...site.routes.byUrl.keys()].map(fileOf),
    ...copiesOf(build, site).keys(),
  ]);
}

/** The theme's assets, the pictures that Almanac has made, and the files that pages link to. */
export function copiesOf({ project, theme, pictures }: CopyParts, { linker }: SiteModel): Map<string, Copy> {
  const copies = new Map([...theme.assets.used, ...pictures.files]);
  for (const [name, source] of linker.files) copies.set(name, { from: path.join(project.input, source) });
  return copies;
}
