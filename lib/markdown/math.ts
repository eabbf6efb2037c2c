import type MarkdownIt from "markdown-it";
import type { StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { notice } from "../problems.ts";
import { readFenceInfo } from "./fence-info.ts";
import { findCloser, formulaAt, isBracketFormula, openerAt } from "./math-delimiters.ts";
import { contextOf, hasRule } from "./syntax.ts";
import { Typesetter } from "./typeset.ts";

interface FormulaMeta {
  /** Where the formula starts in its paragraph. */
  offset?: number;
  html?: string;
}

const OPENS_CODE = /^<(?:code|kbd|samp|tt)[\s>]/i;

const isFormula = ({ type }: Token): boolean => type === "math_inline" || type === "math_block";
const metaOf = (token: Token): FormulaMeta => (token.meta ??= {}) as FormulaMeta;

/** TeX becomes MathML, which browsers render with no script. A page's front matter overrides the option. */
export function math(md: MarkdownIt, settings: { math: boolean }): void {
  if (hasRule(md.inline.ruler, "math_inline")) return;
  const isOn = ({ env }: { env: unknown }): boolean => contextOf(env).math || settings.math;

  md.inline.ruler.before(
    "escape",
    "math_inline",
    (state, silent) => isOn(state) && readInline(state, silent),
  );
  md.block.ruler.after(
    "blockquote",
    "math_block",
    (state, ...rest) => isOn(state) && readBlock(state, ...rest),
    {
      alt: ["paragraph", "reference", "blockquote", "list"],
    },
  );
  md.core.ruler.push("math", (state) => {
    if (!isOn(state)) return;
    typesetPage(state);
    for (const { children } of state.tokens) if (children) nameFormulaLinks(children);
  });

  // A plugin may render tokens that the core rules have not seen.
  const htmlOf = (token: Token): string =>
    metaOf(token).html ?? new Typesetter().typeset(token.content, token.type === "math_block", () => {});
  md.renderer.rules.math_inline = (tokens, index) => htmlOf(tokens[index]!);
  md.renderer.rules.math_block = (tokens, index) => {
    const token = tokens[index]!;
    // A wide formula scrolls in its own box, which the keyboard must be able to reach.
    const box = `class="katex-block" tabindex="0">${htmlOf(token)}`;
    return token.block ? `<p ${box}</p>\n` : `<span ${box}</span>`;
  };
}

function readInline(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax, pending, tokens } = state;
  const formula = (src[pos] === "$" || src[pos] === "\\") && formulaAt(src, pos, posMax);
  if (!formula) return false;
  const last = tokens.at(-1);
  if (pending === "" && last?.type === "html_inline" && OPENS_CODE.test(last.content)) return false;
  if (!silent) {
    const isDisplay = formula.opener === "$$" || formula.opener === "\\[";
    const token = state.push(isDisplay ? "math_block" : "math_inline", "math", 0);
    token.content = formula.tex;
    token.markup = formula.opener;
    metaOf(token).offset = pos;
  }
  state.pos = formula.end;
  return true;
}

/** A formula that starts a line and ends one. Any other is left to its paragraph. */
function readBlock(state: StateBlock, first: number, endLine: number, silent: boolean): boolean {
  const { src, bMarks, tShift, eMarks, sCount, blkIndent } = state;
  const opener = openerAt(src, bMarks[first]! + tShift[first]!);
  if (opener !== "$$" && opener !== "\\[") return false;

  const lines: string[] = [];
  for (let line = first; line < endLine; line++) {
    const text = src.slice(
      bMarks[line]! + tShift[line]! + (line === first ? opener.length : 0),
      eMarks[line],
    );
    if (line > first && text !== "" && sCount[line]! < blkIndent) return false;
    // "$$ is a lot" starts a paragraph, and no formula that runs on through the next ones.
    if (line > first && text === "" && !/^\s*$|[\\=^_]/.test(lines[0] ?? "")) return false;
    const closer = findCloser(text, opener, 0);
    if (closer === undefined) return false;
    lines.push(closer === -1 ? text : text.slice(0, closer));
    if (closer === -1) continue;

    const tex = lines.join("\n");
    if (text.slice(closer + opener.length).trim() !== "" || tex.trim() === "") return false;
    if (opener === "\\[" && !isBracketFormula(tex)) return false;
    if (silent) return true;
    state.line = line + 1;
    const token = state.push("math_block", "math", 0);
    token.content = tex;
    token.markup = opener;
    token.map = [first, state.line];
    return true;
  }
  return false;
}

function typesetPage({ tokens, env }: StateCore): void {
  const { file, bodyLine = 1, report } = contextOf(env);
  const typesetter = new Typesetter();
  const formulas = Array.from(formulasOf(tokens), ({ token, line }) => {
    const warn = (message: string): void =>
      report?.(notice("math", { file, line: bodyLine + line }, message));
    return { token, warn, html: typesetter.typeset(token.content, token.type === "math_block", warn) };
  });
  for (const { token, warn, html } of formulas) metaOf(token).html = typesetter.fillReferences(html, warn);
}

/** Not every screen reader takes a link's name from MathML. */
function nameFormulaLinks(tokens: Token[]): void {
  tokens.forEach((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    if (isFormula(token) && before?.type === "link_open" && after?.type === "link_close")
      before.attrSet("aria-label", token.content.trim());
  });
}

function* formulasOf(tokens: Token[]): Generator<{ token: Token; line: number }> {
  let line = 0;
  for (const token of tokens) {
    // A table's cell has no line of its own, but its row has.
    line = token.map?.[0] ?? line;
    if (token.type === "fence" && readFenceInfo(token.info).language === "math") token.type = "math_block";
    if (isFormula(token)) yield { token, line };

    let counted = 0;
    for (const child of token.children?.filter(isFormula) ?? []) {
      for (const { offset = 0 } = metaOf(child); counted < offset; counted++)
        if (token.content[counted] === "\n") line++;
      yield { token: child, line };
    }
  }
}
