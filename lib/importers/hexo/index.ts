import path from "node:path";
import { isInside } from "../../output/files.ts";
import { error, ProblemError } from "../../problems.ts";
import { globBelow } from "../files.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { pagerUrlIn } from "../urls.ts";
import { readConfig } from "./config.ts";
import { hexoDialect, rendererOf } from "./dialect.ts";
import { optionsOf } from "./options.ts";
import { scan } from "./scan.ts";
import { termSlug } from "./terms.ts";

export default function importSite({ root, input }: Folders): ImportedSite {
  const config = readConfig(root);
  const { settings, source } = config;
  if (source !== input && !isInside(input, source)) {
    const message = `Hexo's pages are not in Eleventy's input folder. Run Eleventy with --input=${settings.source_dir}.`;
    throw new ProblemError([error("config", { file: config.file && path.basename(config.file) }, message)]);
  }

  return {
    options: optionsOf(config),
    configFiles: config.files,
    watched: [globBelow(root, source)],
    ignores: ["themes/**", "scaffolds/**", ".deploy_git/**"],
    dialect: (md) => hexoDialect(md, rendererOf(config)),
    termSlug: (taxonomy, name) => termSlug(settings, taxonomy, name),
    pagerUrl: pagerUrlIn(settings.pagination_dir),
    scan: (context) => scan(config, input, context),
  };
}
