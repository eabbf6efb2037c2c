import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { hasRule } from "./syntax.ts";

const ATTRIBUTE = /([.#])([\w-]+)(?![\w-])|(?<![\w-])([a-z][\w-]*)=(?:"([^"\n]*)"|'([^'\n]*)')/g;
/** Only classes, ids and quoted values, so that Clojure's `{:a 1}` stays text. */
const LIST = new RegExp(String.raw`\{: ?(?:(?:${ATTRIBUTE.source}) *){1,20}\}`, "y");

/** Jekyll's `{: .note}` and `{:target="_blank"}` become attributes, and its `{:toc}` the contents list. */
export function kramdown(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "curly_attributes")) return;
  md.inline.ruler.push("almanac_attributes", (state, silent) => {
    if (!state.src.startsWith("{:", state.pos)) return false;
    LIST.lastIndex = state.pos;
    const list = LIST.exec(state.src)?.[0];
    if (!list || LIST.lastIndex > state.posMax) return false;
    if (!silent) state.push("almanac_attributes", "", 0).content = list;
    state.pos += list.length;
    return true;
  });
  md.renderer.rules.almanac_attributes = () => "";
  md.core.ruler.after("inline", "almanac_attributes", (state) => {
    if (state.src.includes("{:")) applyLists(state);
  });
}

function applyLists(state: StateCore): void {
  const { tokens } = state;
  const kept: Token[] = [];
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index]!;
    if (isContentsList(tokens, index)) {
      kept.push(new state.Token("tocBody", "", 0));
      index += 6;
      continue;
    }
    kept.push(token);
    if (!token.children) continue;
    const open = tokens[index - 1]!;
    applyInside(token.children, open);
    // On a line of its own below a heading or a rule, it would leave an empty paragraph.
    const isAlone = token.children.length === 1 && token.children[0]!.type === "almanac_attributes";
    if (isAlone && open.type === "paragraph_open") open.hidden = tokens[index + 1]!.hidden = true;
  }
  state.tokens = kept;
}

/** A list of one item, with `{:toc}` as its last line. */
function isContentsList(tokens: Token[], index: number): boolean {
  return (
    tokens[index]!.type.endsWith("_list_open") &&
    /\n\{: ?toc(?: [^\n]*)?\}$/.test(tokens[index + 3]?.content ?? "") &&
    Boolean(tokens[index + 6]?.type.endsWith("_list_close"))
  );
}

/** A list belongs to the element that it touches, else to its block. */
function applyInside(children: Token[], block: Token): void {
  const open: Token[] = [];
  let touched: Token | undefined;
  for (const child of children) {
    if (child.type === "almanac_attributes") setAttributes(touched ?? block, child.content);
    else if (child.nesting === -1) touched = open.pop();
    else touched = /^(?:image|code_inline)$/.test(child.type) ? child : undefined;
    if (child.nesting === 1) open.push(child);
  }
}

function setAttributes(token: Token, list: string): void {
  for (const [, sign, word = "", name = "", doubleQuoted, singleQuoted = ""] of list.matchAll(ATTRIBUTE)) {
    if (sign === ".") token.attrJoin("class", word);
    else if (sign === "#") token.attrSet("id", word);
    else token.attrSet(name, doubleQuoted ?? singleQuoted);
  }
}
