/** A text's letters and digits alone, which stay the same through changes of spacing, quotes and letter case. */
export function lettersOf(text: string): string {
  return text
    .normalize("NFKC")
    .replace(/[^\p{L}\p{N}]+/gu, "")
    .toLowerCase();
}
