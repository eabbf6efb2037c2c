import { findCut } from "../text/truncate.ts";
import { hidesText } from "./elements.ts";
import { type HtmlNode, parseFragment, printFragment, textOf } from "./fragment.ts";
import { collapseSpaces } from "./text.ts";

/** At most `length` visible characters, `end` included, with every tag closed. */
export function truncateHtml(html: string, length: number, end = "…"): string {
  return printFragment(truncateFragment(parseFragment(html).nodes, length, end));
}

export function truncateFragment(nodes: HtmlNode[], length: number, end = "…"): HtmlNode[] {
  const cut = findCut(collapseSpaces(textOf(nodes)).trim(), length, end);
  if (!cut) return nodes;

  // Spaces were collapsed to find the cut, so only the other characters can lead back to it.
  let left = cut.kept.replace(/\s/g, "").length;
  const keepText = (text: string): string => {
    for (const { 0: word, index } of text.matchAll(/\S+/g)) {
      const taken = Math.min(left, word.length);
      left -= taken;
      if (left === 0) return text.slice(0, index + taken) + cut.end;
    }
    return text;
  };
  const keep = (siblings: readonly HtmlNode[]): HtmlNode[] => {
    const kept: HtmlNode[] = [];
    for (const node of siblings) {
      if (left === 0) break;
      if (typeof node === "string") kept.push(keepText(node));
      else
        kept.push(hidesText(node.name, node.attributes) ? node : { ...node, children: keep(node.children) });
    }
    return kept;
  };
  return left === 0 ? [cut.end] : keep(nodes);
}
