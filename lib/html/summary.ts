import { hasClass, HEADINGS, hidesText, MEDIA } from "./elements.ts";
import { needsItsPage, toExcerpt } from "./excerpt.ts";
import { type HtmlElement, type HtmlNode, parseFragment, printFragment, textOf } from "./fragment.ts";
import { collapseSpaces, visibleTextVisitor } from "./text.ts";
import { truncateFragment } from "./truncate.ts";
import { walkHtml } from "./walk.ts";

export interface Summary {
  /** Well-formed, and in paragraphs. */
  html: string;
  /** The page holds something that the summary does not show. */
  truncated: boolean;
}

/** What the front matter says. */
export interface WrittenSummary {
  /** HTML. */
  summary?: string;
  /** Plain text. */
  description?: string;
}

const LENGTH = 200;
const MORE_MARKER = /<!--\s*more\s*-->/i;
const TEMPLATE_TAG = /\{\{[^{}]*\}\}|\{%[^{}]*%\}/g;
/** A paragraph inside one of these is not the page's own prose. */
const ASIDES = new Set(["aside", "blockquote", "details", "dl", "figure", "footer", "li", "pre", "table"]);
const ASIDE_CLASSES = ["admonition", "callout", "katex-block", "markdown-alert"];

/** The written summary, else the part before the more marker, else the description, else the opening prose. */
export function summarizeHtml(html: string, written: WrittenSummary = {}): Summary {
  const chosen =
    excerptOf(written.summary ? parseFragment(written.summary).nodes : []) ??
    excerptOf(beforeMoreMarker(html)) ??
    excerptOf([written.description ?? ""]);
  const whole = chosen ?? toExcerpt(openingProse(html));
  const excerpt = chosen ?? truncateFragment(whole, LENGTH);
  const summary = printFragment(excerpt);
  if (excerpt !== whole) return { html: summary, truncated: true };

  const shown = substanceOf(summary, Infinity);
  return { html: summary, truncated: !shown.includes(substanceOf(html, shown.length)) };
}

/** The first paragraph of prose, whole and with its `p` tags, or `""`. */
export function firstParagraph(html: string): string {
  const { nodes, stopped } = readToProse(html);
  return stopped ? printFragment(toExcerpt(nodes)) : "";
}

function excerptOf(nodes: readonly HtmlNode[]): HtmlNode[] | undefined {
  const excerpt = toExcerpt(nodes);
  return excerpt.length > 0 ? excerpt : undefined;
}

function beforeMoreMarker(html: string): HtmlNode[] {
  if (!MORE_MARKER.test(html)) return [];
  // Only the parser can tell a comment from the same characters in a script or an attribute.
  const { nodes, stopped } = parseFragment(html, {
    atComment: (text) => text.trim().toLowerCase() === "more",
  });
  return stopped ? nodes : [];
}

/** With no paragraph, any text will do: code only if there is no other, and headings last of all. */
function openingProse(html: string): HtmlNode[] {
  const { nodes, stopped } = readToProse(html);
  if (stopped) return nodes;
  for (const passedOver of [new Set([...HEADINGS, "pre"]), HEADINGS, new Set()]) {
    const text = textOf(nodes, (element) => passedOver.has(element.name) || needsItsPage(element));
    const prose = collapseSpaces(text.replace(TEMPLATE_TAG, "")).trim();
    if (prose !== "") return [prose];
  }
  return [];
}

/** The first paragraph of prose alone if there is one, else the whole page. */
function readToProse(html: string): { nodes: HtmlNode[]; stopped: boolean } {
  let paragraph: HtmlElement | undefined;
  const page = parseFragment(html, {
    afterElement(element, ancestors) {
      if (isProse(element) && !ancestors.some(isAside)) paragraph = element;
      return paragraph !== undefined;
    },
  });
  return paragraph ? { nodes: [paragraph], stopped: true } : page;
}

function isProse(element: HtmlElement): boolean {
  if (element.name !== "p" || isAside(element)) return false;
  return /[\p{L}\p{N}]/u.test(textOf(element.children, needsItsPage).replace(TEMPLATE_TAG, ""));
}

function isAside(element: HtmlElement): boolean {
  const { name, attributes } = element;
  return (
    ASIDES.has(name) ||
    ASIDE_CLASSES.some((kind) => hasClass(attributes, kind)) ||
    hidesText(name, attributes) ||
    needsItsPage(element)
  );
}

/** What a reader gets from some HTML, as a string to compare. Reading stops once it is longer than `limit`. */
function substanceOf(html: string, limit: number): string {
  let substance = "";
  const visitor = visibleTextVisitor((piece) => (substance += piece.replace(/\s+/g, "")));
  walkHtml(html, {
    close: visitor.close,
    text: visitor.text,
    open(name, attributes) {
      if (MEDIA.has(name)) substance += `\0${attributes.src ?? name}\0`;
      visitor.open(name, attributes);
    },
    isDone: () => substance.length > limit,
  });
  return substance;
}
