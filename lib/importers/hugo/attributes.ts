import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";

const ATTRIBUTE = /([.#])([^\s{}.#,"=][^\s{},"=]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s{},"']+))/giy;

/** The attributes of `{.wide #top title="a"}`. Undefined for any other text. */
function parse(text: string): [name: string, value: string][] | undefined {
  if (!text.startsWith("{") || !text.endsWith("}")) return undefined;
  const attributes: [string, string][] = [];
  for (let at = 1; at < text.length - 1; at++) {
    if (/[\s,]/.test(text.charAt(at))) continue;
    ATTRIBUTE.lastIndex = at;
    const match = ATTRIBUTE.exec(text);
    if (!match) return undefined;
    const [, sign, word, name = sign === "." ? "class" : "id", ...values] = match;
    attributes.push([name, word ?? values.join("")]);
    at = ATTRIBUTE.lastIndex - 1;
  }
  return attributes.length > 0 ? attributes : undefined;
}

/** Hugo leaves out event handlers too. */
function apply(token: Token, attributes: [string, string][]): void {
  for (const [name, value] of attributes) {
    if (name === "class") token.attrJoin(name, value);
    else if (!/^on/i.test(name)) token.attrSet(name, value);
  }
}

/** `## Heading {.wide #top}` */
export function headingAttributes(md: MarkdownIt): void {
  md.core.ruler.before("almanac_own_ids", "hugo_heading_attributes", ({ tokens }) => {
    tokens.forEach((open, index) => {
      const inline = tokens[index + 1];
      if (open.type !== "heading_open" || !inline) return;
      const start = inline.content.lastIndexOf("{");
      const attributes = /[$\\]/.test(inline.content.charAt(start - 1))
        ? undefined
        : parse(inline.content.slice(start));
      if (!attributes) return;
      apply(open, attributes);
      inline.content = inline.content
        .slice(0, start)
        .replace(/ #+ *$/, "")
        .trimEnd();
    });
  });
}

/** The same on the line below a paragraph, a list, a quote or a table. */
export function blockAttributes(md: MarkdownIt): void {
  md.block.ruler.before(
    "table",
    "hugo_block_attributes",
    (state, line, _end, silent) => {
      const start = state.bMarks[line]! + state.tShift[line]!;
      if (state.src[start] !== "{" || state.sCount[line]! - state.blkIndent >= 4) return false;
      const attributes = parse(state.src.slice(start, state.eMarks[line]).trimEnd());
      if (!attributes || silent) return Boolean(attributes);
      const block = state.tokens.findLast(({ level, nesting }) => level <= state.level && nesting >= 0);
      if (block?.level === state.level && !state.isEmpty(line - 1)) apply(block, attributes);
      state.line = line + 1;
      return true;
    },
    { alt: ["paragraph", "blockquote", "list"] },
  );
}
