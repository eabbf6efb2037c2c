import path from "node:path";
import { relativePath, statOf } from "../output/files.ts";
import { PACKAGE_FOLDER } from "../package.ts";
import { customExtensions, hasVirtualTemplate } from "./internals/site-config.ts";
import type { TemplateConfig } from "./internals/template-config.ts";
import { ENGINE_FORMATS } from "./passthrough.ts";
import type { EleventyConfig } from "./types.ts";

/** The name of Almanac's template engine, and the extension of its files. */
export const ENGINE = "almanac";
/** A layout has to be a file. Each of these holds only its own name, and the engine does the rest. */
export const STUBS = path.join(PACKAGE_FOLDER, "stubs").replaceAll(path.sep, "/");

/** For a page that names no layout. The kind of page decides which layout it gets. */
export const AUTO_LAYOUT = "almanac/auto";
export const GENERATED_LAYOUT = "almanac/generated";

const STUB_OF_LAYOUT = new Map([
  [AUTO_LAYOUT, "auto"],
  [GENERATED_LAYOUT, "generated"],
  ...["base", "post", "page"].flatMap((name) =>
    [`almanac/${name}`, `almanac/${name}.njk`].map((key) => [key, name] as const),
  ),
  ["post", "post"],
  ["page", "page"],
]);

/** Distinguishes the site's layouts from the theme's. */
export class Layouts {
  /** Markdown with no layout is themed, unless the site has asked for its own look. */
  readonly themesByDefault: boolean;
  readonly #config: EleventyConfig;
  readonly #templateConfig: TemplateConfig;
  readonly #aliased = new Set<string>();
  readonly #found = new Map<string, boolean>();

  constructor(config: EleventyConfig, templateConfig: TemplateConfig, themesByDefault: boolean) {
    this.themesByDefault = themesByDefault;
    this.#config = config;
    this.#templateConfig = templateConfig;
  }

  /** Before each build, as an alias would hide a layout that the site has gained since the last. */
  aliasFreeNames(): void {
    const { layoutAliases } = this.#templateConfig.merged;
    for (const name of this.#aliased) delete layoutAliases[name];
    this.#aliased.clear();
    this.#found.clear();
    for (const [name, stub] of STUB_OF_LAYOUT) {
      if (this.exists(name)) continue;
      layoutAliases[name] = `${STUBS}/${stub}.${ENGINE}`;
      this.#aliased.add(name);
    }
  }

  /** Whether Eleventy will find a layout of that name, the site's or the theme's. */
  exists(name: string): boolean {
    if (this.#aliased.has(name) || Object.hasOwn(this.#templateConfig.merged.layoutAliases, name))
      return true;
    if (!this.#found.has(name)) {
      const extensions = [...ENGINE_FORMATS, ...customExtensions(this.#config)];
      const files = [name, ...extensions.map((extension) => `${name}.${extension}`)];
      this.#found.set(
        name,
        files.some((file) => this.#isFile(path.join(this.#folder, file))),
      );
    }
    return this.#found.get(name)!;
  }

  /** Whether a Markdown page with this `layout` is themed. */
  makesThemed(layout: unknown): boolean {
    if (layout === undefined || layout === "") return this.themesByDefault;
    return typeof layout === "string" && this.#aliased.has(layout) && STUB_OF_LAYOUT.get(layout) !== "base";
  }

  /** Whether the name is that of one of the theme's layouts. */
  isTheme(name: string): boolean {
    return this.#aliased.has(name);
  }

  #isFile(file: string): boolean {
    return (
      statOf(file)?.isFile() ||
      hasVirtualTemplate(this.#config, relativePath(this.#config.directories.input, file))
    );
  }

  get #folder(): string {
    return this.#config.directories.layouts ?? this.#config.directories.includes;
  }
}
