import { BLOCKS, hasClass, HEADINGS } from "../../html/elements.ts";
import { applyEdits, elementsIn, type Edit, type PlacedElement } from "../../html/source.ts";
import { addTo } from "../../text/group.ts";

const SLOT = "almanac-embed";
const EMBED_LINK = /<a href="(wiki:!%5B%5B[^"]*)">[^<]*<\/a>/g;
const HOLD_NO_BLOCKS = new Set([...HEADINGS, "dt", "legend", "pre", "summary"]);
const BLANK = /^(?:\s|<br ?\/?>)*$/;

/** Gives the HTML for an embed's `wiki:` URL, `""` for nothing, or undefined to leave its link. */
type Fill = (url: string, takesBlocks: boolean) => string | undefined;

/** Puts a slot around each `![[Note]]`, which is still there after the link in it has its real URL. */
export function markSlots(html: string): string {
  if (!html.includes("!%5B%5B")) return html;
  return html.replace(EMBED_LINK, `<${SLOT} data-url="$1">$&</${SLOT}>`);
}

/** Replaces each slot. A paragraph is split around what it cannot hold. */
export function fillSlots(html: string, fill: Fill): string {
  if (!html.includes(`<${SLOT} `)) return html;
  const edits: Edit[] = [];
  const inParagraphs = new Map<PlacedElement, Edit[]>();
  for (const { name, attributes, start, end, parent } of elementsIn(html)) {
    const text = name === SLOT ? fill(attributes["data-url"] ?? "", takesBlocks(parent)) : undefined;
    if (text === undefined) continue;
    if (parent?.name === "p") addTo(inParagraphs, parent, { start, end, text });
    else edits.push({ start, end, text });
  }
  for (const [paragraph, blocks] of inParagraphs)
    edits.push({ start: paragraph.start, end: paragraph.end, text: split(html, paragraph, blocks) });
  return applyEdits(html, edits).replace(new RegExp(`</?${SLOT}(?: [^<>]*)?>`, "g"), "");
}

function takesBlocks(parent: PlacedElement | undefined): boolean {
  if (!parent) return true;
  return (
    BLOCKS.has(parent.name) &&
    !HOLD_NO_BLOCKS.has(parent.name) &&
    !hasClass(parent.attributes, "callout-title")
  );
}

function split(html: string, { start, inner }: PlacedElement, blocks: Edit[]): string {
  const tag = html.slice(start, inner.start);
  const parts: string[] = [];
  let text = "";
  let copied = inner.start;
  const endParagraph = (opening = "<p>"): void => {
    if (!BLANK.test(text))
      parts.push(
        `${opening}${text
          .trim()
          .replace(/^<br ?\/?>|<br ?\/?>$/g, "")
          .trim()}</p>`,
      );
    text = "";
  };
  for (const block of blocks) {
    text += html.slice(copied, block.start);
    copied = block.end;
    if (block.text === "") continue;
    endParagraph();
    parts.push(block.text);
  }
  text += html.slice(copied, inner.end);
  const isSplit = parts.length > 0;
  endParagraph(isSplit ? "<p>" : tag);
  // The paragraph's id and classes go to what takes its place.
  return isSplit && tag !== "<p>" ? `<div${tag.slice(2)}${parts.join("\n")}</div>` : parts.join("\n");
}
