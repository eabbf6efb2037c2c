import fs from "node:fs";
import type { GeneratorName } from "../options.ts";
import { shortHash } from "../text/hash.ts";
import type { Folders, ImportedSite, Importer } from "./types.ts";

/** Only the one that a site names is loaded. */
const IMPORTERS: Record<GeneratorName, () => Promise<{ default: Importer }>> = {
  hugo: () => import("./hugo/index.ts"),
  jekyll: () => import("./jekyll/index.ts"),
  hexo: () => import("./hexo/index.ts"),
  zola: () => import("./zola/index.ts"),
  obsidian: () => import("./obsidian/index.ts"),
};

/** `digest` changes with the generator's config, on which parsed pages depend. */
export async function importSite(
  name: GeneratorName,
  folders: Folders,
): Promise<ImportedSite & { digest: string }> {
  const site = (await IMPORTERS[name]()).default(folders);
  const texts = site.configFiles.map((file) => fs.readFileSync(file, "utf8"));
  return { wasPublished: true, ...site, digest: shortHash([name, ...texts].join("\0"), 16) };
}
