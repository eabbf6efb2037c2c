let segmenter: Intl.Segmenter | undefined;

/** `Intl.Segmenter` stalls on long strings, so it is shown a little at a time. */
const WINDOW = 256;
/** Characters that never join a neighbour. */
const STANDALONE = /^[\n -\u02FF\u2010-\u2027]*$/;

/** The first characters of a text, as a reader counts them. */
export function firstGraphemes(text: string, count: number): string[] {
  const found: string[] = [];
  let start = 0;
  let size = WINDOW;
  while (start < text.length && found.length < count) {
    const splitsPair = (text.codePointAt(start + size - 1) ?? 0) > 0xffff;
    const stop = start + size + (splitsPair ? 1 : 0);
    const graphemes = split(text.slice(start, stop), size > WINDOW ? 2 : Infinity);
    // The last one may go on beyond the window.
    if (stop < text.length) graphemes.pop();
    for (const grapheme of graphemes) {
      found.push(grapheme);
      start += grapheme.length;
    }
    size = graphemes.length === 0 ? size * 2 : WINDOW;
  }
  return found.slice(0, count);
}

function split(text: string, most: number): string[] {
  if (STANDALONE.test(text)) return text.split("");
  const graphemes: string[] = [];
  segmenter ??= new Intl.Segmenter("en", { granularity: "grapheme" });
  for (const { segment } of segmenter.segment(text)) {
    if (graphemes.push(segment) === most) break;
  }
  return graphemes;
}
