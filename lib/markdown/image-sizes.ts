import type MarkdownIt from "markdown-it";
import type { StateInline, Token } from "markdown-it";
import { hasRule } from "./syntax.ts";

const TITLE = String.raw`(?: +(?:"([^"\n]{0,500})"|'([^'\n]{0,500})'))?`;
const AFTER_PATH = new RegExp(String.raw`${TITLE} +=(?=x?\d)(\d+%?)?(?:x(\d+%?)?)?${TITLE} *\)`, "y");
const IN_BRACES = /\{:? *((?:[.#][\w-]+ *|[a-z]+=(?:"[^"\n]*"|'[^'\n]*'|[\w.%]+) *){1,8})\}/y;
const SETTING = /([.#])([\w-]+)|([a-z]+)=(?:"([^"]*)"|'([^']*)'|([\w.%]+))/g;
/** With a space before the bar, as in "Report | 2024", it is a caption. */
const IN_ALT = /(?<! )\|(\d{1,4})(?:x(\d{1,4}))?$/;
const LENGTH = /^(\d+(?:\.\d+)?)(px|%|r?em|ch|vw|vh|cm|mm|in|pt)?$/;

/** `![a](p.png =100x50)`, Pandoc's `![a](p.png){width=50%}` and Obsidian's `![a|100](p.png)`. */
export function imageSizes(md: MarkdownIt, { sanitize }: { sanitize: boolean }): void {
  function setSize(image: Token, side: string, value = ""): void {
    const [, number, unit = "px"] = LENGTH.exec(value) ?? [];
    if (!number) return;
    if (unit === "px") image.attrSet(side, number);
    // Browsers take a percentage in the attribute too, and the sanitizer removes styles.
    else if (unit === "%" && sanitize) image.attrSet(side, value);
    else image.attrJoin("style", `${side}:${value};`);
  }

  // Last, so that it gets only what neither markdown-it nor a site's plugin could read.
  md.inline.ruler.push("almanac_sized_image", (state, silent) => {
    const found = state.src.startsWith("![", state.pos) ? findSizedImage(state) : undefined;
    if (!found) return false;
    if (!silent) {
      const children: Token[] = [];
      md.inline.parse(found.alt, md, state.env, children);
      const image = Object.assign(state.push("image", "img", 0), { content: found.alt, children });
      image.attrSet("src", found.src);
      image.attrSet("alt", "");
      if (found.title) image.attrSet("title", md.utils.unescapeAll(found.title));
      setSize(image, "width", found.width);
      setSize(image, "height", found.height);
    }
    state.pos = found.end;
    return true;
  });

  const siteReadsBraces = hasRule(md.core.ruler, "curly_attributes");
  md.inline.ruler.push("almanac_image_braces", (state, silent) => {
    const image = state.tokens.at(-1);
    if (silent || siteReadsBraces || image?.type !== "image" || state.pending !== "") return false;
    IN_BRACES.lastIndex = state.pos;
    const list = IN_BRACES.exec(state.src)?.[1];
    if (!list || !/\b(?:width|height)=/.test(list) || IN_BRACES.lastIndex > state.posMax) return false;
    for (const [, sign, word = "", name = "", ...values] of list.matchAll(SETTING)) {
      const value = values.join("");
      if (sign === ".") image.attrJoin("class", word);
      else if (sign === "#") image.attrSet("id", word);
      else if (name === "width" || name === "height") setSize(image, name, value);
      else image.attrSet(name, value);
    }
    state.pos = IN_BRACES.lastIndex;
    return true;
  });

  md.core.ruler.after("inline", "almanac_alt_sizes", ({ tokens }) => {
    for (const { children } of tokens) {
      for (const image of children ?? []) {
        const alt = image.type === "image" ? image.children?.at(-1) : undefined;
        const size = alt?.type === "text" ? IN_ALT.exec(alt.content) : null;
        if (!alt || !size) continue;
        alt.content = alt.content.slice(0, size.index);
        setSize(image, "width", size[1]);
        setSize(image, "height", size[2]);
      }
    }
  });
}

interface SizedImage {
  alt: string;
  src: string;
  title: string | undefined;
  width: string | undefined;
  height: string | undefined;
  end: number;
}

function findSizedImage(state: StateInline): SizedImage | undefined {
  const { md, src: text, pos, posMax } = state;
  const labelEnd = md.helpers.parseLinkLabel(state, pos + 1, false);
  if (labelEnd < 0 || text[labelEnd + 1] !== "(") return undefined;
  const path = md.helpers.parseLinkDestination(text, labelEnd + 2, posMax);
  AFTER_PATH.lastIndex = path.pos;
  const match = path.ok ? AFTER_PATH.exec(text) : null;
  const end = AFTER_PATH.lastIndex;
  if (!match || end > posMax) return undefined;
  const src = md.normalizeLink(path.str);
  const title = match[1] ?? match[2] ?? match[5] ?? match[6];
  const alt = text.slice(pos + 2, labelEnd);
  return md.validateLink(src) ? { alt, src, title, width: match[3], height: match[4], end } : undefined;
}
