/** Pagefind splits these languages into words itself. Any other it splits at spaces only. */
const SPLIT_BY_PAGEFIND = /^(?:zh|ja|th)(?:-|$)/i;
/** The segmenter slows down on long input, so a run has a limit. `search.js` splits a query at the same scripts. */
const UNSPACED_RUN = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}]{1,500}/gu;
/** An invisible separator marks the space as added, and `search.js` takes both out of an excerpt. */
const BREAK = "\u2063 ";

let segmenter: Intl.Segmenter | undefined;

/** Sets apart the words of Chinese, Japanese and Thai, for the search index of another language. */
export function withWordBreaks(text: string, language: string): string {
  if (SPLIT_BY_PAGEFIND.test(language)) return text;
  const breakAt = (index: number): string => (/\S/.test(text.charAt(index)) ? BREAK : "");
  return text.replace(UNSPACED_RUN, (run: string, start: number) => {
    segmenter ??= new Intl.Segmenter("en", { granularity: "word" });
    const words = Array.from(segmenter.segment(run), ({ segment }) => segment);
    return breakAt(start - 1) + words.join(BREAK) + breakAt(start + run.length);
  });
}
