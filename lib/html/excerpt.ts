import { BLOCKS, hasClass, HEADINGS, MEDIA } from "./elements.ts";
import { type HtmlElement, type HtmlNode, textOf } from "./fragment.ts";

const LEFT_OUT = new Set(["base", "head", "link", "meta", "nav", "script", "style", "template", "title"]);
/** A list prints many excerpts on one page, where ids would clash. */
const ID_ATTRIBUTES = new Set(["id", "for", "headers", "aria-labelledby", "aria-describedby"]);

/**
 * Part of a page, prepared for display on another page: wrapped in paragraphs, and without anything that works only
 * on its own page.
 */
export function toExcerpt(nodes: readonly HtmlNode[]): HtmlNode[] {
  return inParagraphs(nodes.flatMap(detach)).flatMap((block, index) =>
    index === 0 ? [block] : ["\n", block],
  );
}

export function needsItsPage({ name, attributes }: HtmlElement): boolean {
  return (
    LEFT_OUT.has(name) ||
    ["footnote-ref", "footnotes", "footnotes-sep", "mermaid"].some((kind) => hasClass(attributes, kind))
  );
}

function detach(node: HtmlNode): HtmlNode[] {
  if (typeof node === "string") return [node];
  if (needsItsPage(node)) return [];
  const children = node.children.flatMap(detach);
  const { name } = node;
  if (name === "html" || name === "body") return children;
  if (name === "a" && (node.attributes.href ?? "#").startsWith("#")) {
    // A heading's own link is only a sign, such as # or ¶.
    return /^\s*[#¶§🔗↩]\uFE0E?\s*$/u.test(textOf(children)) ? [] : children;
  }
  if (HEADINGS.has(name)) return inParagraphs(children);
  if (name === "p" && (children.some(holdsBlock) || !children.some(isSeen))) return inParagraphs(children);
  const attributes = Object.fromEntries(
    Object.entries(node.attributes).filter(([key]) => !ID_ATTRIBUTES.has(key)),
  );
  return [{ name, attributes, children: name === "p" ? trim(children) : children }];
}

/** Wraps each run of text and inline elements in a paragraph. */
function inParagraphs(nodes: readonly HtmlNode[]): HtmlNode[] {
  const blocks: HtmlNode[] = [];
  let run: HtmlNode[] = [];
  const endRun = (): void => {
    if (run.some(isSeen)) blocks.push({ name: "p", attributes: {}, children: trim(run) });
    run = [];
  };
  for (const node of nodes) {
    if (holdsBlock(node)) {
      endRun();
      if (isSeen(node)) blocks.push(node);
    } else run.push(node);
  }
  endRun();
  return blocks;
}

function holdsBlock(node: HtmlNode): boolean {
  return typeof node !== "string" && (BLOCKS.has(node.name) || node.children.some(holdsBlock));
}

function isSeen(node: HtmlNode): boolean {
  return typeof node === "string" ? /\S/.test(node) : MEDIA.has(node.name) || node.children.some(isSeen);
}

function trim(nodes: readonly HtmlNode[]): HtmlNode[] {
  const kept = nodes.slice(nodes.findIndex(isFilled), nodes.findLastIndex(isFilled) + 1);
  return kept.map((node, index) => {
    if (typeof node !== "string") return node;
    const text = index === 0 ? node.trimStart() : node;
    return index === kept.length - 1 ? text.trimEnd() : text;
  });
}

function isFilled(node: HtmlNode): boolean {
  return typeof node === "string" ? /\S/.test(node) : node.name !== "br";
}
