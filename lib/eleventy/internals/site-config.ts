import type { Amendment } from "../../markdown/parser.ts";
import type { SiteFunction, SiteFunctions } from "../../render/nunjucks/site-calls.ts";
import type { Data, EleventyConfig } from "../types.ts";
import { internal } from "./require.ts";

// Eleventy has methods to set all of this, and none to read it back.

export type FrontMatterEngine = (text: string, options: { filePath?: string }) => unknown;

export interface Passthrough {
  outputPath: string | true;
  copyOptions?: { filter?: unknown };
}

type Functions = Record<string, SiteFunction>;

export function markdownAmendments(config: EleventyConfig): Amendment[] {
  return internal<Record<string, Amendment[]>>(config, "libraryAmendments").md ?? [];
}

export function frontMatterEngine(config: EleventyConfig, name: string): FrontMatterEngine | undefined {
  type Engines = Record<string, FrontMatterEngine | { parse: FrontMatterEngine }>;
  const engine = internal<{ engines?: Engines }>(config, "frontMatterParsingOptions").engines?.[name];
  return typeof engine === "object" ? engine.parse.bind(engine) : engine;
}

export function passthroughCopies(config: EleventyConfig): Record<string, Passthrough> {
  return internal(config, "passthroughCopies");
}

export function globalDataNames(config: EleventyConfig): string[] {
  return Object.keys(internal<Data>(config, "globalData")).map((name) => name.split(".")[0] ?? name);
}

export function customExtensions(config: EleventyConfig): string[] {
  return [...internal<Set<{ extension: string }>>(config, "extensionMap")].map(({ extension }) => extension);
}

export function hasDateParsing(config: EleventyConfig): boolean {
  return internal<Set<unknown>>(config, "customDateParsingCallbacks").size > 0;
}

export function hasVirtualTemplate(config: EleventyConfig, pathFromInput: string): boolean {
  return Object.hasOwn(internal<Data>(config, "virtualTemplates"), pathFromInput);
}

export function javaScriptFunctions(config: EleventyConfig): Functions {
  return internal(config, "javascript.functions");
}

/** The site's Nunjucks filters and shortcodes, with the async ones returning promises. */
export function siteFunctions(config: EleventyConfig): SiteFunctions {
  const table = (name: string): Functions => internal(config, `nunjucks.${name}`);
  const promised = Object.entries(table("asyncFilters")).map(([name, filter]): [string, SiteFunction] => [
    name,
    function (...args) {
      return new Promise((resolve, reject) => {
        const done = (fault: Error | null, result: unknown): void =>
          fault ? reject(fault) : resolve(result);
        Promise.resolve(filter.call(this, ...args, done)).catch(reject);
      });
    },
  ]);
  return {
    filters: { ...table("filters"), ...Object.fromEntries(promised) },
    shortcodes: { ...table("shortcodes"), ...table("asyncShortcodes") },
    pairedShortcodes: { ...table("pairedShortcodes"), ...table("asyncPairedShortcodes") },
    globals: table("globals"),
  };
}
