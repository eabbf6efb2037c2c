import path from "node:path";
import { isInside, relativePath } from "../../output/files.ts";
import { error, ProblemError } from "../../problems.ts";
import { textOf } from "../../source/values.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { readConfig, valueAt } from "./config.ts";
import { dialect, rendererOf } from "./dialect.ts";
import { folderUrl, optionsOf, perPageOf } from "./options.ts";
import { scan } from "./scan.ts";
import { termSlug } from "./terms.ts";

export default function importHexo({ root, input }: Folders): ImportedSite {
  const config = readConfig(root);
  const { settings, source } = config;
  if (source !== input && !isInside(input, source)) {
    const message = `Hexo's pages are not in Eleventy's input folder. Run Eleventy with --input=${settings.source_dir}.`;
    throw new ProblemError([error("config", { file: config.file && path.basename(config.file) }, message)]);
  }
  const home = folderUrl(textOf(valueAt(settings, "index_generator.path")) ?? "");
  const homePagers = textOf(valueAt(settings, "index_generator.pagination_dir"));

  return {
    options: optionsOf(config),
    configFiles: config.files,
    watched: [`${relativePath(root, source) || "."}/**`],
    ignores: ["themes/**", "scaffolds/**", ".deploy_git/**"],
    dialect: (md) => dialect(md, rendererOf(config)),
    termSlug: (taxonomy, name) => termSlug(settings, taxonomy, name),
    pagerUrl: (list, number) =>
      folderUrl(`${list}/${(list === home ? homePagers : undefined) ?? settings.pagination_dir}/${number}`),
    pageSizes: {
      tags: perPageOf(settings, "tag"),
      categories: perPageOf(settings, "category"),
      archives: perPageOf(settings, "archive"),
    },
    scan: (context) => scan(config, input, context),
  };
}
