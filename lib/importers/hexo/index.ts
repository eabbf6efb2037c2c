import path from "node:path";
import { isInside, relativePath } from "../../output/files.ts";
import { error, ProblemError } from "../../problems.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { readConfig } from "./config.ts";
import { dialect, rendererOf } from "./dialect.ts";
import { optionsOf } from "./options.ts";
import { pagerUrlIn } from "./pagination.ts";
import { scan } from "./scan.ts";
import { termSlug } from "./terms.ts";

export default function importHexo({ root, input }: Folders): ImportedSite {
  const config = readConfig(root);
  const { settings, source } = config;
  if (source !== input && !isInside(input, source)) {
    const message = `Hexo's pages are not in Eleventy's input folder. Run Eleventy with --input=${settings.source_dir}.`;
    throw new ProblemError([error("config", { file: config.file && path.basename(config.file) }, message)]);
  }

  return {
    options: optionsOf(config),
    configFiles: config.files,
    watched: [`${relativePath(root, source) || "."}/**`],
    ignores: ["themes/**", "scaffolds/**", ".deploy_git/**"],
    dialect: (md) => dialect(md, rendererOf(config)),
    termSlug: (taxonomy, name) => termSlug(settings, taxonomy, name),
    pagerUrl: pagerUrlIn(settings.pagination_dir),
    scan: (context) => scan(config, input, context),
  };
}
