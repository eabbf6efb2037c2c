import type MarkdownIt from "markdown-it";
import { formulaAt } from "../../../markdown/math-delimiters.ts";
import { contextOf, hasRule, ruleOf } from "../../../markdown/syntax.ts";
import { startOf } from "./state.ts";

const withMath = (env: unknown): object => ({ almanacPage: { ...contextOf(env), math: true } });

/** `$$…$$` is a formula on any page, and within a line it is an inline one. A single `$` stays text. */
export function doubleDollars(md: MarkdownIt): void {
  // The site has a plugin of its own for formulas.
  if (!hasRule(md.core.ruler, "math")) return;
  const readBlock = ruleOf(md.block.ruler, "math_block");
  md.block.ruler.before("table", "kramdown_math", (state, line, ...rest) => {
    if (!state.src.startsWith("$$", startOf(state, line))) return false;
    const env: unknown = state.env;
    state.env = withMath(env);
    const isFormula = readBlock(state, line, ...rest);
    state.env = env;
    return isFormula;
  });

  md.inline.ruler.before("math_inline", "kramdown_math", (state, silent) => {
    const formula = state.src.startsWith("$$", state.pos) && formulaAt(state.src, state.pos, state.posMax);
    if (!formula) return false;
    // An environment such as `align` can only be displayed.
    const type = /^\s*\\begin\{(?:align|equation|gather)/.test(formula.tex) ? "math_block" : "math_inline";
    const fields = { content: formula.tex.trim(), markup: "$$", meta: { offset: state.pos } };
    if (!silent) Object.assign(state.push(type, "math", 0), fields);
    state.pos = formula.end;
    return true;
  });

  // The page has been read by now, so this only has its formulas set.
  md.core.ruler.before("math", "kramdown_math", ({ src, env }) => {
    if (src.includes("$$")) Object.assign(env as object, withMath(env));
  });
}
