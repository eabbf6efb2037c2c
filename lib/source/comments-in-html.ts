import type { Code } from "./comment-code.ts";
import { findComments } from "./find-comments.ts";

const CODE_OR_TAG = /<(pre|code|script|style)[\s>].*?(?:<\/\1\s*>|$)|<[a-z][^<>]*>/gis;
const EMPTY_ELEMENTS = /^(?:img|br|hr|source|track|embed|input)$/i;

function codeIn(html: string): Code[] {
  return Array.from(html.matchAll(CODE_OR_TAG), ({ 0: code, index }) => ({
    start: index,
    end: index + code.length,
    isSealed: true,
  }));
}

/** For a page that the site has rendered. The bare tags of a comment stay, so that elements are still closed. */
export function removeCommentsFromHtml(html: string): string {
  if (!html.includes("%%")) return html;
  let result = "";
  let copied = 0;
  for (const { start, end } of findComments(html, codeIn).closed) {
    result += html.slice(copied, start);
    for (const [, slash, name = ""] of html
      .slice(start, end)
      .matchAll(/<(\/?)([a-z][a-z\d-]*)(?:[\s/][^<>]*)?>/gi))
      if (!EMPTY_ELEMENTS.test(name)) result += `<${slash}${name}>`;
    copied = end;
  }
  return result + html.slice(copied);
}
