import { warning, type Problem } from "../../problems.ts";
import { decodeUrl, isExternal, splitUrl } from "../../text/urls.ts";
import type { SiteModel } from "../build-site.ts";
import type { Build } from "../build.ts";
import type { LinkedPages } from "../link-pages.ts";
import { outputFilesOf } from "../output-files.ts";

/** The options that name a picture of this site, each with its path from the output folder. */
function namedPictures({ project }: Build): { option: string; name: string }[] {
  return (["logo", "image"] as const).flatMap((option) => {
    const url = project.options.site[option];
    if (!url || isExternal(url)) return [];
    return { option, name: decodeUrl(splitUrl(url).path).replace(/^\.?\//, "") };
  });
}

/** Has `site.logo` and `site.image` copied from the input folder, unless the site publishes them itself. */
export function linkSitePictures(build: Build, { inputFiles, linker, copied }: LinkedPages): void {
  for (const { name } of namedPictures(build)) {
    const found = copied.has(name) || linker.files.has(name) ? undefined : inputFiles.find(name);
    if (found && "path" in found) linker.files.set(name, found.path);
  }
}

export function checkSitePictures(build: Build, site: SiteModel): Problem[] {
  return namedPictures(build)
    .filter(({ name }) => !outputFilesOf(build, site).has(name) && !site.output.isForeign(name))
    .map(({ option, name }) => {
      const message = `Almanac option "site.${option}" names "${name}", but the site has no such file. Give its path from the input folder.`;
      return warning("option", {}, message);
    });
}
