/** Offsets into a text: `start` is inside, `end` is not. */
export interface Range {
  start: number;
  end: number;
}

/** Finds the range that holds an offset. The ranges are in order and do not overlap. */
export function rangeAt<T extends Range>(ranges: readonly T[], offset: number): T | undefined {
  let [low, high] = [0, ranges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((ranges[middle]?.end ?? 0) <= offset) low = middle + 1;
    else high = middle;
  }
  const range = ranges[low];
  return range && range.start <= offset ? range : undefined;
}

export type Finder = (pattern: RegExp, from: number) => Range | undefined;

/** Searches with global patterns. It remembers its answers, so many openers with no closer cost one pass. */
export function finderIn(text: string): Finder {
  const answers = new Map<RegExp, { from: number; range: Range | undefined }>();
  return (pattern, from) => {
    const known = answers.get(pattern);
    if (known && known.from <= from && from <= (known.range?.start ?? Infinity)) return known.range;
    pattern.lastIndex = from;
    const match = pattern.exec(text);
    const range = match ? { start: match.index, end: pattern.lastIndex } : undefined;
    answers.set(pattern, { from, range });
    return range;
  };
}
