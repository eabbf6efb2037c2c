import { flatCopy } from "../text/flatten.ts";
import { applyEdits, type Edit } from "./source.ts";

// Comments and elements that show no headings are matched only to be stepped over.
const HEADINGS =
  /<(?:!--.*?(?:-->|$)|(script|style|template|textarea)[\s>].*?(?:<\/\1|$)|h([1-6])(\s(?:[^<>"']|"[^"<]*"|'[^'<]*')*)?>)/gis;

/**
 * Where content skips a level of heading, as from the page's title to `###`, tells screen readers the level that
 * the heading has in the outline. Its tag stays, and so does its look.
 */
export function withoutSkippedLevels(html: string): string {
  const edits: Edit[] = [];
  const above = [1];
  for (const { 0: tag, 2: digit, 3: attributes = "", index } of flatCopy(html).matchAll(HEADINGS)) {
    if (!digit || /\s(?:role|aria-level)\s*=/i.test(attributes)) continue;
    const level = Number(digit);
    while ((above.at(-1) ?? 0) >= level) above.pop();
    const depth = above.push(level);
    const end = index + tag.length - 1;
    if (depth !== level) edits.push({ start: end, end, text: ` aria-level="${depth}"` });
  }
  return edits.length > 0 ? applyEdits(html, edits) : html;
}
