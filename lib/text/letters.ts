/** In scripts that are written without spaces, each character counts as a word. */
const WORD = /[\p{Lo}\p{Lm}]|[\p{Ll}\p{Lu}\p{N}]+/gu;

/** A text's letters and digits alone, which stay the same through changes of spacing, quotes and letter case. */
export function lettersOf(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[^\p{L}\p{N}]+/gu, "")
    .toLowerCase();
}

export function wordsIn(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

/** The words that `whole` has more often than `part`. */
export function wordsMissingFrom(part: string, whole: string): string[] {
  const counts = new Map<string, number>();
  for (const word of wordsIn(whole)) counts.set(word, (counts.get(word) ?? 0) + 1);
  for (const word of wordsIn(part)) counts.set(word, (counts.get(word) ?? 0) - 1);
  return [...counts].flatMap(([word, count]) => (count > 0 ? word : []));
}
