import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { withoutMarkers } from "../../../source/shortcodes/markers.ts";
import { isInHtml } from "./html-blocks.ts";
import { definitionsOf, indentOf, lineAt } from "./state.ts";

type Count = (slug: string) => string;

/** Within an HTML element, the GFM parser leaves a heading to kramdown's own rule. */
export function gfmIds(md: MarkdownIt, autoIds: boolean): void {
  assignIds(md, autoIds, () => {
    const [outside, inside] = [counter(), counter()];
    return (inline) =>
      isInHtml(inline) ? inside(asciiSlug(plainText(inline))) : outside(gfmSlug(plainText(inline)));
  });
}

/** These come from the heading's source, with its markup. */
export function kramdownIds(md: MarkdownIt, autoIds: boolean): void {
  assignIds(md, autoIds, () => {
    const count = counter();
    return ({ content }) => count(asciiSlug(withoutMarkers(content)));
  });
}

function assignIds(md: MarkdownIt, autoIds: boolean, createSlugger: () => (inline: Token) => string): void {
  md.core.ruler.before("almanac_ids", "kramdown_ids", (state) => {
    const { options } = definitionsOf(state);
    if (options.has("auto_ids") ? options.get("auto_ids") === "false" : !autoIds) return;
    const idOf = createSlugger();
    const taken = new Set(state.tokens.map((token) => token.attrGet("id")));
    state.tokens.forEach((open, index) => {
      const inline = state.tokens[index + 1];
      if (open.type !== "heading_open" || !inline || open.attrGet("id")) return;
      const id = (options.get("auto_id_prefix") ?? "") + idOf(inline);
      // kramdown may give an id twice. Almanac then finds a free one.
      if (id && !taken.has(id)) open.attrSet("id", id);
      taken.add(id);
    });
  });
}

function counter(): Count {
  const counts = new Map<string, number>();
  return (slug) => {
    const count = counts.get(slug) ?? 0;
    counts.set(slug, count + 1);
    return count === 0 ? slug : `${slug}-${count}`;
  };
}

function plainText({ children }: Token): string {
  const words = (children ?? []).map(({ type, content, markup }) => {
    // kramdown has made these into dashes and guillemets, which no id keeps.
    if (type === "text") return content.replace(/---?/g, "—").replace(/<< | >>/g, "\u00A0");
    if (type === "emoji") return markup;
    return /^(?:code_inline|math_inline|wikilink)$/.test(type) ? content : "";
  });
  return withoutMarkers(words.join(""));
}

function gfmSlug(text: string): string {
  // Letter by letter, because Ruby knows no final sigma.
  return Array.from(text, (letter) => letter.toLowerCase())
    .join("")
    .replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} \t-]/gu, "")
    .replace(/[ \t]/g, "-");
}

function asciiSlug(text: string): string {
  const kept = text.replace(/^[^a-z]+|[^a-z\d -]/gi, "");
  return kept.replaceAll(" ", "-").toLowerCase() || "section";
}

/** `#Heading`, with no space, and `## Heading##`. */
export function unspacedHeadings(md: MarkdownIt): void {
  md.block.ruler.before("heading", "kramdown_heading", (state, line, _end, silent) => {
    const [, marks, text = ""] = /^(#{1,6})(.*)$/.exec(lineAt(state, line)) ?? [];
    const content = text.replace(/(?<![\\#])#+$/, "").trim();
    if (!marks || !content || indentOf(state, line) > 0) return false;
    if (silent) return true;
    state.line = line + 1;
    const [tag, map] = [`h${marks.length}`, [line, state.line]];
    Object.assign(state.push("heading_open", tag, 1), { markup: marks, map });
    Object.assign(state.push("inline", "", 0), { content, map, children: [] });
    state.push("heading_close", tag, -1);
    return true;
  });
}
