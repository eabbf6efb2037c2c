import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { indentOf, INTERRUPTS, pushAside, textOfLine, type Aside } from "./aside-tokens.ts";

/** The type is bare, or in braces as MyST and Quarto write it. */
const OPENER =
  /^:{3,} *(?:([a-z][\w-]{0,49})(?=$|[\s[{])|\{(?:\.callout-)?([a-z][\w-]{0,49})([^{}]*)\})(.*)/i;
const MARGIN = /^(?:[\s>]|(?:[-*+:]|\d{1,9}[.)])\s)*/;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;

/** Called for an aside that nothing closes, which stays text. */
type OnUnclosed = (env: unknown, line: number) => void;

/** `:::tip` to `:::`. markdown-it-container wants each name declared, and closes at a `:::` in a code block. */
export function colonAsides(md: MarkdownIt, onUnclosed?: OnUnclosed): void {
  const closers = new WeakMap<StateBlock, Map<number, number>>();

  function rule(state: StateBlock, line: number, endLine: number, silent: boolean): boolean {
    const aside = indentOf(state, line) < 4 ? readOpener(textOfLine(state, line)) : undefined;
    if (!aside) return false;
    const pairs = closers.get(state) ?? pairLines(state.src);
    closers.set(state, pairs);
    const end = pairs.get(line);
    if (end === undefined) onUnclosed?.(state.env, line);
    if (end === undefined || end >= endLine) return false;
    if (silent) return true;
    pushAside(state, aside, line, end);
    // In a list item, a line that is not indented ends the content sooner.
    if (state.line >= end) state.line = end + 1;
    return true;
  }
  // After the place where plugins for containers go, so that a site's own come first.
  md.block.ruler.before("lheading", "almanac_colon_aside", rule, INTERRUPTS);
}

function readOpener(text: string): Aside | undefined {
  const match = OPENER.exec(text);
  if (!match) return undefined;
  const type = match[1] ?? match[2] ?? "";
  const rest = match[4]?.trim() ?? "";
  const braces = /\{(?:open|[.#][\w-]|[\w-]+=)[^{}]*\}$/.exec(rest);
  const settings = match[3] ?? braces?.[0] ?? "";
  const label = rest.slice(0, braces?.index).trim();
  const title = /^\[(.*)\]$/.exec(label)?.[1] ?? (label || /\btitle="([^"]*)"/.exec(settings)?.[1]) ?? "";
  if (type.toLowerCase() !== "details") return { type, fold: "", title };
  return { type, fold: /^\{open\b/.test(settings) ? "+" : "-", title };
}

/** The closing line of each opening one, found in one pass so that many unclosed asides cost no more. */
function pairLines(source: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  let fence: string | undefined;
  source.split("\n").forEach((written, line) => {
    const text = written.replace(MARGIN, "").trimEnd();
    const mark = FENCE.exec(text)?.[0];
    if (fence) fence = mark === text && mark.startsWith(fence) ? undefined : fence;
    else if (mark) fence = mark;
    else if (/^:{3,}$/.test(text)) pairs.set(open.pop() ?? -1, line);
    else if (/^:{3,} *[a-z{]/i.test(text)) open.push(line);
  });
  return pairs;
}
