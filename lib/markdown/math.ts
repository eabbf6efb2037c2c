import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import type { PluginWithOptions } from "markdown-it";
import { hasRule } from "./syntax.ts";

/** TeX becomes MathML, which browsers set by themselves with no stylesheet, font or script. */
export function math(md: MarkdownIt): void {
  if (hasRule(md.inline.ruler, "math_inline")) return;
  const katex = createRequire(import.meta.url)("@vscode/markdown-it-katex") as {
    default: PluginWithOptions<object>;
  };
  md.use(katex.default, { output: "mathml", throwOnError: false, strict: false, enableFencedBlocks: true });
}
