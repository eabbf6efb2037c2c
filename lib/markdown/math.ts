import { createRequire } from "node:module";
import type MarkdownIt from "markdown-it";
import type { PluginWithOptions, StateBlock } from "markdown-it";
import { hasRule, ruleOf } from "./syntax.ts";

/** TeX becomes MathML, which browsers set by themselves with no stylesheet, font or script. */
export function math(md: MarkdownIt, settings: { math: boolean }): void {
  if (!settings.math || hasRule(md.inline.ruler, "math_inline")) return;
  const katex = createRequire(import.meta.url)("@vscode/markdown-it-katex") as {
    default: PluginWithOptions<object>;
  };
  md.use(katex.default, { output: "mathml", throwOnError: false, strict: false, enableFencedBlocks: true });

  const readBlock = ruleOf(md.block.ruler, "math_block");
  md.block.ruler.at(
    "math_block",
    (state, line, end, silent) => isBlock(state, line, end) && readBlock(state, line, end, silent),
    { alt: ["paragraph", "reference", "blockquote", "list"] },
  );

  // `$$` within a sentence would put a paragraph inside another.
  const renderBlock = md.renderer.rules.math_block!;
  md.renderer.rules.math_block = (tokens, index, ...rest) => {
    const html = renderBlock(tokens, index, ...rest);
    return tokens[index]!.map ? html : html.replace(/^<p(.*)<\/p>\n$/s, "<span$1</span>");
  };

  // A wide formula scrolls in its own box, which the keyboard must be able to reach.
  for (const name of ["math_block", "math_inline_block", "fence"]) {
    const render = md.renderer.rules[name]!;
    md.renderer.rules[name] = (...args) =>
      render(...args).replace(/^<\w+ class="katex-block"/, '$& tabindex="0"');
  }
}

/** Unless the next `$$` ends a line, the plugin would take the rest of the page for a formula, or lose text. */
function isBlock({ src, bMarks, tShift, eMarks }: StateBlock, line: number, endLine: number): boolean {
  const start = bMarks[line]! + tShift[line]!;
  if (!src.startsWith("$$", start)) return false;
  const closer = src.indexOf("$$", start + 2);
  if (closer === -1 || closer >= eMarks[endLine - 1]!) return false;
  if (closer < eMarks[line]!) return closer + 2 === eMarks[line];
  const restOfLine = /[ \t]*$/my;
  restOfLine.lastIndex = closer + 2;
  return restOfLine.test(src);
}
