import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import footnote from "markdown-it-footnote";
import { hasRule, ruleOf } from "./syntax.ts";

const MARK = /\[\^[^ \n[\]]+\]/y;
/** Brackets with no words in them, what stands before the caret, and what follows. */
const BRACKETS = /(?<=(.?))\^\[((?:[^\s[\]]| (?![a-z]{2}|\p{Lu}\p{Ll})){0,60})\](.{0,2})/uy;
/** Only ranges, escapes and signs, or a single character. */
const CHARACTER_CLASS = /^(?:(?:\p{L}-\p{L}|\d-\d|[^\p{L}\p{N}]|(?<=\\)[a-z])*|[a-z\d]|\^.*)$/iu;

/** Whether `^[` starts a regular expression such as `^[a-z]+`, or a power, and not a note. */
function isPattern(text: string, start: number): boolean {
  BRACKETS.lastIndex = start;
  const [found, before = "", inside = "", after = ""] = BRACKETS.exec(text) ?? [];
  if (!found) return false;
  if (CHARACTER_CLASS.test(inside) || /^(?:\+|\{\d|\.[*+]|\*\$|\\[dsw])/.test(after)) return true;
  return /^[\s/("']?$/.test(before) && /^[\w.-]+$/.test(inside) && /^[*$/[]/.test(after);
}

/** The plugin adds each note with `concat`, which would copy the whole page once for every note. */
class GrowingList extends Array<Token> {
  override concat(...lists: (Token | ConcatArray<Token>)[]): this {
    for (const token of (lists as Token[][]).flat()) this.push(token);
    return this;
  }
}

export function footnotes(md: MarkdownIt): void {
  if (hasRule(md.block.ruler, "footnote_def")) return;
  // A site may style footnotes here and add the plugin only to the instance that it sets itself.
  const siteRules = { ...md.renderer.rules };
  md.use(footnote);
  Object.assign(md.renderer.rules, siteRules);

  // The plugin would look for the end of a label once for each `[^` that has none.
  const readMark = ruleOf(md.inline.ruler, "footnote_ref");
  md.inline.ruler.at("footnote_ref", (state, silent) => {
    MARK.lastIndex = state.pos;
    return MARK.test(state.src) && readMark(state, silent);
  });

  const readNote = ruleOf(md.inline.ruler, "footnote_inline");
  md.inline.ruler.at(
    "footnote_inline",
    (state, silent) =>
      state.src.startsWith("^[", state.pos) && !isPattern(state.src, state.pos) && readNote(state, silent),
  );

  const gatherNotes = ruleOf(md.core.ruler, "footnote_tail");
  md.core.ruler.at("footnote_tail", (state) => {
    if (!(state.env as { footnotes?: object }).footnotes) return;
    state.tokens = GrowingList.from(state.tokens);
    gatherNotes(state);
    state.tokens = [...state.tokens];
  });
}
