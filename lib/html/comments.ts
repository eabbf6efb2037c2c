// Tags and raw-text elements are matched only to be stepped over.
const COMMENT_OR_TAG =
  /(<!--(?:-?>|.*?(?:--!?>|$)))|<(script|style|textarea)[\s>].*?(?:<\/\2|$)|<[a-z](?:[^>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*/gis;
const COMMENT_OR_SPAN = /`[^`]*`| ?(<!--(?!\s*more\s*-->).*?(?:-->|$))/gs;

/** HTML without its comments. Every other byte stays as it is. */
export function withoutComments(html: string): string {
  if (!html.includes("<!--")) return html;
  return html.replace(COMMENT_OR_TAG, (whole, comment?: string) => (comment ? "" : whole));
}

/** The same for plain text, which may speak of `<!--more-->`, of a lone `<!--`, or of a comment in backticks. */
export function textWithoutComments(text: string): string {
  if (!text.includes("<!--")) return text;
  return text
    .replace(COMMENT_OR_SPAN, (whole, comment?: string) => (comment?.endsWith("-->") ? "" : whole))
    .trim();
}
