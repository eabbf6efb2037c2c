// Each math delimiter also has another use: a price, a shell variable or an escaped bracket.

export interface Formula {
  tex: string;
  opener: string;
  /** Where the text goes on. */
  end: number;
}

const CLOSERS = new Map([
  ["$$", "$$"],
  ["$", "$"],
  ["\\(", "\\)"],
  ["\\[", "\\]"],
]);

/** A command, a superscript, or a subscript that is not part of a name such as `file_name`. */
const TEX = /\\[a-z]+|[^\s[]\s?\^|_\{|(?<![a-z\d])[a-z]_[a-z\d](?![a-z])/i;
const OPERATOR = /[=+<>]/;
/** A word that is not a function's name, two short ones, an abbreviation, or a script that formulas lack. */
const PROSE =
  /\b(?!sin|cos|tan|log|exp|m(?:ax|in|od)\b)[a-z]{3,}\b(?!\()|\b[a-z]{2} [a-z]{2}\b|[a-z]\.|(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Common}])\p{L}/iu;

export function openerAt(text: string, start: number): string | undefined {
  const pair = text.slice(start, start + 2);
  return CLOSERS.has(pair) ? pair : text[start] === "$" ? "$" : undefined;
}

/**
 * The position of the closing delimiter, or -1 if the text ends first. Undefined if another opening delimiter comes
 * first: stopping there keeps the work linear, however many are unclosed.
 */
export function findCloser(text: string, opener: string, from: number, to = text.length): number | undefined {
  const closer = CLOSERS.get(opener) ?? opener;
  for (let at = from; at <= to - closer.length; at++) {
    if (text.startsWith(closer, at)) return at;
    if (text.startsWith(opener, at)) return undefined;
    if (text[at] === "\\") at++;
  }
  return -1;
}

/** The formula that starts at `start` within a paragraph, if one does. */
export function formulaAt(text: string, start: number, limit: number): Formula | undefined {
  const opener = openerAt(text, start);
  if (!opener) return undefined;
  const closer = findCloser(text, opener, start + opener.length, limit) ?? -1;
  if (closer === -1) return undefined;
  const tex = text.slice(start + opener.length, closer);
  const end = closer + opener.length;
  // GitHub's form.
  if (opener === "$" && /^`[^`]+`$/.test(tex)) return { tex: tex.slice(1, -1), opener, end };
  // The closer is in a code span.
  if (tex.trim() === "" || (tex.includes("`") && !tex.includes("\\text"))) return undefined;

  const before = text.slice(Math.max(0, start - 2), start);
  const after = text.charAt(end);
  const isFormula =
    opener === "$"
      ? isDollarFormula(tex, before, after)
      : opener === "$$"
        ? !before.endsWith("$") && !tex.startsWith("$")
        : opener === "\\("
          ? isParenFormula(tex, before)
          : isBracketFormula(tex);
  return isFormula ? { tex, opener, end } : undefined;
}

function isDollarFormula(tex: string, before: string, after: string): boolean {
  const isTex = TEX.test(tex) || /^[_^]/.test(tex);
  // `US$5` and `$HOME/$USER`, but not `H$_2$O` and `$n$th`.
  if (/[\w$]$/.test(before) && !/^[_^\\]/.test(tex)) return false;
  if (/[\d$]/.test(after) || (/\w/.test(after) && !/^[a-z]$/i.test(tex) && !(isTex && /[\w}]$/.test(tex))))
    return false;

  const startsAsPrice = /^\s?\d/.test(tex);
  const [opensLoosely, closesLoosely] = [/^\s/.test(tex), /\s$/.test(tex)];
  if (closesLoosely && !opensLoosely) return isTex && !startsAsPrice && after !== "\\";
  if (isTex) return true;
  if (opensLoosely)
    return !PROSE.test(tex) && !/\d\s$/.test(before) && (!startsAsPrice || OPERATOR.test(tex));
  return !startsAsPrice || OPERATOR.test(tex) || !/^\S*[\s，。、]/.test(tex) || !PROSE.test(tex);
}

/** Not `file\(s\)`, `\(see above\)` or `\(2020\)`. */
function isParenFormula(tex: string, before: string): boolean {
  if (TEX.test(tex) || /^[A-Z]{3,4}$/.test(tex)) return true;
  if (/[a-z]$/i.test(before) || /^(?:(?:1[5-9]|20)\d\d(?:\W\d+)?|\W+)$/.test(tex)) return false;
  return !PROSE.test(tex) || (OPERATOR.test(tex) && !/[a-z]{2} [a-z]{2}/i.test(tex));
}

/** Not `\[1\]`, `\[x\]` or `\[sic\]`. */
export function isBracketFormula(tex: string): boolean {
  if (TEX.test(tex) || /^[ \t]*\n\s*\S/.test(tex)) return true;
  return !PROSE.test(tex) && /\w\)?\s?[=+<>]\s?[\w(-]|^ .*[a-z].* $/i.test(tex.slice(0, 200));
}
