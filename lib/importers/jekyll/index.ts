import path from "node:path";
import { relativePath } from "../../output/files.ts";
import { textOf } from "../../source/values.ts";
import { slug } from "../../text/slug.ts";
import type { Folders, ImportedSite } from "../types.ts";
import { isOff, isOn, readConfig, recordOf } from "./config.ts";
import { kramdownDialect } from "./kramdown/index.ts";
import { termPatterns } from "./lists.ts";
import { readMenu } from "./menu.ts";
import { optionsOf } from "./options.ts";
import { paginationOf } from "./pagination.ts";
import { scan } from "./scan.ts";
import { slugify } from "./urls.ts";

export default function importSite(folders: Folders): ImportedSite {
  const config = readConfig(folders);
  const { data, file, source, root } = config;
  const menu = readMenu(config);
  const kramdown = recordOf(data.kramdown);
  const patterns = termPatterns(config);
  const globOf = (folder: string): string => `${relativePath(root, path.join(source, folder))}/**`;

  return {
    options: optionsOf(config, menu.items),
    configFiles: [...(file ? [file] : []), ...menu.files],
    watched: [textOf(data.data_dir) ?? "_data", textOf(data.includes_dir) ?? "_includes"].map(globOf),
    ignores: ["_site", "_layouts", "_sass", "_plugins", "vendor/bundle", ".jekyll-cache"].map(globOf),
    dialect: (md) =>
      kramdownDialect(md, {
        input: textOf(kramdown.input) ?? "GFM",
        autoIds: !isOff(kramdown.auto_ids),
        hardWrap: isOn(kramdown.hard_wrap),
      }),
    termSlug:
      Object.keys(patterns).length > 0
        ? (taxonomy, name) => (taxonomy in patterns && slugify(name)) || slug(name)
        : undefined,
    pagerUrl: paginationOf(config)?.pagerUrl,
    scan: (context) => scan(config, context),
  };
}
