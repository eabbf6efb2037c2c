import { internal } from "./require.ts";

/** The settings that Eleventy has merged from the config file, its plugins and the command line. */
export interface MergedConfig {
  templateFormats: readonly string[];
  markdownTemplateEngine: string | false;
  layoutAliases: Record<string, string>;
}

/** Eleventy's own configuration object, which it hands over once plugins have run. */
export class TemplateConfig {
  #object: object | undefined;
  #extensionMap: object | undefined;

  setObject(object: object): void {
    this.#object = object;
  }

  setExtensionMap(map: object): void {
    this.#extensionMap = map;
  }

  get merged(): MergedConfig {
    return internal<() => MergedConfig>(this.#object, "getConfig").call(this.#object);
  }

  /** The site's template formats that `--formats` leaves out. */
  get skippedFormats(): string[] {
    const formats = internal<object>(this.#object, "templateFormats");
    const all = internal<() => string[]>(formats, "getAllTemplateFormats").call(formats);
    return all.filter((format) => !this.merged.templateFormats.includes(format));
  }

  get configFile(): string {
    return internal<() => string>(this.#object, "getLocalProjectConfigFile").call(this.#object);
  }

  get usesGraph(): object {
    return internal(this.#object, "usesGraph");
  }

  /** What the render plugin needs in order to use the site's own engines. */
  get renderOptions(): object {
    return { templateConfig: this.#object, extensionMap: internal({ map: this.#extensionMap }, "map") };
  }
}
