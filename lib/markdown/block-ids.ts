import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";

const ALONE = /^\^[a-z\d][a-z\d-]+$/i;
/** Obsidian's six random characters, or words with hyphens. `^Andrew` and `^n-1` are prose until a link names them. */
const AT_END = /(?:\s|(?<=\]\]))(\^(?:(?=[a-z]*\d)[a-z\d]{6}|[a-z][a-z\d]+(?:-[a-z\d]+)+))$/;

/** Obsidian's `^id`, where it can be nothing else, becomes the id of its block. */
export function blockIds(md: MarkdownIt): void {
  md.core.ruler.before("inline", "almanac_block_ids", (state) => {
    if (state.src.includes("^")) readBlockIds(state);
  });
}

function readBlockIds(state: StateCore): void {
  const { tokens } = state;
  const taken = new Set<string>();
  const anchors = new Map<Token, Token>();
  const dropped = new Set<Token>();
  /** The latest block at each level of the blocks that are open. */
  const latest: (Token | undefined)[] = [];

  function name(block: Token, written: string): void {
    const id = written.toLowerCase();
    if (taken.has(id)) return;
    taken.add(id);
    // A heading has an id of its own, and code or raw HTML may not print one.
    if (block.nesting === 1 && block.type !== "heading_open" && !block.attrGet("id")) block.attrSet("id", id);
    else anchors.set(block, anchorFor(state, id));
  }

  tokens.forEach((token, index) => {
    if (token.nesting === -1 || token.type === "inline") return;
    const previous = latest[token.level];
    latest.length = token.level;
    latest.push(token);
    const parent = latest[token.level - 1];

    if (token.type === "tr_open") {
      const row = rowWithIdAt(tokens, index);
      const table = latest[token.level - 2];
      if (!row || !table) return;
      name(table, row.id);
      for (const part of row.tokens) dropped.add(part);
    }
    const inline = tokens[index + 1];
    if (token.type !== "paragraph_open" || !inline) return;
    if (previous && !previous.type.startsWith("footnote") && ALONE.test(inline.content)) {
      name(previous, inline.content);
      for (const part of tokens.slice(index, index + 3)) dropped.add(part);
      latest[token.level] = previous;
      return;
    }
    const end = AT_END.exec(inline.content);
    if (!end?.[1]) return;
    inline.content = inline.content.slice(0, end.index).trimEnd();
    // The paragraphs of a tight list have no tags.
    name(token.hidden && parent ? parent : token, end[1]);
  });

  state.tokens = tokens.flatMap((token) => {
    const anchor = anchors.get(token);
    return dropped.has(token) ? [] : anchor ? [anchor, token] : token;
  });
}

/** An id on the line below a table is read as its last row. */
function rowWithIdAt(tokens: Token[], start: number): { id: string; tokens: Token[] } | undefined {
  const id = tokens[start + 2]?.content ?? "";
  if (!AT_END.test(` ${id}`) || !ALONE.test(id)) return undefined;
  let end = start;
  while (end < tokens.length && tokens[end]?.type !== "tr_close") end++;
  const row = tokens.slice(start, end + 1);
  const isAlone = row.every(({ content }, index) => index === 2 || content === "");
  return isAlone && tokens[end + 1]?.type === "tbody_close" ? { id, tokens: row } : undefined;
}

function anchorFor(state: StateCore, id: string): Token {
  return Object.assign(new state.Token("html_block", "", 0), { content: `<span id="${id}"></span>\n` });
}
