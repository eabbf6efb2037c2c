import type { Data, EleventyConfig, TemplateData } from "../types.ts";
import { internal } from "./require.ts";

/** The template that calls a shortcode. */
export interface TagCall {
  page: TemplateData["page"];
  /** Undefined in a JavaScript template. */
  data: Data | undefined;
  /** Whether the engine awaits a promise. Nunjucks does only for async shortcodes, which fail inside loops. */
  canWait: boolean;
}

interface Caller {
  page: TemplateData["page"];
  /** Nunjucks gives the data, and Liquid its context. */
  ctx?: Data;
}

const ENGINES = [
  { table: "nunjucks.shortcodes", add: "addNunjucksShortcode", dataOf: (ctx?: Data) => ctx, canWait: false },
  {
    table: "liquid.shortcodes",
    add: "addLiquidShortcode",
    dataOf: (ctx?: Data) => (ctx?.getAll as (() => Data) | undefined)?.call(ctx),
    canWait: true,
  },
  { table: "javascript.functions", add: "addJavaScriptFunction", dataOf: () => undefined, canWait: true },
];

/** Adds a shortcode to each engine in which the site has none of that name. */
export function addTemplateTags(
  config: EleventyConfig,
  name: string,
  run: (call: TagCall, ...args: unknown[]) => unknown,
): void {
  for (const { table, add, dataOf, canWait } of ENGINES) {
    if (name in internal<Data>(config, table)) continue;
    function shortcode(this: Caller, ...args: unknown[]): unknown {
      return run({ page: this.page, data: dataOf(this.ctx), canWait }, ...args);
    }
    internal<(name: string, run: unknown) => void>(config, add).call(config, name, shortcode);
  }
}
