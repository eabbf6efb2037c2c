import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { indentOf, INTERRUPTS, pushAside, textOfLine } from "./aside-tokens.ts";

const OPENER = /^(!!!|\?\?\?\+?) ?([a-z][\w-]{0,49})(?: inline(?: end)?)?(?: (.*))?$/i;
/** After any further classes. */
const QUOTED = /^(?:[\w-]+ ){0,5}"(.*)"$/;
const INDENT = 4;

/** MkDocs' `!!! note "Title"` above indented text. `???` is closed at first, and `???+` open. */
export function indentedAsides(md: MarkdownIt): void {
  md.block.ruler.before("lheading", "almanac_indented_aside", readAside, INTERRUPTS);
}

function readAside(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const match = indentOf(state, line) < INDENT ? OPENER.exec(textOfLine(state, line).trimEnd()) : null;
  if (!match) return false;
  const [, sign, type = "", rest = ""] = match;
  let end = state.skipEmptyLines(line + 1);
  const hasContent = end < endLine && indentOf(state, end) >= INDENT;
  // "!!! what a day" is a sentence.
  if (!hasContent && !/^".+"$/.test(rest)) return false;
  if (silent) return true;

  while (end < endLine && (state.isEmpty(end) || indentOf(state, end) >= INDENT)) end++;
  end = Math.min(end, endLine);
  const fold = sign === "!!!" ? "" : sign === "???" ? "-" : "+";
  state.blkIndent += INDENT;
  pushAside(state, { type, fold, title: QUOTED.exec(rest.trim())?.[1] ?? rest }, line, end);
  state.blkIndent -= INDENT;
  state.line = end;
  return true;
}
