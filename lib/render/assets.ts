import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Copy } from "../output/copies.ts";
import { didYouMean } from "../text/nearest.ts";
import { encodePath } from "../text/urls.ts";
import { BUILT_IN_THEME, type Layer } from "./layers.ts";

const ASSET_FOLDER = "almanac/";
const SMALL_MERMAID = "mermaid.tiny.js";

/** The theme's files that pages have asked for. Only those are published. */
export class Assets {
  /** By output path. */
  readonly used = new Map<string, Copy>();
  readonly #published = new Set<Layer>();
  readonly #project: string;

  constructor(project: string) {
    this.#project = project;
  }

  urlOf(name: string, layers: Layer[]): string {
    const layer = layers.find(({ files }) => files.has(`assets/${name}`));
    if (layer) return this.#publish(name, layer);
    if (name === "mermaid.js") return this.#use(name, () => ({ from: findMermaid(this.#project) }));
    if (name === "temml.css") return this.#useTemml();
    const names = layers.flatMap(({ files }) => assetsOf(files));
    throw new Error(
      `the theme has no asset "${name}".${didYouMean(name, names) || " Put it in _theme/assets/."}`,
    );
  }

  usesSmallMermaid(layers: Layer[]): boolean {
    const hasOwn = layers.some(({ files }) => files.has("assets/mermaid.js"));
    return !hasOwn && findMermaid(this.#project).endsWith(SMALL_MERMAID);
  }

  customStyles(layers: Layer[]): string[] {
    const custom = layers.filter(({ files }) => files.has("assets/custom.css"));
    return custom.reverse().map((layer) => this.#publish("custom.css", layer));
  }

  #publish(name: string, layer: Layer): string {
    const fileOf = (asset: string): string => path.join(layer.folder, "assets", asset);
    if (layer.folder === BUILT_IN_THEME) {
      return this.#use(name, () =>
        name.endsWith(".css") ? { text: compactCss(fileOf(name)) } : { from: fileOf(name) },
      );
    }
    // A stylesheet may refer to the fonts and pictures beside it.
    if (!this.#published.has(layer)) {
      this.#published.add(layer);
      for (const asset of assetsOf(layer.files))
        this.#use(layer.assetFolder + asset, () => ({ from: fileOf(asset) }));
    }
    return `/${ASSET_FOLDER}${encodePath(layer.assetFolder + name)}`;
  }

  #useTemml(): string {
    const fileOf = (name: string): string => createRequire(import.meta.url).resolve(`temml/dist/${name}`);
    this.#use("Temml.woff2", () => ({ from: fileOf("Temml.woff2") }));
    // In a layer like the theme's own rules, so that the site's rules win.
    return this.#use("temml.css", () => ({
      text: `@layer almanac.temml{${compactCss(fileOf("Temml-Local.css"))}}`,
    }));
  }

  #use(name: string, copy: () => Copy): string {
    if (!this.used.has(ASSET_FOLDER + name)) this.used.set(ASSET_FOLDER + name, copy());
    return `/${ASSET_FOLDER}${name}`;
  }
}

function assetsOf(files: Set<string>): string[] {
  return [...files].filter((file) => file.startsWith("assets/")).map((file) => file.slice("assets/".length));
}

/** Enough for the built-in stylesheets, which have no comment or line break inside a string. */
function compactCss(file: string): string {
  return fs
    .readFileSync(file, "utf8")
    .replace(/\/\*.*?\*\//gs, "")
    .replace(/\s*\n\s*/g, " ")
    .replace(/ ?([{};]) ?/g, "$1")
    .replace(/([:,]) (?![^"{};]*"[;,)])/g, "$1")
    .replaceAll(";}", "}");
}

/** The full library draws more kinds of diagram, but is too large to install for every site. */
function findMermaid(project: string): string {
  try {
    return createRequire(path.join(project, "package.json")).resolve("mermaid/dist/mermaid.min.js");
  } catch {
    return createRequire(import.meta.url).resolve(`@mermaid-js/tiny/dist/${SMALL_MERMAID}`);
  }
}
