import path from "node:path";
import { readOptions } from "../checks/options.ts";
import { importSite } from "../importers/index.ts";
import { mergeOptions } from "../importers/merge-options.ts";
import type { AlmanacOptions, GeneratorName, Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import type { Data, EleventyConfig } from "./types.ts";

/** Other generators take these for Markdown too. */
export const MORE_MARKDOWN = ["mdown", "mkd", "mkdn", "mkdown"];
const IMPORTED_FILE = new RegExp(`\\.(?:md|markdown|html|liquid|${MORE_MARKDOWN.join("|")})$`, "i");
/** No other generator has such a layout. */
const ELEVENTY_LAYOUT = /\.(?:njk|webc|11ty\.[cm]?js)$/;

/** Whether, under the option `from`, it is for the importer to say what a template is. */
export function isForImporter(inputPath: string, { layout }: Data): boolean {
  return IMPORTED_FILE.test(inputPath) && !(typeof layout === "string" && ELEVENTY_LAYOUT.test(layout));
}

/** Reads the other generator's config, and gives the options that it and the site's own come to. */
export async function importOptions(
  config: EleventyConfig,
  from: GeneratorName,
  given: AlmanacOptions,
): Promise<Options> {
  const site = await importSite(from, { root: process.cwd(), input: path.resolve(config.directories.input) });
  const configFiles = site.configFiles.map((file) => relativePath(".", file));
  const { merged, problems } = mergeOptions(site.options, given, configFiles[0]);
  for (const glob of site.ignores ?? []) config.ignores.add(glob);
  for (const glob of site.watched ?? []) config.addWatchTarget(glob);
  for (const file of configFiles) config.addWatchTarget(file, { resetConfig: true });
  const overridden = {
    posts: given.posts !== undefined,
    permalink: given.permalink !== undefined,
    timeZone: given.site?.timeZone !== undefined,
  };
  return { ...readOptions(merged), imported: { ...site, overridden, problems } };
}
