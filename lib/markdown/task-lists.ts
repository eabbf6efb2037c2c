import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { escapeHtml } from "../html/escape.ts";
import { hasRule, visibleText } from "./syntax.ts";

const BOX = /^\[([ xX])\](?=\s)/;

/**
 * `- [x] done`, with the classes of markdown-it-task-lists. That plugin's boxes have no name for a screen
 * reader, and its time grows with the square of a list's length.
 */
export function taskLists(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "github-task-lists")) return;
  md.core.ruler.after("inline", "almanac_task_lists", (state) => {
    const lists: Token[] = [];
    state.tokens.forEach((token, index, tokens) => {
      if (token.type.endsWith("_list_open")) lists.push(token);
      else if (token.type.endsWith("_list_close")) lists.pop();
      if (token.type !== "list_item_open" || tokens[index + 1]?.type !== "paragraph_open") return;
      if (!addBox(state, tokens[index + 2]!)) return;
      token.attrJoin("class", "task-list-item");
      const list = lists.at(-1);
      if (!list?.attrGet("class")?.includes("contains-task-list"))
        list?.attrJoin("class", "contains-task-list");
    });
  });
}

function addBox(state: StateCore, inline: Token): boolean {
  const [mark, sign] = BOX.exec(inline.content) ?? [];
  const first = inline.children?.[0];
  // Where `[x]` is defined as a link, it stays one.
  if (!mark || first?.type !== "text" || !first.content.startsWith(mark)) return false;
  first.content = first.content.slice(mark.length);

  const label = escapeHtml(visibleText(inline).trim()) || "…";
  const box = new state.Token("html_inline", "", 0);
  box.content = `<input class="task-list-item-checkbox" type="checkbox" disabled${sign === " " ? "" : " checked"} aria-label="${label}">`;
  inline.children!.unshift(box);
  return true;
}
