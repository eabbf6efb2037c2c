import { flatCopy } from "../text/flatten.ts";
import { lettersOf } from "../text/letters.ts";
import { parseFragment, printFragment, textOf, type HtmlNode } from "./fragment.ts";
import { referencesIn } from "./references.ts";
import { visibleText } from "./text.ts";

/**
 * The blocks of `body` whose text a reader finds on the finished `page`; undefined if that is all of them.
 * A layout or a transform may have left some out, or encrypted them.
 */
export function publishedPart(body: string, page: string): string | undefined {
  const whole = flatCopy(page);
  if (whole.includes(flatCopy(body))) return undefined;

  const shown = lettersOf(visibleText(whole));
  let cursor = 0;
  const isShown = (text: string): boolean => {
    // Text nearly always comes in order, so the search goes on from the last find.
    const at = shown.indexOf(text, cursor);
    if (at >= 0) cursor = at + text.length;
    return at >= 0 || shown.includes(text);
  };

  const { nodes } = parseFragment(body);
  // A transform may add words between two pieces of text, so each piece is looked for alone.
  const verdicts = nodes.map((node) => {
    const pieces = textPieces(node).map(lettersOf).filter(Boolean);
    return pieces.length > 0 ? pieces.every(isShown) : undefined;
  });
  // An image transform renames pictures. So a block with no text counts as left out only if other signs say so.
  const isGated = verdicts.includes(false) || (!verdicts.includes(true) && !/<(?:img|picture)\b/.test(whole));
  if (!isGated) return undefined;
  const kept = nodes.filter(
    (node, index) =>
      verdicts[index] ?? referencesIn(printFragment([node])).every(({ url }) => whole.includes(url)),
  );
  return kept.length < nodes.length ? printFragment(kept) : undefined;
}

function textPieces(node: HtmlNode): string[] {
  if (typeof node === "string") return [node];
  // An element such as `script` has children, but no text that a reader sees.
  return textOf([{ ...node, children: ["x"] }]).trim() === "" ? [] : node.children.flatMap(textPieces);
}
