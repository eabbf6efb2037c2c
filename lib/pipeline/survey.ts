import path from "node:path";
import { readOptions } from "../checks/options.ts";
import { checkTags } from "../checks/pages.ts";
import { importSite } from "../importers/index.ts";
import { mergeOptions } from "../importers/merge-options.ts";
import type { Folders } from "../importers/types.ts";
import type { GeneratorName, Options } from "../options.ts";
import { relativePath } from "../output/files.ts";
import { fileKeyFor } from "../output/letter-case.ts";
import type { Problem } from "../problems.ts";
import { Build } from "./build.ts";
import { loadPage } from "./load-page.ts";
import type { Project } from "./project.ts";
import { openStores } from "./stores.ts";

export interface Survey {
  /** How many pages a production build would publish. */
  pages: number;
  problems: Problem[];
}

/** Loads another generator's pages as a build would, but with no host: Eleventy may not be installed yet. */
export async function surveySite(from: GeneratorName, folders: Folders): Promise<Survey> {
  const site = await importSite(from, folders);
  const [configFile] = site.configFiles.map((file) => relativePath(folders.root, file));
  const { merged, problems } = mergeOptions(site.options, { from }, configFile);
  const overridden = { posts: false, permalink: false, timeZone: false };
  const project = bareProject(
    { ...readOptions(merged), imported: { ...site, overridden, problems } },
    folders,
  );
  const build = new Build(project, openStores(project));

  const imported = build.imported!;
  const shown = imported.content.pages
    .map((page) => loadPage(build, imported.inputOf(page.path)!))
    .filter(({ heldBack }) => !heldBack);
  return {
    pages: shown.length,
    problems: [
      ...build.problems.all,
      ...shown.flatMap(({ problems }) => problems),
      ...checkTags(new Map(shown.map(({ page, unknownTags }) => [page, unknownTags]))),
    ],
  };
}

function bareProject(options: Options, { root, input }: Folders): Project {
  return {
    options,
    root,
    input,
    output: path.join(root, "_site"),
    privateFolders: [],
    pathPrefix: "/",
    prefixedLater: false,
    transformsImages: false,
    makesPicturesOnDemand: false,
    mayWrite: false,
    isWatching: false,
    isIncremental: false,
    isFirstBuild: true,
    isCaseIgnored: false,
    keyOf: fileKeyFor(false),
    amendments: [],
    siteFunctions: { filters: {}, shortcodes: {}, pairedShortcodes: {}, globals: {} },
  };
}
