import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { withoutMarkers } from "../../source/shortcodes/markers.ts";
import { headingIds, numberRepeats } from "../heading-ids.ts";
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
  ["blackfriday", (text: string) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-")],
]);

/** Goldmark's typographer makes each of these a node of its own. */
const TYPOGRAPHY = /['"]|---?|\.\.\.|<<|>>/;

export function goldmarkIds(md: MarkdownIt, type: string, hasTypographer: boolean): void {
  const slugOf = SLUGGERS.get(type) ?? github;
  const texts = new WeakMap<Token, string>();
  // Later rules change the text: they put in emoji, dashes and links.
  md.core.ruler.after("inline", "hugo_heading_texts", ({ tokens }) => {
    tokens.forEach((token, index) => {
      if (tokens[index - 1]?.type === "heading_open")
        texts.set(token, plainText(token.children ?? [], hasTypographer));
    });
  });
  headingIds(md, () => numberRepeats((inline) => slugOf(texts.get(inline) ?? "") || "heading"));
}

/** Of a link or of emphasis, Hugo reads only the first of Goldmark's nodes. */
function plainText(tokens: Token[], hasTypographer: boolean): string {
  let [text, depth, isRead] = ["", 0, false];
  for (const [index, token] of tokens.entries()) {
    depth += token.nesting;
    if (depth === 0) isRead = false;
    else if (token.nesting < 0 || /^(?:linkify|autolink)$/.test(token.markup)) isRead = true;
    if (token.nesting !== 0 || isRead) continue;

    const whole = wordsOf(token);
    const isText = token.type.startsWith("text");
    const words = depth > 0 && token.type === "text" ? firstNode(whole, hasTypographer) : whole;
    text += hasTypographer && isText ? words.replace(/---?/g, "—") : words;
    isRead = depth > 0 && (words !== whole || !isText || !tokens[index + 1]?.type.startsWith("text"));
  }
  return withoutMarkers(text).split("\n").at(-1) ?? "";
}

function firstNode(text: string, hasTypographer: boolean): string {
  const start = /^[^_*[]*[_*[]*/.exec(text)?.[0] ?? text;
  return hasTypographer ? (start.split(TYPOGRAPHY)[0] ?? "") : start;
}

function wordsOf({ type, content, markup }: Token): string {
  if (type.endsWith("break")) return "\n";
  // Only named entities are decoded.
  if (type === "text_special" && markup.startsWith("&#")) return markup;
  return /^(?:text|code_inline|math_inline|image)/.test(type) ? content : "";
}
