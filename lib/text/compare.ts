import { localeOf } from "./locale.ts";
import { memoize } from "./memoize.ts";

/** The language's alphabetical order, with numbers compared as numbers. */
export const collatorFor: (language: string) => Intl.Collator = memoize(
  (language: string) => new Intl.Collator([localeOf(language), "en"], { numeric: true }),
);

export function compareCodePoints(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let index = 0; index < shared; index++) {
    const left = a.charCodeAt(index);
    const right = b.charCodeAt(index);
    if (left !== right) return Math.sign(rank(left) - rank(right));
  }
  return Math.sign(a.length - b.length);
}

/** `2` before `10`, on any machine. Only equal strings tie. */
export function compareNatural(a: string, b: string): number {
  return collatorFor("en").compare(a, b) || compareCodePoints(a, b);
}

/** A surrogate is part of a code point above every other code unit. */
function rank(codeUnit: number): number {
  return codeUnit >= 0xd800 && codeUnit <= 0xdfff ? codeUnit + 0x10000 : codeUnit;
}
