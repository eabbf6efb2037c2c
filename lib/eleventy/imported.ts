import path from "node:path";
import { readOptions } from "../checks/options.ts";
import { globBelow } from "../importers/files.ts";
import { importSite } from "../importers/index.ts";
import { mergeOptions } from "../importers/merge-options.ts";
import type { AlmanacOptions, GeneratorName, Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import { ProblemError } from "../problems.ts";
import type { Data, EleventyConfig } from "./types.ts";

/** Other generators take these for Markdown too. */
export const MORE_MARKDOWN = ["mdown", "mkd", "mkdn", "mkdown"];
const IMPORTED_FILE = new RegExp(`\\.(?:md|markdown|html|liquid|${MORE_MARKDOWN.join("|")})$`, "i");
/** No other generator has such a layout. */
const ELEVENTY_LAYOUT = /\.(?:njk|webc|11ty\.[cm]?js)$/;

/** Whether the importer of the option `from` decides how to treat a template. */
export function isForImporter(inputPath: string, { layout }: Data): boolean {
  return IMPORTED_FILE.test(inputPath) && !(typeof layout === "string" && ELEVENTY_LAYOUT.test(layout));
}

/** Reads the other generator's config, and returns its options merged with the site's own. */
export async function importOptions(
  config: EleventyConfig,
  from: GeneratorName,
  given: AlmanacOptions,
): Promise<Options> {
  const folders = { root: process.cwd(), input: path.resolve(config.directories.input) };
  const site = await importSite(from, folders).catch(unreadSite);
  const configFiles = site.configFiles.map((file) => relativePath(".", file));
  const { merged, problems } = mergeOptions(site.options, given, configFiles[0]);
  for (const glob of site.ignores ?? []) config.ignores.add(glob);
  const fileGlobs = (site.fileFolders ?? []).map((folder) => globBelow(folders.root, folder));
  for (const glob of [...(site.watched ?? []), ...fileGlobs]) config.addWatchTarget(glob);
  // An importer may watch the whole project, and each build writes here.
  config.watchIgnores.add(".cache/**");
  for (const file of configFiles) config.addWatchTarget(file, { resetConfig: true });
  const overridden = {
    posts: given.posts !== undefined,
    permalink: given.permalink !== undefined,
    timeZone: given.site?.timeZone !== undefined,
  };
  // Without its config, the site's taxonomies and languages are unknown.
  const options = readOptions(merged, { isComplete: site.digest !== "" });
  return { ...options, imported: { ...site, overridden, problems } };
}

/**
 * An error in a config ends `--serve`, but an error in a build does not. So each build fails until the file is fixed.
 */
function unreadSite(thrown: unknown): Awaited<ReturnType<typeof importSite>> {
  if (!(thrown instanceof ProblemError) || process.env.ELEVENTY_RUN_MODE === "build") throw thrown;
  const problems = [...thrown.problems];
  return {
    options: {},
    configFiles: problems.flatMap(({ file }) => (file ? path.resolve(file) : [])),
    digest: "",
    scan: () => ({ pages: [], files: [], problems }),
  };
}
