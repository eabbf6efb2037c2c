import path from "node:path";
import { slug } from "../../text/slug.ts";
import { globBelow } from "../files.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { readConfig } from "./config.ts";
import { dialectOf } from "./dialect.ts";
import { termPatterns } from "./lists.ts";
import { readMenu } from "./menu.ts";
import { optionsOf } from "./options.ts";
import { paginationOf } from "./pagination.ts";
import { scan } from "./scan.ts";
import { slugify } from "./urls.ts";

export default function importSite(folders: Folders): ImportedSite {
  const config = readConfig(folders);
  const { file, source, root } = config;
  const menu = readMenu(config);
  const patterns = termPatterns(config);
  const globOf = (folder: string): string => globBelow(root, path.join(source, folder));

  return {
    options: optionsOf(config, menu.items),
    configFiles: [...(file ? [file] : []), ...menu.files],
    watched: [globBelow(root, source)],
    ignores: ["_site", "_layouts", "_sass", "_plugins", "vendor/bundle", ".jekyll-cache"].map(globOf),
    dialect: dialectOf(config),
    termSlug:
      Object.keys(patterns).length > 0
        ? (taxonomy, name) => (taxonomy in patterns && slugify(name)) || slug(name)
        : undefined,
    pagerUrl: paginationOf(config)?.pagerUrl,
    scan: (context) => scan(config, context),
  };
}
