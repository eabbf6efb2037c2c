import { findBlocks, type Block } from "./blocks.ts";
import { findCode } from "./code.ts";
import { finderIn, rangeAt, type Range } from "./ranges.ts";
import { verbatimCloser } from "./tags/syntax.ts";

/** The options of Markdown that change what counts as code. */
export interface CodeSettings {
  /** Indented text is not code then. */
  templates: boolean;
  math: boolean;
}

/** Text in which `%%` opens no comment. */
export interface Code extends Range {
  /** Inside a comment, its `%%` does not close that comment either. */
  isSealed: boolean;
}

const FENCE = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)*(?:```|~~~)/;
const CALLOUT_FENCE = /^[^\n`~]*(?:`{3,}|~{3,})[ \t]*ad-[\w-]/;
const MAX_CALLOUT_DEPTH = 5;

/** Code that Markdown does not know as such: each opener, and what closes it. */
const EMBEDDED: [opener: RegExp, closer: RegExp | typeof verbatimCloser][] = [
  [/<script(?=[\s>])/gi, /<\/script\s*>/gi],
  [/<style(?=[\s>])/gi, /<\/style\s*>/gi],
  [/<div class=["']?mermaid\b/gi, /<\/div\s*>/gi],
  [/\{(?:%-?|\{[<%])\s*mermaid\b/g, /\{(?:%-?\s*end|\{[<%]\s*\/)mermaid\b/g],
  [/\{(?:%-?|\{[<%])\s*[\w-]+/g, verbatimCloser],
];
const FORMULA: (typeof EMBEDDED)[number] = [/\$\$/g, /\$\$/g];

/** A fence such as `ad-note` holds prose, so the text is read again without its fence lines. */
function withCalloutsOpen(text: string, depth = 0): { text: string; blocks: Block[] } {
  const blocks = findBlocks(text);
  let opened = "";
  for (const { kind, start, end } of depth < MAX_CALLOUT_DEPTH && text.includes("ad-") ? blocks : []) {
    const block = text.slice(start, end);
    if (kind !== "code" || !CALLOUT_FENCE.test(block)) continue;
    const blank = (fence: string): string => " ".repeat(fence.length);
    opened += text.slice(opened.length, start);
    opened += block.replace(/(?:`{3,}|~{3,}).*/, blank).replace(/(?<![`~])(?:`{3,}|~{3,})[ \t]*$/, blank);
  }
  return opened ? withCalloutsOpen(opened + text.slice(opened.length), depth + 1) : { text, blocks };
}

/** A stray backtick in a comment makes a span that runs past the comment's end, so few spans are sealed. */
function isSealed(code: string): boolean {
  if (code.startsWith("<") || FENCE.test(code)) return true;
  return code.startsWith("`") && (!/\s/.test(code) || code.split("%%").length % 2 === 1);
}

function embeddedCode(text: string, known: Code[], math: boolean): Code[] {
  const found: Code[] = [];
  const find = finderIn(text);
  for (const [opener, closing] of math ? [...EMBEDDED, FORMULA] : EMBEDDED) {
    let reached = 0;
    for (const { 0: written, index: start } of text.matchAll(opener)) {
      if (start < reached || rangeAt(known, start)) continue;
      const pattern = closing instanceof RegExp ? closing : closing(written);
      const closer = pattern && find(pattern, start + written.length);
      if (!closer || rangeAt(known, closer.start)) continue;
      found.push({ start, end: closer.end, isSealed: written !== "$$" });
      reached = closer.end;
    }
  }
  return found;
}

/** In order, and with no overlaps. */
export function codeForComments(markdown: string, { templates, math }: CodeSettings): Code[] {
  const { text, blocks } = withCalloutsOpen(markdown);
  const rendered = blocks.map((block): Block => {
    const isIndented = block.kind === "code" && !FENCE.test(text.slice(block.start, block.end));
    return templates && isIndented ? { ...block, kind: "prose" } : block;
  });
  const known = findCode(text, rendered).map((range) => ({
    ...range,
    isSealed: isSealed(text.slice(range.start, range.end)),
  }));

  const code: Code[] = [];
  for (const range of [...known, ...embeddedCode(text, known, math)].sort((a, b) => a.start - b.start)) {
    if (range.start >= (code.at(-1)?.end ?? 0)) code.push(range);
  }
  return code;
}
