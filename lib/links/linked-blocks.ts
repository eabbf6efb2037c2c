import type { Page } from "../graph/page.ts";
import { idsIn } from "../html/outline.ts";
import { applyEdits, elementsIn, type Edit } from "../html/source.ts";
import { findCode } from "../source/code.ts";
import { rangeAt } from "../source/ranges.ts";
import { followLink, type LinkIndexes } from "./targets.ts";
import { isBlockId, wikiUrl } from "./wikilink.ts";

const BLOCK_FRAGMENT = /#(?:\^|%5E)/i;
const LINKS = /(\[\[[^[\]\n]{1,500}\]\])|\](?:\(|: )<?([^[\]<>\n]{0,300}?#(?:\^|%5E)[a-z\d-]+)/gi;
const ID_AT_END = /(?:\s|(?<=>))(\^[a-z\d-]+)\s*$/i;
/** An id on the line below a table is read as its last row. */
const ID_AS_ROW = /^\s*<td[^>]*>(\^[a-z\d-]+)<\/td>(?:\s*<td[^>]*><\/td>)*\s*$/i;

/** The `^ids` that links name, by their page. It reads Markdown, as a template's HTML comes too late. */
export function findLinkedBlocks(indexes: LinkIndexes): Map<Page, Set<string>> {
  const blocks = new Map<Page, Set<string>>();
  for (const from of indexes.pages.pages) {
    for (const url of blockLinksIn(`${from.fields.summary ?? ""}\n\n${from.markdown}`)) {
      const link = followLink(url, from, indexes);
      if (link?.destination.kind !== "page" || !isBlockId(link.fragment)) continue;
      const { page } = link.destination;
      blocks.set(page, (blocks.get(page) ?? new Set<string>()).add(link.fragment.toLowerCase()));
    }
  }
  return blocks;
}

export function blockLinksIn(markdown: string): string[] {
  if (!BLOCK_FRAGMENT.test(markdown)) return [];
  const code = findCode(markdown);
  return [...markdown.matchAll(LINKS)]
    .filter((match) => BLOCK_FRAGMENT.test(match[0]) && !rangeAt(code, match.index))
    .map(([, wikilink, url = ""]) => (wikilink ? wikiUrl(wikilink) : url));
}

/** The parser leaves a last `^word` that may be prose. If it is one of `linked`, it becomes its block's id. */
export function nameBlocks(html: string, linked: ReadonlySet<string>): string {
  const wanted = new Set(linked);
  for (const id of idsIn(html)) wanted.delete(id);
  if (wanted.size === 0) return html;

  const edits: Edit[] = [];
  const insert = (at: number, text: string): number => edits.push({ start: at, end: at, text });
  const elements = elementsIn(html);
  elements.forEach((element, index) => {
    const { name, inner, parent } = element;
    const isRow = name === "tr" && !element.next;
    if (!isRow && name !== "p" && name !== "li") return;

    // An item's own text ends where a list inside it starts.
    let child = name === "li" && elements[index + 1]?.parent === element ? elements[index + 1] : undefined;
    while (child && child.name !== "ul" && child.name !== "ol") child = child.next;
    const text = html.slice(inner.start, child?.start ?? inner.end);
    const match = (isRow ? ID_AS_ROW : ID_AT_END).exec(text);
    const id = match?.[1]?.toLowerCase();
    const block = isRow ? parent?.parent : element;
    if (!match || !id || !block || !wanted.delete(id)) return;

    if (block.attributes.id === undefined) insert(block.inner.start - 1, ` id="${id}"`);
    else insert(isRow ? block.start : inner.start, `<span id="${id}"></span>`);
    const { start, end } = isRow
      ? element
      : { start: inner.start + match.index, end: inner.start + text.length };
    edits.push({ start, end, text: "" });
  });
  return applyEdits(html, edits);
}
