import type MarkdownIt from "markdown-it";
import { indentOf, lineAt } from "./state.ts";

/** Without GFM, a fence of tildes that is indented further than its opener closes nothing. */
export function strictFences(md: MarkdownIt): void {
  md.block.ruler.before("fence", "kramdown_fences", (state, first, endLine) => {
    const marks = indentOf(state, first) === 0 && /^~{3,}/.exec(lineAt(state, first))?.[0];
    if (!marks) return false;
    const inner: number[] = [];
    for (let line = first + 1; line < endLine; line++) {
      const [text, indent] = [lineAt(state, line), indentOf(state, line)];
      if (text !== "" && indent < 0) break;
      if (!text.startsWith(marks) || /[^~]/.test(text)) continue;
      if (indent === 0) {
        // At this depth markdown-it passes over them too.
        for (const each of inner) state.sCount[each] = state.blkIndent + 4;
        break;
      }
      inner.push(line);
    }
    return false;
  });
}
