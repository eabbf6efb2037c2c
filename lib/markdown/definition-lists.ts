import type MarkdownIt from "markdown-it";
import deflist from "markdown-it-deflist";
import { textOfLine } from "../source/aside-tokens.ts";
import { hasRule, ruleOf } from "./syntax.ts";

/** A term on one line, and `: its meaning` on the next. */
export function definitionLists(md: MarkdownIt): void {
  if (hasRule(md.block.ruler, "deflist")) return;
  md.use(deflist);
  // The plugin also takes a lone colon, and the tilde of a signature such as "~ Pat".
  const rule = ruleOf(md.block.ruler, "deflist");
  md.block.ruler.at(
    "deflist",
    (state, line, end, silent) => {
      const meaning = silent ? line : line + (state.isEmpty(line + 1) ? 2 : 1);
      return /^:[ \t]+\S/.test(textOfLine(state, meaning)) && rule(state, line, end, silent);
    },
    { alt: ["paragraph", "reference", "blockquote"] },
  );
}
