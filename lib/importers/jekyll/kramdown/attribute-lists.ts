import type MarkdownIt from "markdown-it";
import type { StateBlock, StateCore, StateInline, Token } from "markdown-it";
import { readAttributes, setAttributes } from "./attributes.ts";
import { definitionsOf, indentOf, INTERRUPTS, lineAt, type Attributes } from "./state.ts";

const LIST = /\{:(?![:/])((?:\\\}|[^}]){1,2000})\}/y;
const NAMED = /^(\w[\w-]*):(.+)$/;
/** Of a link or an abbreviation. It leaves no token, so a list below it would land on another block. */
const DEFINITION = /^\*?\[[^\]]+\]:/;
const VOID_TAG = /^<(?:br|img|input|wbr|!)|\/>$/i;

/** `{: .class #id key="value"}` beside a block or a span, `{:toc}`, and the `^` that ends a block. */
export function attributeLists(md: MarkdownIt): void {
  md.block.ruler.before("table", "kramdown_list", readLine, INTERRUPTS);
  md.inline.ruler.after("text", "kramdown_list", readSpan);
  md.core.ruler.after("block", "kramdown_block_lists", applyToBlocks);
  md.core.ruler.after("inline", "kramdown_span_lists", applyToSpans);
  md.renderer.rules.kramdown_list = () => "";
}

function listAt(text: string, start: number): RegExpExecArray | null {
  LIST.lastIndex = start;
  return LIST.exec(text);
}

/** Whether a line is an attribute list or a `^`. */
export const endsBlock = (text: string): boolean => text === "^" || listAt(text, 0)?.[0] === text;

function readLine(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  const text = lineAt(state, line);
  if (indentOf(state, line) > 3 || !endsBlock(text)) return false;
  if (silent) return true;
  state.line = line + 1;
  const list = text.slice(2, -1);
  const [, name, definition = ""] = NAMED.exec(list) ?? [];
  if (name) definitionsOf(state).attributeLists.set(name, definition);
  const token = state.push("kramdown_list", "", 0);
  const above = line > 0 ? lineAt(state, line - 1) : "";
  token.content = name || DEFINITION.test(above) ? "" : list;
  token.info = above === "" ? "above" : "below";
  return true;
}

function applyToBlocks(state: StateCore): void {
  const named = definitionsOf(state).attributeLists;
  const kept: Token[] = [];
  const open: number[] = [];
  /** Where the block that has just ended starts. */
  let last: number | undefined;
  let waiting: string[] = [];

  const apply = (start: number, list: string): void => {
    // A paragraph of a tight list has no tag.
    const block = kept[kept[start]?.hidden ? (open.at(-1) ?? start) : start];
    if (block?.type.endsWith("_list_open") && /(?:^|\s)toc(?:\s|$)/.test(list))
      kept.splice(start, Infinity, new state.Token("tocBody", "", 0));
    else if (block) setAttributes(block, readAttributes(list, named));
  };

  for (const token of state.tokens) {
    if (token.type === "kramdown_list") {
      if (token.content === "") last = undefined;
      else if (token.info === "below" && last !== undefined) apply(last, token.content);
      else waiting.push(token.content);
      continue;
    }
    const item = kept.at(-2);
    const leading = token.type === "inline" && /^(?:list_item|dd)_open$/.test(item?.type ?? "");
    const list = leading && listAt(token.content, 0);
    if (item && list) {
      setAttributes(item, readAttributes(list[1] ?? "", named));
      token.content = token.content.slice(list[0].length).trimStart();
    }
    const index = kept.push(token) - 1;
    if (token.nesting !== -1) for (const above of waiting) setAttributes(token, readAttributes(above, named));
    waiting = [];
    if (token.nesting === 1) open.push(index);
    last = token.nesting === 1 ? undefined : token.nesting === -1 ? open.pop() : index;
  }
  state.tokens = kept;
}

function readSpan(state: StateInline, silent: boolean): boolean {
  if (state.pending !== "" || !state.src.startsWith("{:", state.pos)) return false;
  const list = listAt(state.src, state.pos);
  const before = state.tokens.at(-1);
  if (!list || !before || before.type.endsWith("break") || LIST.lastIndex > state.posMax) return false;
  if (!silent) state.push("kramdown_list", "", 0).content = list[1] ?? "";
  state.pos += list[0].length;
  return true;
}

function applyToSpans(state: StateCore): void {
  const attributesOf = ({ content }: Token): Attributes =>
    readAttributes(content, definitionsOf(state).attributeLists);
  for (const { children, content } of state.tokens) {
    if (!children || !content.includes("{:")) continue;
    const open: Token[] = [];
    let touched: Token | undefined;
    for (const child of children) {
      const nesting = nestingOf(child);
      if (child.type === "kramdown_list") {
        if (touched) setAttributes(touched, attributesOf(child));
      } else if (nesting === 1) open.push(child);
      else if (nesting === -1) touched = open.pop();
      else if (child.type !== "text" || child.content !== "") touched = child;
    }
  }
}

function nestingOf({ type, content, nesting }: Token): number {
  if (type !== "html_inline" || VOID_TAG.test(content)) return nesting;
  return content.startsWith("</") ? -1 : 1;
}
