import type { FilterTable } from "../internals/slug-filter.ts";
import type { Patch } from "../patches/index.ts";
import type { Data, EleventyConfig, TemplateData } from "../types.ts";

/** All that differs between the major versions of Eleventy. No other code asks which one runs. */
export interface EleventyVersion {
  /** The first and the last event after a build has rendered its pages. */
  afterEvents: { first: string; last: string };
  /** Tells Eleventy that modules have changed. */
  importResetEvent: string;
  patches: readonly Patch[];
  /** Keys of the data cascade that set rules for a page. */
  pageRuleKeys: readonly string[];
  renderPlugin(config: EleventyConfig): Promise<RenderPlugin>;
  /** Called from a preprocessor. Runs `callback` just before the template gets its URLs, when `collections` exists. */
  beforeUrls(data: TemplateData, callback: () => void): void;
  /** The template's computed data, as written. */
  computedOf(data: Data): Data | undefined;
  /** Whether the data keeps its template out of all collections. */
  isExcluded(data: Data): boolean;
  /** The data that sets that. */
  exclusion(isExcluded: boolean): Data;
  /** Whether the `slug` filter is Eleventy's own. */
  hasBuiltInSlug: (filters: FilterTable) => boolean;
  /** Wraps an async function as the root function of a compiled Nunjucks template. */
  nunjucksRoot(render: NunjucksRender): unknown;
}

export interface RenderPlugin {
  String(
    content: string,
    engines: string,
    options: object,
  ): Promise<(data: TemplateData) => string | Promise<string>>;
}

export interface NunjucksFrame {
  variables: Data;
  parent?: NunjucksFrame;
}

export type NunjucksRender = (
  context: { ctx: TemplateData },
  frame: NunjucksFrame,
) => string | Promise<string>;
