import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { definitionsOf, indentOf, lineAt } from "./state.ts";

const DEFINITION = /^\*\[(.+?)\]:(.*)$/;

/** `*[HTML]: Hypertext Markup Language` explains that word wherever the page has it. */
export function abbreviations(md: MarkdownIt): void {
  md.block.ruler.before("table", "kramdown_abbreviation", (state, line, _end, silent) => {
    const [, word, meaning = ""] = DEFINITION.exec(lineAt(state, line)) ?? [];
    if (!word || indentOf(state, line) > 3) return false;
    if (silent) return true;
    definitionsOf(state).abbreviations.set(word, meaning.trim());
    state.line = line + 1;
    return true;
  });
  md.core.ruler.push("kramdown_abbreviations", markWords);
}

function markWords(state: StateCore): void {
  const meanings = definitionsOf(state).abbreviations;
  if (meanings.size === 0) return;
  const words = [...meanings.keys()].sort((a, b) => b.length - a.length).map(state.md.utils.escapeRE);
  const pattern = new RegExp(String.raw`(?<!\w)(${words.join("|")})(?!\w)`);

  const mark = (content: string, index: number): Token[] => {
    const text = Object.assign(new state.Token("text", "", 0), { content });
    if (index % 2 === 0) return [text];
    const [open, meaning] = [new state.Token("abbr_open", "abbr", 1), meanings.get(content)];
    if (meaning) open.attrSet("title", meaning);
    return [open, text, new state.Token("abbr_close", "abbr", -1)];
  };
  for (const token of state.tokens) {
    token.children &&= token.children.flatMap((child) =>
      child.type === "text" ? child.content.split(pattern).flatMap(mark) : child,
    );
  }
}
