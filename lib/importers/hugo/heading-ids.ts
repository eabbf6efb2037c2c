import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { withoutMarkers } from "../../source/shortcodes/markers.ts";
import { recordAt, textAt, type Data } from "../data.ts";
import { headingIds, numberRepeats } from "../heading-ids.ts";
import { hasTypographer } from "./options.ts";
import { withoutAccents } from "./paths.ts";

const github = (text: string): string =>
  text
    .trim()
    .replace(/[^\p{L}\p{Nd}_ -]/gu, "")
    .replaceAll(" ", "-")
    .replace(/\p{Lu}/gu, lowerCase);

/** Letter by letter as in Go, so that a last "Σ" is "σ" and "İ" is "i". */
const lowerCase = (letter: string): string => [...letter.toLowerCase()][0] ?? letter;

/** By the setting `autoHeadingIDType`. */
const SLUGGERS = new Map([
  ["github-ascii", (text: string) => github(withoutAccents(text)).replace(/[^\w-]/g, "")],
  [
    "blackfriday",
    (text: string) => (text.replace(/\p{Lu}/gu, lowerCase).match(/[\p{L}\p{N}]+/gu) ?? []).join("-"),
  ],
]);

/** Goldmark's typographer makes each of these a node of its own. */
const TYPOGRAPHY = /['"]|---?|\.\.\.|<<|>>/;

const withoutDashes = (text: string): string => text.replace(/---?/g, "—");

function sluggerOf(settings: Data): (text: string) => string {
  const parser = recordAt(settings, "markup.goldmark.parser");
  const type =
    textAt(parser, "autoidtype") ??
    textAt(parser, "autoheadingidtype") ??
    textAt(settings, "markup.defaultmarkdownhandler");
  return (text) => (SLUGGERS.get(type?.toLowerCase() ?? "") ?? github)(text) || "heading";
}

export function goldmarkIds(md: MarkdownIt, settings: Data): void {
  const slugOf = sluggerOf(settings);
  const texts = new WeakMap<Token, string>();
  // Later rules change the text: they put in emoji, dashes and links.
  md.core.ruler.after("inline", "hugo_heading_texts", ({ tokens }) => {
    tokens.forEach((token, index) => {
      if (tokens[index - 1]?.type === "heading_open")
        texts.set(token, plainText(token.children ?? [], hasTypographer(settings)));
    });
  });
  headingIds(md, () => numberRepeats((inline) => slugOf(texts.get(inline) ?? "")));
}

/** Of a link or of emphasis, Hugo reads only the first of Goldmark's nodes. */
function plainText(tokens: Token[], isTypeset: boolean): string {
  let [text, depth, isRead] = ["", 0, false];
  for (const [index, token] of tokens.entries()) {
    depth += token.nesting;
    if (depth === 0) isRead = false;
    else if (token.nesting < 0 || /^(?:linkify|autolink)$/.test(token.markup)) isRead = true;
    if (token.nesting !== 0 || isRead || (token.type === "text" && token.content === "")) continue;

    const whole = wordsOf(token);
    const isText = token.type.startsWith("text");
    const words = depth > 0 && token.type === "text" ? firstNode(whole, isTypeset) : whole;
    text += isTypeset && isText ? withoutDashes(words) : words;
    isRead = depth > 0 && (words !== whole || !isText || !tokens[index + 1]?.type.startsWith("text"));
  }
  return withoutMarkers(text).split("\n").at(-1) ?? "";
}

function firstNode(text: string, isTypeset: boolean): string {
  const start = /^[^_*[]*[_*[]*/.exec(text)?.[0] ?? text;
  return isTypeset ? (start.split(TYPOGRAPHY)[0] ?? "") : start;
}

function wordsOf({ type, content, markup }: Token): string {
  if (type.endsWith("break")) return "\n";
  // Only named entities are decoded.
  if (type === "text_special" && markup.startsWith("&#")) return markup;
  return /^(?:text|code_inline|math_inline|image)/.test(type) ? content : "";
}
