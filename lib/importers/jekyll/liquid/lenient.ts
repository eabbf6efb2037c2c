import { finderIn } from "../../../source/ranges.ts";
import { END_RAW } from "../../../source/tags/syntax.ts";

/** Stands for a brace that Liquid must not read. Unicode keeps this code point for such use. */
const BRACE = "\uFDD0";
const TAG_END = /%\}/g;
const OUTPUT_END = /\}\}/g;
const NAMED_TAG = /^\{%-?\s*[a-z_#]/i;
const RAW = /^\{%-?\s*raw\s*-?%\}$/;
const TAKES_EXPRESSION = /^\{%-?\s*(?:if|unless|elsif|case|when|for|assign)\s/;
/** Its quotes are in pairs. */
const PLAIN_OUTPUT = /^\{\{(?:[^"'{]|"[^"]*"|'[^']*')*$/;

export const withBraces = (text: string): string => text.replaceAll(BRACE, "{");

/**
 * LiquidJS gives up on a whole text over one unclosed tag, so such a tag is hidden from it, as are Almanac's own
 * shortcodes. The text keeps its length, and `withBraces` brings them back.
 */
export function madeReadable(
  text: string,
  report: (offset: number, written: string, reason: string) => void,
): string {
  const find = finderIn(text);
  let [result, copied] = ["", 0];
  for (const { index: start } of text.matchAll(/\{(?=[{%])/g)) {
    if (start < copied) continue;
    const isTag = text[start + 1] === "%";
    const isShortcode = /^\{\{[<%]/.test(text.slice(start, start + 3));
    const close = find(isTag ? TAG_END : OUTPUT_END, start + 2)?.end;
    const written = text.slice(start, close ?? start + 2);
    const end = RAW.test(written) ? find(END_RAW, start)?.end : close;
    result += text.slice(copied, start);

    if (end && !isShortcode && (isTag ? NAMED_TAG : PLAIN_OUTPUT).test(written)) {
      result += TAKES_EXPRESSION.test(written) ? withoutInnerBraces(written) : text.slice(start, end);
      copied = end;
      continue;
    }
    if (!isShortcode && text[start - 1] !== "{")
      report(start, written, end ? "it is not Liquid" : "it is never closed");
    result += BRACE;
    copied = start + 1;
  }
  return result + text.slice(copied);
}

/** Ruby's Liquid takes `{% if {{ page.math }} %}`. */
function withoutInnerBraces(tag: string): string {
  return tag.replace(/("[^"]*"|'[^']*')|\{\{|\}\}/g, (_, quoted?: string) => quoted ?? "  ");
}
