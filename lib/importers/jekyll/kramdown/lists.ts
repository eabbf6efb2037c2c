import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { indentOf, lineAt } from "./state.ts";

const NUMBER = /^\d{1,9}\. +/;
const BULLET = /^[-+*] /;

/** Bullets right below a numbered item belong to it, even if they are indented less than its text. */
export function shallowSublists(md: MarkdownIt): void {
  md.block.ruler.before("list", "kramdown_sublists", (state, first, endLine) => {
    if (NUMBER.test(lineAt(state, first))) indentSublists(state, first, endLine);
    return false;
  });
}

function indentSublists(state: StateBlock, first: number, endLine: number): void {
  let [textIndent, shift] = [0, 0];
  for (let line = first; line < endLine; line++) {
    if (state.isEmpty(line)) continue;
    const [text, indent] = [lineAt(state, line), indentOf(state, line)];
    const number = NUMBER.exec(text)?.[0];
    if (number && indent >= 0 && (line === first || indent + shift < textIndent)) {
      [textIndent, shift] = [indent + number.length, 0];
      continue;
    }
    if (indent <= 0) return;
    if (indent + shift < textIndent) {
      if (!BULLET.test(text) || state.isEmpty(line - 1)) return;
      shift = textIndent - indent;
    }
    state.sCount[line] = state.blkIndent + indent + shift;
  }
}
