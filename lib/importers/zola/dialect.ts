import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { visibleText } from "../../markdown/syntax.ts";
import { translateFence } from "./fences.ts";
import { anchorSlug, type Strategy } from "./slugs.ts";

const ATTRIBUTES = /\{([^{}<>\\\n]*)\}$/;

export function zolaDialect(md: MarkdownIt, anchors: Strategy): void {
  md.core.ruler.before("almanac_own_ids", "zola_blocks", (state) => {
    for (const [open, inline] of headingsOf(state)) readAttributes(open, inline);
    for (const token of state.tokens) if (token.type === "fence") translateFence(token);
  });
  md.core.ruler.before("almanac_ids", "zola_ids", (state) => assignIds(state, anchors));
}

function headingsOf({ tokens }: StateCore): [open: Token, inline: Token][] {
  return tokens.flatMap((open, index) => (open.type === "heading_open" ? [[open, tokens[index + 1]!]] : []));
}

/** `{#id .class}`. Zola drops any other words in those braces. */
function readAttributes(open: Token, inline: Token): void {
  const found = ATTRIBUTES.exec(inline.content);
  if (!found) return;
  inline.content = inline.content.slice(0, found.index).trimEnd();
  for (const word of found[1]?.split(/\s+/) ?? []) {
    if (/^#./.test(word)) open.attrSet("id", word.slice(1));
    if (/^\../.test(word)) open.attrJoin("class", word.slice(1));
  }
}

/** The ids that the author has set are reserved, wherever in the page they are. */
function assignIds(state: StateCore, anchors: Strategy): void {
  const headings = headingsOf(state);
  const taken = new Set(headings.map(([open]) => open.attrGet("id")));
  const repeats = new Map<string, number>();
  for (const [open, inline] of headings) {
    if (open.attrGet("id")) continue;
    const base = anchorSlug(visibleText(inline), anchors);
    let id = base;
    while (taken.has(id)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      id = `${base}-${repeats.get(base)}`;
    }
    taken.add(id);
    if (id) open.attrSet("id", id);
  }
}
