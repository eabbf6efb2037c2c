import type MarkdownIt from "markdown-it";
import type { StateBlock, StateInline } from "markdown-it";
import { readAttributes } from "./attributes.ts";
import { definitionsOf, indentOf, INTERRUPTS, lineAt, startOf } from "./state.ts";

const START = /\{::(comment|nomarkdown|options)(?:\s([^}]{0,2000}?))?(\/)?\}/y;

interface Extension {
  name: string;
  attributes: string;
  body: string;
  end: number;
}

type State = StateBlock | StateInline;

/** The names that a text never closes, so that it is searched once for each. */
const unclosed = new WeakMap<State, Set<string>>();

/** `{::comment}`, `{::nomarkdown}` and `{::options}`. */
export function extensions(md: MarkdownIt): void {
  md.block.ruler.before("table", "kramdown_extension", readBlock, INTERRUPTS);
  md.inline.ruler.after("text", "kramdown_extension", (state, silent) => {
    const extension = extensionAt(state, state.pos);
    if (!extension || extension.end > state.posMax) return false;
    if (!silent) run(state, extension, "html_inline");
    state.pos = extension.end;
    return true;
  });
}

function extensionAt(state: State, start: number): Extension | undefined {
  START.lastIndex = start;
  const [tag, name = "", attributes = "", isEmpty] = START.exec(state.src) ?? [];
  if (!tag || unclosed.get(state)?.has(name)) return undefined;
  const bodyStart = start + tag.length;
  if (isEmpty) return { name, attributes, body: "", end: bodyStart };

  const stop = new RegExp(String.raw`\{:/(?:${name})?\}`, "g");
  stop.lastIndex = bodyStart;
  const found = stop.exec(state.src);
  if (found) return { name, attributes, body: state.src.slice(bodyStart, found.index), end: stop.lastIndex };
  unclosed.set(state, (unclosed.get(state) ?? new Set<string>()).add(name));
  return undefined;
}

function readBlock(state: StateBlock, first: number, endLine: number, silent: boolean): boolean {
  const extension = indentOf(state, first) < 4 && extensionAt(state, startOf(state, first));
  if (!extension) return false;
  let last = first;
  while (last < endLine && (state.eMarks[last] ?? Infinity) < extension.end) last++;
  const after = state.src.slice(extension.end, state.eMarks[last]).trim();
  const isInParagraph =
    last === first ? silent || after !== "" : !lineAt(state, first).endsWith("}") && after !== "";
  if (last >= endLine || isInParagraph) return false;
  if (silent) return true;

  // The source still has the marks of the quote or the list that holds the block.
  const isOnOwnLines =
    last > first && extension.body.startsWith("\n") && lineAt(state, last).startsWith("{:/");
  const body = isOnOwnLines ? state.getLines(first + 1, last, state.blkIndent, true) : extension.body;
  run(state, { ...extension, body }, "html_block");
  if (after) Object.assign(state.push("inline", "", 0), { content: after, children: [] });
  state.line = last + 1;
  return true;
}

function run(state: State, { name, attributes, body }: Extension, type: string): void {
  const given = new Map(readAttributes(attributes));
  if (name === "options") for (const [key, value] of given) definitionsOf(state).options.set(key, value);
  if (name === "nomarkdown" && /\bhtml\b/.test(given.get("type") ?? "html"))
    state.push(type, "", 0).content = body;
}
