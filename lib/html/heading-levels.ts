import { applyEdits, elementsIn, type Edit } from "./source.ts";

/**
 * Where content skips a level of heading, as from the page's title to `###`, tells screen readers the level that
 * the heading has in the outline. Its tag stays, and so does its look.
 */
export function withoutSkippedLevels(html: string): string {
  if (!maySkip(html)) return html;
  const edits: Edit[] = [];
  const above = [1];
  for (const { name, attributes, inner } of elementsIn(html)) {
    if (!/^h[1-6]$/.test(name) || "role" in attributes || "aria-level" in attributes) continue;
    const level = Number(name[1]);
    while (above.length > 0 && above.at(-1)! >= level) above.pop();
    const depth = above.push(level);
    const end = inner.start - 1;
    if (depth !== level) edits.push({ start: end, end, text: ` aria-level="${depth}"` });
  }
  return applyEdits(html, edits);
}

/** A quick check, so that most pages need no parsing. */
function maySkip(html: string): boolean {
  const levels = Array.from(html.matchAll(/<h([1-6])[\s>]/gi), ([, digit]) => Number(digit));
  return levels.some((level, index) => level > (levels[index - 1] ?? 1) + 1);
}
