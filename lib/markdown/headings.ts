import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import anchor from "markdown-it-anchor";
import { escapeHtml } from "../html/escape.ts";
import { TITLE_MARK } from "../source/opening.ts";
import { slug } from "../text/slug.ts";
import { hasRule, visibleText } from "./syntax.ts";

/** Also kramdown's `{: #id }`, but not the shell's `${#name}`. */
const OWN_ID = /(?<![$\\])\{:? ?#([^\s{}]+) ?\}$/;
const ID_IN_HTML = /\sid=["']?([^\s"'<>]+)/gi;

/** Gives each heading a unique id, from `{#own-id}` or its text, and makes it a link to itself. */
export function headings(md: MarkdownIt): void {
  const siteHasAnchors = hasRule(md.core.ruler, "anchor");
  md.core.ruler.after("block", "almanac_title", findTitle);
  md.core.ruler.before("inline", "almanac_own_ids", readOwnIds);
  // A site's own anchor plugin chooses the ids, so that links to them keep working.
  md.core.ruler.push("almanac_ids", assignIds);
  md.core.ruler.push("almanac_title_id", leaveTitleId);
  if (siteHasAnchors) return;

  const wrap = anchor.permalink.headerLink({ class: "heading-link" });
  md.core.ruler.push("almanac_heading_links", (state) => {
    for (const [index, open, inline] of headingsOf(state)) {
      const holdsLink = inline.children?.some(({ type }) =>
        /link_open|footnote_ref|html_inline|wikilink/.test(type),
      );
      if (inline.content && !holdsLink) wrap(open.attrGet("id") ?? "", {}, state, index);
    }
  });
}

function* headingsOf({ tokens }: StateCore): Generator<[number, Token, Token]> {
  for (let index = 0; index < tokens.length; index++) {
    if (tokens[index]!.type === "heading_open") yield [index, tokens[index]!, tokens[index + 1]!];
  }
}

function findTitle({ tokens: [open, inline] }: StateCore): void {
  if (open?.type !== "heading_open" || !inline?.content.startsWith(TITLE_MARK)) return;
  inline.content = inline.content.slice(TITLE_MARK.length);
  open.info = TITLE_MARK;
}

/** The theme shows the title, so links to that heading need only a place to land. */
function leaveTitleId({ tokens, Token }: StateCore): void {
  if (tokens[0]?.info !== TITLE_MARK) return;
  const content = `<div id="${escapeHtml(tokens[0].attrGet("id") ?? "")}"></div>\n`;
  tokens.splice(0, 3, Object.assign(new Token("html_block", "", 0), { content }));
}

function readOwnIds(state: StateCore): void {
  const taken = new Set<string>();
  for (const [, open, inline] of headingsOf(state)) {
    const own = inline.content.endsWith("}") ? OWN_ID.exec(inline.content) : null;
    if (!own?.[1]) continue;
    inline.content = inline.content.slice(0, own.index).trimEnd();
    if (!taken.has(own[1])) open.attrSet("id", own[1]);
    taken.add(own[1]);
  }
}

function assignIds(state: StateCore): void {
  const all = [...headingsOf(state)];
  const taken = new Set([...all.map(([, open]) => open.attrGet("id")), ...idsInHtml(state)]);
  const repeats = new Map<string, number>();
  for (const [, open, inline] of all) {
    if (open.attrGet("id")) continue;
    const base = slug(visibleText(inline).trim()) || "section";
    let id = base;
    while (taken.has(id)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      id = `${base}-${repeats.get(base)}`;
    }
    taken.add(id);
    open.attrSet("id", id);
  }
}

function idsInHtml({ src, tokens }: StateCore): string[] {
  if (!/\sid=/i.test(src)) return [];
  return tokens
    .flatMap((token) => token.children ?? token)
    .filter(({ type }) => type.startsWith("html_"))
    .flatMap(({ content }) => Array.from(content.matchAll(ID_IN_HTML), ([, id]) => id!));
}
