import { rangeAt, type Range } from "./ranges.ts";

/** A run of two or more percent signs, which may open or close a comment. */
export interface Mark extends Range {
  /** What else the mark seems to be, where its neighbours say so. */
  looksLike: "number" | "command" | "other" | undefined;
}

/** How far to look to each side of a mark. */
const REACH = 200;
const CELL_MAGICS = `bash bigquery capture cython html javascript js latex markdown perl prun python python3 R ruby
  script sh sql svg time timeit writefile`;
/** Jupyter's cell magics, and the loop variables of batch files. */
const COMMAND = new RegExp(
  String.raw`^(?:${CELL_MAGICS.replace(/\s+/g, "|")}|[b-z])(?![\p{L}\p{N}%'’-])`,
  "u",
);
const WORD_END = /^(?![\p{L}\p{N}])/u;
const ABOUT_NOTEBOOKS = /\b(?:(?:cell|line) magics?|magic commands?|jupyter|ipython)\b/i;

function resemblance(before: string, after: string): Mark["looksLike"] {
  const isPercentage = /\d$/.test(before) && WORD_END.test(after);
  const isRemainder = /\d $/.test(before) && /^ \d/.test(after);
  if (isPercentage || isRemainder) return "number";
  if (/(?:^|[\s("'])$/.test(before) && COMMAND.test(after)) return "command";

  const isQuoted = /["'“‘(]$/.test(before) && /^(?:["'”’)]|\\n)/.test(after);
  const isFormat = /%[\d.]*[dfgisu] ?$/.test(before);
  const isInUrl = /:\/\/[^\s<>()"']*$/.test(before) && /^[\w/]/.test(after);
  return isQuoted || isFormat || isInUrl || before.endsWith("\\") ? "other" : undefined;
}

/** As in "cell magics start with %%", some way after one of them. No comment ends on such a word. */
function isNamed(text: string, mark: Mark, previous: Mark | undefined): boolean {
  return (
    previous?.looksLike === "command" &&
    /\b(?:with|by|using|the|prefix) $/.test(text.slice(Math.max(0, mark.start - REACH), mark.start)) &&
    /^(?:[.,]|\r?\n|$)/.test(text.slice(mark.end, mark.end + 2)) &&
    ABOUT_NOTEBOOKS.test(text.slice(previous.end, mark.start)) &&
    /\n\s*\n/.test(text.slice(previous.end, mark.start))
  );
}

/** Every mark, in code or not. `%%%%` is two: the end of one comment and the start of the next. */
export function findMarks(text: string): Mark[] {
  const htmlComments = Array.from(text.matchAll(/<!--.*?(?:-->|$)/gs), ({ 0: comment, index }) => ({
    start: index,
    end: index + comment.length,
    hasOneMark: comment.endsWith("-->") && comment.match(/%{2,}/g)?.length === 1,
  }));

  const marks = Array.from(text.matchAll(/%%(?=%%(?!%))|%{2,}/g)).flatMap(({ 0: run, index: start }) => {
    const end = start + run.length;
    // A rule drawn in percent signs.
    if (run.length > 4 && run.length % 4 === 0) return [];
    const looksLike = rangeAt(htmlComments, start)?.hasOneMark
      ? "other"
      : resemblance(text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH));
    return { start, end, looksLike };
  });
  return marks.map((mark, index) =>
    isNamed(text, mark, marks[index - 1]) ? { ...mark, looksLike: "other" } : mark,
  );
}
