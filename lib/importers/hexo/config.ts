import path from "node:path";
import { isInside, statOf } from "../../output/files.ts";
import { textOf } from "../../source/values.ts";
import { readConfigFile } from "../config-file.ts";
import { merge, recordOf, type Data } from "../data.ts";

/** Those that Hexo uses as text. */
const DEFAULTS = {
  url: "",
  root: "",
  timezone: "",
  permalink: ":year/:month/:day/:title/",
  new_post_name: ":title.md",
  default_category: "uncategorized",
  source_dir: "source",
  public_dir: "public",
  tag_dir: "tags",
  category_dir: "categories",
  archive_dir: "archives",
  pagination_dir: "page",
  code_dir: "downloads/code",
  theme: "landscape",
};

export type Settings = Data & typeof DEFAULTS;

/** Paths are full ones. */
export interface Config {
  root: string;
  source: string;
  /** The main config file, which a site may lack. */
  file: string | undefined;
  files: string[];
  settings: Settings;
  themeSettings: Data;
  /** The site's packages, with their versions. */
  packages: Data;
}

export function readConfig(root: string): Config {
  const files: string[] = [];
  function read(stem: string): Data {
    const file = [".yml", ".yaml", ".json"]
      .map((extension) => path.join(root, stem + extension))
      .find((each) => isInside(root, each) && statOf(each)?.isFile());
    if (!file) return {};
    files.push(file);
    return readConfigFile(file);
  }

  const written = read("_config");
  const [file] = files;
  const texts = Object.entries(DEFAULTS).map(([key, usual]) => [
    key,
    // An empty folder name stands for the site's root.
    textOf(written[key]) ?? (written[key] === "" && key.endsWith("_dir") ? "" : usual),
  ]);
  const settings = { ...written, ...Object.fromEntries(texts) } as Settings;
  const { theme } = settings;
  const themeFolder = statOf(path.join(root, "themes", theme)) ? "themes/" : "node_modules/hexo-theme-";
  const layers = [read(`${themeFolder}${theme}/_config`), read(`_config.${theme}`), written.theme_config];
  const { dependencies, devDependencies } = read("package");
  return {
    root,
    source: path.resolve(root, settings.source_dir),
    file,
    files,
    settings,
    themeSettings: layers.map(recordOf).reduce(merge),
    packages: { ...recordOf(dependencies), ...recordOf(devDependencies) },
  };
}
