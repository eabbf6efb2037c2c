import fs from "node:fs";
import path from "node:path";
import type { GeneratorName } from "../options.ts";
import { relativePath, statOf } from "../output/files.ts";
import { itemsOf } from "../source/values.ts";
import { readDataFile } from "./config-file.ts";
import { recordOf, textsOf, type Data } from "./data.ts";
import type { Detected } from "./detect.ts";

/** What belongs to the old generator, and has no effect under Almanac. */
export interface Leftovers {
  themes: string[];
  /** Folders of templates and styles, from the project's root. */
  layouts: string[];
  /** Names, and folders of the site's own code. */
  plugins: string[];
}

interface Project {
  config: Data;
  /** A data file, by its path from the root. */
  read: (name: string) => unknown;
  /** Those of the folders that hold anything. */
  folders: (...names: string[]) => string[];
  input: string;
}

/** Plugins whose work Almanac does itself. */
const JEKYLL_COVERED = /^jekyll-(?:feed|sitemap|seo-tag|paginate|redirect-from|remote-theme|include-cache)$/;
const HEXO_COVERED =
  /^hexo-(?:cli|server|util|theme-.*|renderer-(?:marked|ejs|stylus|pug|swig)|generator-(?:archive|category|index|tag|feed|sitemap|search|searchdb))$/;

const namesIn = (...values: unknown[]): string[] => textsOf(values);

const FINDERS: Record<GeneratorName, (project: Project) => Leftovers> = {
  hugo: ({ config, folders }) => ({
    themes: namesIn(config.theme, ...itemsOf(recordOf(config.module).imports).map((it) => recordOf(it).path)),
    layouts: folders("layouts", "themes", "assets", "i18n"),
    plugins: [],
  }),
  jekyll: ({ config, folders, input }) => ({
    themes: namesIn(config.theme, config.remote_theme),
    layouts: folders(`${input}/_layouts`, `${input}/_sass`),
    plugins: [
      ...namesIn(config.plugins, config.gems).filter((name) => !JEKYLL_COVERED.test(name)),
      ...folders(`${input}/_plugins`),
    ],
  }),
  hexo: ({ config, folders, read }) => {
    const { dependencies, devDependencies } = recordOf(read("package.json"));
    const packages = Object.keys({ ...recordOf(dependencies), ...recordOf(devDependencies) });
    return {
      themes: namesIn(config.theme),
      layouts: folders("themes"),
      plugins: [
        ...packages.filter((name) => /(?:^|\/)hexo-/.test(name) && !HEXO_COVERED.test(name)),
        ...folders("scripts"),
      ],
    };
  },
  zola: ({ config, folders }) => ({
    themes: namesIn(config.theme),
    layouts: folders("templates", "themes", "sass"),
    plugins: [],
  }),
  obsidian: ({ read, folders, input }) => ({
    themes: namesIn(recordOf(read(`${input}/.obsidian/appearance.json`)).cssTheme),
    layouts: folders(`${input}/.obsidian/snippets`),
    plugins: namesIn(read(`${input}/.obsidian/community-plugins.json`)),
  }),
};

export function findLeftovers(root: string, { name, config, input }: Detected): Leftovers {
  const full = (name: string): string => path.resolve(root, name);
  const read = (name: string): unknown => {
    const stat = statOf(full(name));
    return stat?.isFile() && stat.size > 0 ? readDataFile(full(name)) : undefined;
  };
  const folders = (...names: string[]): string[] =>
    names
      .map(full)
      .filter((folder) => statOf(folder)?.isDirectory() && fs.readdirSync(folder).length > 0)
      .map((folder) => `${relativePath(root, folder)}/`);
  return FINDERS[name]({ config: recordOf(config && read(config)), read, folders, input });
}
