import type MarkdownIt from "markdown-it";
import type { StateBlock, Token } from "markdown-it";
import { ruleOf } from "../../../markdown/syntax.ts";
import { countLineBreaks } from "../../../source/lines.ts";
import { elementsOf, modelOf, SPANS, type Element, type Model } from "./elements.ts";
import { definitionsOf, indentOf, lineAt, startOf } from "./state.ts";

const MARKDOWN_ATTRIBUTE = /\smarkdown\s*=\s*(["']?)(\w+)\1/i;
const MAX_DEPTH = 20;

const indexes = new WeakMap<StateBlock, Map<number, Element>>();
const tokensInHtml = new WeakSet<Token>();
let depth = 0;

export const isInHtml = (token: Token): boolean => tokensInHtml.has(token);

/** An element runs to its closing tag, over blank lines, and holds Markdown only where it asks for that. */
export function htmlBlocks(md: MarkdownIt): void {
  const commonMark = ruleOf(md.block.ruler, "html_block");
  md.block.ruler.at(
    "html_block",
    (state, first, endLine, silent) => {
      if (state.src[startOf(state, first)] !== "<" || indentOf(state, first) > 3) return false;
      const name = /^<\/?([a-z][\w:-]*)/i.exec(lineAt(state, first))?.[1]?.toLowerCase();
      if (name && SPANS.has(name)) return false;
      const last = lastLineOf(state, first, endLine);
      if (last === undefined)
        return readUnclosed(state, first, silent) || commonMark(state, first, endLine, silent);
      if (silent) return true;
      pushHtml(state, state.getLines(first, last + 1, state.blkIndent, true), first);
      state.line = last + 1;
      return true;
    },
    { alt: ["paragraph", "reference", "blockquote"] },
  );
  md.core.ruler.after("inline", "kramdown_span_html", ({ tokens }) => {
    for (const child of tokens.flatMap(({ children }) => children ?? []))
      if (child.type === "html_inline") child.content = child.content.replace(MARKDOWN_ATTRIBUTE, "");
  });
}

/** An element that asks for Markdown and is never closed holds the rest of the text. */
function readUnclosed(state: StateBlock, line: number, silent: boolean): boolean {
  const tag = lineAt(state, line);
  if (!/^<[^<>]+>$/.test(tag) || !MARKDOWN_ATTRIBUTE.test(tag)) return false;
  if (silent) return true;
  state.line = line + 1;
  const content = `${tag.replace(MARKDOWN_ATTRIBUTE, "")}\n`;
  Object.assign(state.push("html_block", "", 0), { content, map: [line, state.line] });
  return true;
}

/** The line on which the element that starts a line ends, with any that follow it there. */
function lastLineOf(state: StateBlock, first: number, endLine: number): number | undefined {
  const index = indexes.get(state) ?? new Map(elementsOf(state.src).map((each) => [each.start, each]));
  indexes.set(state, index);
  let end = index.get(startOf(state, first))?.end;
  if (end === undefined) return undefined;
  for (let next; (next = index.get(state.src[end] === " " ? end + 1 : end)?.end);) end = next;

  for (let line = first; line < endLine; line++) {
    if (line > first && !state.isEmpty(line) && indentOf(state, line) < 0) break;
    if ((state.eMarks[line] ?? 0) >= end) return line;
  }
  return undefined;
}

function pushHtml(state: StateBlock, html: string, firstLine: number): void {
  const parsesAll = definitionsOf(state).options.get("parse_block_html") === "true";
  let [done, line, outerEnd] = [0, firstLine, 0];
  const push = (end: number, model: Model, rewrite = (text: string) => text): void => {
    const text = html.slice(done, end);
    const map: [number, number] = [line, line + countLineBreaks(text) + 1];
    if (model === "block") pushBlocks(state, text, line);
    else if (model === "span")
      Object.assign(state.push("inline", "", 0), { content: text, map, children: [] });
    else if (text) Object.assign(state.push("html_block", "", 0), { content: rewrite(text), map });
    [done, line] = [end, map[1] - 1];
  };

  const firstToken = state.tokens.length;
  for (const { name, start, innerStart, innerEnd, end = 0 } of elementsOf(html)) {
    if (start < done) continue;
    const isOutermost = start >= outerEnd;
    outerEnd = Math.max(outerEnd, end);
    const tag = html.slice(start, innerStart);
    const asked = MARKDOWN_ATTRIBUTE.exec(tag)?.[2] ?? (parsesAll && isOutermost ? "1" : undefined);
    if (asked === undefined || innerEnd === undefined) continue;
    push(innerStart, "raw", (text) => text.slice(0, -tag.length) + tag.replace(MARKDOWN_ATTRIBUTE, ""));
    const model = asked === "1" ? modelOf(name) : asked;
    if (model === "span" || (model === "block" && depth < MAX_DEPTH)) push(innerEnd, model);
  }
  const after = html.slice(Math.max(outerEnd, done));
  if (/^\s*(?:<|$)/.test(after)) push(html.length, "raw");
  else {
    push(html.length - after.length, "raw");
    push(html.length, "block");
  }

  // The first and last pieces pair up as a block's tags do, so that an attribute list below finds the first.
  const [opening, closing] = [state.tokens[firstToken], state.tokens.at(-1)];
  if (opening && opening !== closing && closing?.type === "html_block")
    [opening.nesting, closing.nesting] = [1, -1];
}

function pushBlocks(state: StateBlock, markdown: string, firstLine: number): void {
  const tokens: Token[] = [];
  depth++;
  try {
    state.md.block.parse(markdown, state.md, state.env, tokens);
  } finally {
    depth--;
  }
  for (const token of tokens) {
    token.map &&= [token.map[0] + firstLine, token.map[1] + firstLine];
    token.level += state.level + 1;
    tokensInHtml.add(token);
    state.tokens.push(token);
  }
}
