import { decodeHTML } from "entities";
import { decodeUrl, encodePath, fileOf, splitUrl } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";

/** What may be a URL, in HTML, XML or JSON. */
const WORDS = /[^\s"<>\\,?#]+/g;

/** Whether another tool may supply a file that Eleventy does not. With no theme, Almanac shows no picture itself. */
export function mayComeFromElsewhere(build: Build, url: string): boolean {
  if (!build.isReady || build.project.options.theme === false) return true;
  const { output, linker } = build.site;
  const file = fileOf(decodeUrl(splitUrl(url).path));
  return linker.files.has(file) || output.isForeign(file);
}

/** Copies a picture from a page that the site renders only if Almanac's own output shows that picture. */
export function copyShownPictures(
  { resolver }: Pick<Build, "resolver">,
  site: SiteModel,
  files: RenderedFiles,
): void {
  const { ownLinks, linker, partials, sources } = site;
  if (ownLinks.pictures.size === 0) return;
  const byUrl = new Map(
    [...ownLinks.pictures].flatMap((picture) => {
      const path = encodePath(picture[0]);
      const urls = [`/${path}`, resolver.pathPrefix + path, resolver.absolute(path)];
      return urls.map((url) => [decodeUrl(url), picture] as const);
    }),
  );
  const ours = [...files.values()].filter(({ source, renderAgain }) => renderAgain ?? !sources.has(source));
  for (const text of [...ours.map(({ content }) => String(content)), ...partials.values()]) {
    // A feed holds HTML as text, so that is escaped twice.
    for (const [word] of decodeHTML(decodeHTML(text)).matchAll(WORDS)) {
      const picture = byUrl.get(decodeUrl(word));
      if (picture && !linker.files.has(picture[0])) linker.files.set(...picture);
    }
  }
}
