import { findBlocks, type Block } from "./blocks.ts";
import { finderIn, type Range } from "./ranges.ts";

const CLOSING_PRE = /<\/pre\s*>/gi;
const CLOSING_CODE = /<\/code\s*>/gi;

/** For each length of backtick run, where the last one is: a run with none after it opens no span. */
function lastBacktickRuns(text: string): Map<number, number> {
  const last = new Map<number, number>();
  for (const { 0: run, index } of text.matchAll(/`+/g)) last.set(run.length, index);
  return last;
}

function endOfSpan(text: string, from: number, length: number): number {
  const runs = /`+/g;
  runs.lastIndex = from;
  for (let run = runs.exec(text); run; run = runs.exec(text)) {
    if (run[0].length === length) return runs.lastIndex;
  }
  return text.length;
}

/** Every piece of code, in order: fences, indented code, spans, and `pre` and `code` elements. */
export function findCode(markdown: string, blocks: readonly Block[] = findBlocks(markdown)): Range[] {
  const code: Range[] = [];
  const find = finderIn(markdown);

  for (const block of blocks) {
    // An element may have run on from an earlier block.
    const start = Math.max(block.start, code.at(-1)?.end ?? 0);
    if (start >= block.end) continue;
    if (block.kind === "code") {
      code.push({ start, end: block.end });
      continue;
    }

    const text = markdown.slice(start, block.end);
    const openers = block.kind === "html" ? /<(pre|code)(?=[\s>])/gi : /<(pre|code)(?=[\s>])|\\[\\`<]|`+/gi;
    let lastRuns: Map<number, number> | undefined;
    for (let match = openers.exec(text); match; match = openers.exec(text)) {
      const { 0: opener, 1: element, index } = match;
      let end: number | undefined;
      if (element) {
        end = find(element.length === 3 ? CLOSING_PRE : CLOSING_CODE, start + index)?.end;
        // Prose that only mentions <code> does not turn the paragraphs after it into code.
        if (block.kind === "prose" && element.length !== 3 && end !== undefined && end > block.end) continue;
      } else if (opener.startsWith("`")) {
        lastRuns ??= lastBacktickRuns(text);
        const isClosed = (lastRuns.get(opener.length) ?? 0) > index;
        if (isClosed) end = start + endOfSpan(text, openers.lastIndex, opener.length);
      }
      if (end === undefined) continue;
      code.push({ start: start + index, end });
      openers.lastIndex = end - start;
    }
  }
  return code;
}

/** Noncharacters: no engine reads or escapes them, and no real text holds them. */
const [OPEN, CLOSE] = ["\uFDD0", "\uFDD1"];
const PLACEHOLDER = new RegExp(`${OPEN}(\\d+)${CLOSE}`, "g");

/** Swaps all code for placeholders, so that a template engine can run on the prose. */
export function maskCode(markdown: string): { masked: string; restore(text: string): string } {
  const pieces: string[] = [];
  const hide = (piece: string): string => `${OPEN}${pieces.push(piece) - 1}${CLOSE}`;
  const prose = (start: number, end?: number): string => markdown.slice(start, end).replaceAll(OPEN, hide);

  let masked = "";
  let at = 0;
  for (const { start, end } of findCode(markdown)) {
    masked += prose(at, start) + hide(markdown.slice(start, end));
    at = end;
  }
  return {
    masked: masked + prose(at),
    restore: (text) => text.replace(PLACEHOLDER, (whole, index: string) => pieces[Number(index)] ?? whole),
  };
}
