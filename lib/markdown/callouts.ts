import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { admonitions } from "./admonitions.ts";
import { contextOf, hasRule } from "./syntax.ts";

/** `[!type|metadata]`, a sign to fold, and a title. `[![badge](…)](…)` and `[!text](…)` are links. */
const MARK = /^\[!([\p{L}\p{N}_ -]{1,50})(?:\|[^\]\n]{0,100})?\](?![([])([+-]?)([^\n]*)\n?/u;

/**
 * GitHub's and Obsidian's `> [!note]`. The title is a token like any other, so it may hold links and footnotes.
 * markdown-it-obsidian-callouts takes a quoted badge for a callout, and its folded form is not valid HTML.
 */
export function callouts(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "obsidian-callouts")) return;
  md.use(admonitions);
  // Last before `inline`, so that a site's own plugin for alerts comes first.
  md.core.ruler.before("inline", "almanac_callouts", (state) => {
    const tokens: Token[] = [];
    const quotes: Token[] = [];
    for (let index = 0; index < state.tokens.length; index++) {
      const token = state.tokens[index]!;
      tokens.push(token);
      if (token.type === "blockquote_close") closeLike(token, quotes.pop());
      if (token.type !== "blockquote_open") continue;
      quotes.push(token);

      const [paragraph, inline] = state.tokens.slice(index + 1, index + 3);
      const mark = paragraph?.type === "paragraph_open" ? MARK.exec(inline!.content) : null;
      if (!mark) continue;
      tokens.push(...openCallout(state, token, mark));
      inline!.content = inline!.content.slice(mark[0].length);
      // A title on a line of its own leaves an empty paragraph behind.
      if (inline!.content === "") index += 3;
    }
    state.tokens = tokens;
  });
}

/** Turns a quote's opening token into a callout's, and gives the tokens of its title. */
function openCallout(state: StateCore, open: Token, [, name = "", fold, written = ""]: string[]): Token[] {
  const type = name.trim().toLowerCase();
  open.type = "almanac_callout_open";
  open.tag = fold ? "details" : "div";
  open.attrJoin("class", "callout");
  open.attrSet("data-callout", type);
  if (fold === "+") open.attrSet("open", "");

  const usual = contextOf(state.env).word(`callout.${type}`) ?? type.charAt(0).toUpperCase() + type.slice(1);
  const tag = fold ? "summary" : "p";
  const block = { block: true, level: open.level + 1, map: open.map };
  return [
    Object.assign(new state.Token("almanac_title_open", tag, 1), block, {
      attrs: [["class", "callout-title"]],
    }),
    Object.assign(new state.Token("inline", "", 0), block, {
      content: written.trim() || usual,
      children: [],
    }),
    Object.assign(new state.Token("almanac_title_close", tag, -1), block),
  ];
}

function closeLike(close: Token, open: Token | undefined): void {
  if (open?.type !== "almanac_callout_open") return;
  close.type = "almanac_callout_close";
  close.tag = open.tag;
}
