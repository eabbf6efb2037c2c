import path from "node:path";
import { globSync } from "tinyglobby";
import { statOf } from "../output/files.ts";
import { PACKAGE_FOLDER } from "../package.ts";

export const BUILT_IN_THEME = path.join(PACKAGE_FOLDER, "theme");

/** One folder that mirrors the theme. */
export interface Layer {
  folder: string;
  /** Theme paths, such as `partials/nav.njk`. */
  files: Set<string>;
  /** Keeps its assets apart from other layers' in the output. */
  assetFolder: string;
  /** The content folder from which its `pages/` are named, as a path from the input folder. */
  owner: string;
}

export interface ThemeFolders {
  project: string;
  input: string;
  /** The `theme` option's folder. */
  theme: string | undefined;
}

export function readLayer(folder: string, assetFolder: string, owner: string = "."): Layer[] {
  if (!statOf(folder)?.isDirectory()) return [];
  const files = globSync("{layouts,partials,shortcodes,assets,fonts,strings,pages,archetypes}/**", {
    cwd: folder,
  });
  return [{ folder, files: new Set(files.sort()), assetFolder, owner }];
}

/** Finds the `_theme` folders that hold for a content folder. */
export class Layers {
  readonly #input: string;
  readonly #outermost: Layer[];
  readonly #inherited = new Map<string, Layer[]>();
  readonly #own = new Map<string, Layer[]>();

  constructor({ project, input, theme }: ThemeFolders) {
    this.#input = input;
    this.#outermost = [
      ...(project === input ? [] : readLayer(path.join(project, "_theme"), "project/")),
      ...(theme ? readLayer(theme, "theme/") : []),
      ...readLayer(BUILT_IN_THEME, ""),
    ];
  }

  /** Nearest first. Folders with the same layers get the same array. */
  for(folder: string): Layer[] {
    return this.#remember(this.#own, folder, "_theme/here", () => this.#inheritedBy(folder));
  }

  /** The layout that `_theme/pages/` has for one page, given the page's path with no extension. */
  pageLayout(stem: string, layers: Layer[]): string | undefined {
    return layers
      .map((layer) => {
        const name = `pages/${layer.owner === "." ? stem : stem.slice(layer.owner.length + 1)}.njk`;
        return layer.files.has(name) ? name : undefined;
      })
      .find(Boolean);
  }

  #inheritedBy(folder: string): Layer[] {
    const outer = (): Layer[] =>
      folder === "." ? this.#outermost : this.#inheritedBy(path.posix.dirname(folder));
    return this.#remember(this.#inherited, folder, "_theme", outer);
  }

  #remember(known: Map<string, Layer[]>, folder: string, name: string, outer: () => Layer[]): Layer[] {
    if (!known.has(folder)) {
      const own = readLayer(path.join(this.#input, folder, name), assetFolderOf(folder, name), folder);
      known.set(folder, own.length > 0 ? [...own, ...outer()] : outer());
    }
    return known.get(folder)!;
  }
}

/** Some hosts hide a folder whose name starts with an underscore. */
function assetFolderOf(folder: string, name: string): string {
  return path.posix.join(name === "_theme" ? "site" : "here", folder, "/").replaceAll("/_", "/-");
}
