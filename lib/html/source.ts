import { ShallowParser, type Attributes } from "./walk.ts";

export interface Span {
  start: number;
  end: number;
}

/** An element, and where it stands in its HTML. */
export interface PlacedElement extends Span {
  name: string;
  attributes: Attributes;
  /** Between its tags. */
  inner: Span;
  parent: PlacedElement | undefined;
  /** How many elements of its parent come before it. */
  index: number;
  /** The next element of the same parent. */
  next: PlacedElement | undefined;
}

export interface Edit extends Span {
  text: string;
}

interface SourceVisitor {
  open(element: PlacedElement): void;
  close?(element: PlacedElement): void;
  /** As it is written, with its entities. */
  text?(text: string): void;
}

/** Visits HTML with its positions, for changes that must leave every other byte as it is. */
export function walkSource(html: string, visitor: SourceVisitor): void {
  let parent: PlacedElement | undefined;
  let previous: PlacedElement | undefined;
  let isAtEnd = false;
  const parser: ShallowParser = new ShallowParser({
    onopentag(name, attributes, isImplied) {
      const start = parser.startIndex;
      const end = isImplied ? start : parser.endIndex + 1;
      const index = previous ? previous.index + 1 : 0;
      const element = {
        name,
        attributes,
        start,
        end,
        inner: { start: end, end },
        parent,
        index,
        next: undefined,
      };
      if (previous) previous.next = element;
      [parent, previous] = [element, undefined];
      parser.openNames.push(name);
      visitor.open(element);
    },
    onclosetag(name, isImplied) {
      const element = parent;
      if (element?.name !== name) return;
      element.inner.end = Math.max(element.inner.start, isAtEnd ? html.length : parser.startIndex);
      element.end = isImplied ? element.inner.end : html.indexOf(">", parser.endIndex) + 1 || html.length;
      [parent, previous] = [element.parent, element];
      parser.openNames.pop();
      visitor.close?.(element);
    },
    ontext: () => visitor.text?.(html.slice(parser.startIndex, parser.endIndex + 1)),
  });
  parser.html = html;
  parser.write(html);
  isAtEnd = true;
  parser.end();
}

/** In the order of their opening tags. */
export function elementsIn(html: string): PlacedElement[] {
  const elements: PlacedElement[] = [];
  walkSource(html, { open: (element) => elements.push(element) });
  return elements;
}

/** An edit that starts inside an earlier one is left out. */
export function applyEdits(html: string, edits: readonly Edit[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, text } of edits.toSorted((a, b) => a.start - b.start)) {
    if (start < copied) continue;
    result += html.slice(copied, start) + text;
    copied = end;
  }
  return result + html.slice(copied);
}
