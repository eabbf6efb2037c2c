import MarkdownIt from "markdown-it";
import deflist from "markdown-it-deflist";
import footnote from "markdown-it-footnote";
import type StateBlock from "markdown-it/lib/rules_block/state_block.mjs";
import type Token from "markdown-it/lib/token.mjs";
import { colonAsides } from "./colon-asides.ts";
import { indentedAsides } from "./indented-asides.ts";
import { finderIn, type Finder, type Range } from "./ranges.ts";
import { verbatimCloser } from "./tags/syntax.ts";

/** Whole lines of a body, less the last line break. */
export interface Block extends Range {
  kind: "code" | "html" | "prose";
}

const KINDS = new Map<string, Block["kind"]>([
  ["fence", "code"],
  ["code_block", "code"],
  ["html_block", "html"],
  ["inline", "prose"],
  ["tr_open", "prose"],
]);

/** Steps over `{% highlight %}` and its like, so that backticks inside one open no fence. */
function verbatimTag(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
  const start = (state.bMarks[line] ?? 0) + (state.tShift[line] ?? 0);
  if (state.src[start] !== "{" || (state.sCount[line] ?? 0) - state.blkIndent >= 4) return false;
  const closer = verbatimCloser(state.src.slice(start, state.eMarks[line]));
  const end = closer && (state.env as { find: Finder }).find(closer, start)?.end;
  if (end === undefined || end <= (state.eMarks[line] ?? 0) || end > (state.eMarks[endLine - 1] ?? 0))
    return false;
  if (silent) return true;
  let last = line;
  while ((state.eMarks[last] ?? end) < end) last++;
  state.line = last + 1;
  return true;
}

// The plugins are on because their indented paragraphs would pass for code. Reference definitions hold no code.
const parser = new MarkdownIt({ html: true }).use(footnote).disable("reference");
parser.use(deflist).use(indentedAsides).use(colonAsides);
parser.block.ruler.before("table", "verbatim_tag", verbatimTag, { alt: ["paragraph"] });

/** A long list or table makes several tokens a line. Those of no use here are dropped as they come. */
parser.block.State = class extends parser.block.State {
  override push(...token: Parameters<StateBlock["push"]>): Token {
    const last = this.tokens.at(-1);
    if (last && !(last.map && KINDS.has(last.type))) this.tokens.pop();
    return super.push(...token);
  }
};

/** The blocks that hold text, in order, as Markdown's own block parser sees them. */
export function findBlocks(markdown: string): Block[] {
  // An `endraw` straight after a closing fence is gone by the time the page is rendered.
  const text = markdown.replace(/(?<=```|~~~)\{%-? ?endraw ?-?%\}$/gm, (tag) => " ".repeat(tag.length));
  const tokens: Token[] = [];
  parser.block.parse(text.replaceAll("\r\n", " \n"), parser, { find: finderIn(text) }, tokens);

  const lineStarts = [0];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) lineStarts.push(at + 1);
  const blocks: Block[] = [];
  for (const { type, map } of tokens) {
    const kind = KINDS.get(type);
    if (!kind || !map) continue;
    // The term of a definition list claims to have no lines.
    const endLine = Math.max(map[1], map[0] + 1);
    const [start = 0, next = text.length + 1] = [lineStarts[map[0]], lineStarts[endLine]];
    if (start >= (blocks.at(-1)?.end ?? 0)) blocks.push({ kind, start, end: next - 1 });
  }
  return blocks;
}
