import { rangeAt, type Range } from "../ranges.ts";
import type { Tag } from "./syntax.ts";

/** Tags that only continue another. */
const BRANCHES = new Map([
  ["else", "if"],
  ["elsif", "if"],
  ["elif", "if"],
  ["when", "case"],
]);

/** The name to list a tag under, if it looks like one. `previous` is the last one listed. */
export function listedName({ syntax, name, inside }: Tag, previous: string | undefined): string | undefined {
  if (syntax === "output") return name || /\|\s*(\w+)/.exec(inside)?.[1];
  if (syntax === "shortcode") return name.replace(/^\//, "") || undefined;
  // Zola closes every shortcode with a bare `end`.
  if (name === "end") return previous ?? name;
  return BRANCHES.get(name) ?? (name.replace(/^end_?/, "") || undefined);
}

/** Entities work in Markdown and in HTML alike, and keep `{{<x>}}` from being read as an element. */
export function shownAsText(text: string): string {
  return text.replaceAll("<", "&lt;").replace(/>(?=\}\})/g, "&gt;");
}

/** Liquid and Nunjucks would stop at a Hugo shortcode. */
export function hiddenFromEngines(text: string): string {
  return text.replace(/\{(?=[{%#&])/g, "&#123;");
}

const MATH =
  /\$\$[^$]*\$\$|(?<!\\)\$(?=[^\s$])[^$\n]*(?<=\S)\$(?!\d)|\\\((?:[^\\\n]|\\[^()])*\\\)|\\\[(?:[^\\]|\\[^[\]])*\\\]/g;

/** TeX nests braces, as in `x^{{n}}`. The formulas are found on first use. */
export function mathTester(body: string, code: readonly Range[]): (tag: Tag) => boolean {
  let formulas: Range[] | undefined;
  const findFormulas = (): Range[] => {
    const prose = body.replaceAll("$", (dollar, offset: number) => (rangeAt(code, offset) ? " " : dollar));
    return Array.from(prose.matchAll(MATH), ({ 0: formula, index }) => ({
      start: index,
      end: index + formula.length,
    }));
  };
  return ({ syntax, start }) =>
    syntax === "output" &&
    (/(?:\^|\\[a-z]+)$/.test(body.slice(Math.max(0, start - 16), start)) ||
      rangeAt((formulas ??= findFormulas()), start) !== undefined);
}
