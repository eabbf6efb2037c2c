/** Latin letters whose accent Unicode does not take apart. */
const PLAIN = new Map(
  "ÆAE æae ØO øo ßs ĐD đd ĦH ħh ıi ĿL ŀl ŁL łl ŉn ŒOE œoe ŦT ŧt ſl ƒf"
    .split(" ")
    .map((pair) => [pair.charAt(0), pair.slice(1)]),
);

function withoutAccents(text: string): string {
  return text.replace(/[\u00c0-\u024f\u1e00-\u1effⒶ-ⓩＡ-Ｚａ-ｚ]/g, (letter) => {
    const base = letter.normalize("NFKD").replace(/\p{M}/gu, "");
    return PLAIN.get(letter) ?? PLAIN.get(base) ?? base;
  });
}

/** Hexo's slug. Only ASCII punctuation parts words. `letterCase` is 1 for lower case, and 2 for upper case. */
export function slugize(text: string, letterCase?: unknown): string {
  const slug = withoutAccents(text)
    .replace(/\p{Cc}/gu, "")
    .split(/[\s!-/:-@[-`{-~]+/)
    .filter(Boolean)
    .join("-");
  if (letterCase === 1) return slug.toLowerCase();
  return letterCase === 2 ? slug.toUpperCase() : slug;
}
