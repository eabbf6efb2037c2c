import MarkdownIt from "markdown-it";
import { decodeEntities, escapeText } from "../text/entities.ts";

type Token = ReturnType<MarkdownIt["parseInline"]>[number];

const MAX_MARKED_UP = 2000;
/** The elements that a title may hold. In front matter, a tag with attributes is text. */
const ELEMENTS = new Set(["code", "em", "strong", "i", "cite", "kbd", "sub", "sup"]);
/** In a heading, these stand alone. */
const EMPTY_ELEMENT = /^<(?:[!?]|(?:br|wbr)\b|[a-z][^\s>]*\s[^=]*=)|\/>$/i;
/** Scripts without spaces have no letter case, and mark up text in the middle of a run of letters. */
const ENDS_IN_WORD = /[\p{Ll}\p{Lu}\p{N}\\]$/u;
const STARTS_IN_WORD = /^[\p{Ll}\p{Lu}\p{N}]/u;

const headings = new MarkdownIt({ html: true });
/** Front matter is not Markdown, so its brackets and backslashes mean nothing. */
const values = new MarkdownIt("zero", { html: true }).enable([
  "backticks",
  "emphasis",
  "entity",
  "html_inline",
]);

export class Title {
  readonly text: string;
  readonly html: string;
  /** What the `:title` of a permalink is made from. It does not depend on how markup is shown. */
  readonly name: string;

  constructor(text: string, html: string, name: string) {
    this.text = oneLine(text);
    this.html = oneLine(html);
    this.name = oneLine(name);
  }
}

function oneLine(text: string): string {
  return text.replace(/[ \t\r\n]+/g, " ").trim();
}

export function titleFromValue(value: string): Title {
  if (value.length > MAX_MARKED_UP || !/[`*_<]/.test(value)) {
    const text = decodeEntities(value);
    return new Title(text, escapeText(text), value);
  }
  const { text, html } = render(values.parseInline(value, {})[0]?.children ?? [], false);
  return new Title(text, html, value);
}

export function titleFromHeading(heading: string): Title {
  const inline = heading.trim().replace(/\{:? ?#[^{}]*\}$/, "");
  if (!/[\\`*_~[<&]/.test(inline)) return new Title(inline, escapeText(inline), inline);

  const tokens = headings.parseInline(inline, {})[0]?.children ?? [];
  for (const token of tokens.filter(({ type }) => type === "text")) {
    token.content = token.content.replace(/\[\[(?:[^[\]|]*\|)?([^[\]]+)\]\]|\[\^[^[\]]+\]/g, "$1");
  }
  const name = tokens.map(wordsOf).join("");
  if (name.trim() !== "") {
    const { text, html } = render(tokens, true);
    return new Title(text, html, name);
  }
  // Badges beside a name are no part of it, but a logo alone is the name.
  const alt = tokens.find(({ type }) => type === "image")?.content ?? "";
  return new Title(alt, escapeText(alt), alt);
}

function wordsOf({ type, content }: Token): string {
  if (type === "html_inline") return /^<br\b/i.test(content) ? " " : "";
  return type === "text" || type === "code_inline" ? content : "";
}

function render(tokens: Token[], isHeading: boolean): { text: string; html: string } {
  const tags = tagsOf(tokens, isHeading);
  let [text, html] = ["", ""];
  for (const token of tokens) {
    const isCode = token.type === "code_inline" && (isHeading || !ENDS_IN_WORD.test(text.slice(-2)));
    const words = tags.has(token) ? "" : isCode ? token.content : literal(token, isHeading);
    text += words;
    html += tags.get(token) ?? (isCode ? `<code>${escapeText(words)}</code>` : escapeText(words));
  }
  return { text, html };
}

/** What a token that is no markup reads as. */
function literal(token: Token, isHeading: boolean): string {
  const { type, content, markup } = token;
  if (type === "code_inline") return markup + content + markup;
  if (isEmphasis(token)) return markup;
  if (type !== "html_inline") return wordsOf(token);
  return isHeading && EMPTY_ELEMENT.test(content) ? wordsOf(token) : content;
}

function isEmphasis({ tag }: Token): boolean {
  return tag === "em" || tag === "strong";
}

/** The HTML for each token that opens or closes an element. Only pairs count, so the result is well-formed. */
function tagsOf(tokens: Token[], isHeading: boolean): Map<Token, string> {
  const tags = new Map<Token, string>();
  const open: { name: string; token: Token; at: number }[] = [];
  for (const [at, token] of tokens.entries()) {
    const tag = token.type === "html_inline" ? /^<(\/?)([\w-]+)/.exec(token.content) : null;
    if (!tag && !isEmphasis(token)) continue;
    const name = tag?.[2]?.toLowerCase() ?? token.markup;
    if (tag ? tag[1] === "" : token.nesting === 1) {
      open.push({ name, token, at });
      continue;
    }
    const depth = open.findLastIndex((opener) => opener.name === name);
    const [opener] = depth < 0 ? [] : open.splice(depth);
    if (!opener) continue;

    const inside = tokens.slice(opener.at + 1, at);
    const words = inside.map(({ content }) => content).join("");
    const element = tag ? name : token.tag;
    const isMarkup = tag
      ? isHeading ||
        (ELEMENTS.has(name) && !/\s/.test(opener.token.content) && words !== "" && !/^ .* $/.test(words))
      : !open.some((outer) => outer.name === "code") &&
        isMeantAsEmphasis(name, words, isHeading ? [] : [tokens[opener.at - 1], tokens[at + 1]]);
    if (!isMarkup) continue;
    tags.set(opener.token, ELEMENTS.has(element) ? `<${element}>` : "");
    tags.set(token, ELEMENTS.has(element) ? `</${element}>` : "");
  }
  return tags;
}

/** `__init__` is a name, `2*3*4` a sum, and the stars of `*.js, *.*` are wildcards. */
function isMeantAsEmphasis(markup: string, words: string, [before, after]: (Token | undefined)[]): boolean {
  if (markup === "__" && /^\w+$/.test(words)) return false;
  if (/^[.,/]|\/$/.test(words) && !words.startsWith("...")) return false;
  return !ENDS_IN_WORD.test(before?.content ?? "") && !STARTS_IN_WORD.test(after?.content ?? "");
}
