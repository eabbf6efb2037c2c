import { checkOwnLinks } from "../checks/own-links.ts";
import { idsIn } from "../html/outline.ts";
import { relativePath, statOf } from "../output/files.ts";
import { notice, type Problem } from "../problems.ts";
import { memoize } from "../text/memoize.ts";
import { isExternal } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedSite } from "./host.ts";
import { outputFilesOf } from "./output-files.ts";

/**
 * Checks the links of the pages that the site renders. Only the output folder shows what other plugins write,
 * so in a build that writes, this comes after everything else.
 */
export function checkOwnPages(
  build: Pick<Build, "project" | "theme" | "pictures">,
  site: SiteModel,
  { files, isDryRun }: RenderedSite,
): Problem[] {
  const { partial, options, output, pathPrefix, transformsImages } = build.project;
  if (partial || options.silence.includes("own-page-link")) return [];
  const htmlIn = (file: string): string | undefined => {
    const content = files.get(file)?.content;
    return typeof content === "string" && /\.html?$/.test(file) ? content : undefined;
  };
  const own = site.pages.filter((page) => !page.themed);
  const pages = own.map((page) => {
    const file = relativePath(output, page.outputPath);
    return { page, file, html: htmlIn(file) ?? "" };
  });
  const isInputFile = (path: string): boolean => "path" in (site.inputFiles.find(path.slice(1)) ?? {});
  const known = outputFilesOf(build, site);
  const links = checkOwnLinks(pages, {
    pathPrefix,
    has: memoize(
      (file: string) =>
        known.has(file) || files.has(file) || Boolean(statOf(site.output.pathOf(file))?.isFile()),
      Infinity,
    ),
    // In a dry run, no plugin writes its bundles, pictures or copies.
    mayBeWritten: (tag, path) =>
      isDryRun && (isInputFile(path) || (tag === "img" ? transformsImages : tag !== "a")),
    idsOf: memoize((file: string) => {
      const html = htmlIn(file);
      return html === undefined ? undefined : idsIn(html);
    }, Infinity),
  });
  return [...links, ...missingCovers(site)];
}

function missingCovers({ pages, contents }: SiteModel): Problem[] {
  return pages.flatMap((page) => {
    const src = page.fields.cover?.src ?? "";
    if (page.themed || !page.listed || !page.isPost || !src.startsWith("/") || isExternal(src)) return [];
    const message = `cover "${src}" does not match a file that can be published, so lists leave it out. Correct the path, or add the file.`;
    return contents.coverOf(page) ? [] : [notice("own-page-link", page, message)];
  });
}
