const names = (list: string): Set<string> => new Set(list.split(/\s+/));

/** A line that starts with one of these is a paragraph. */
export const SPANS =
  names(`a abbr acronym b big bdo br button cite code del dfn em i img input ins kbd label mark
  option q rb rbc rp rt rtc ruby samp select small span strong sub sup tt u var`);
const VOID = names("area base br col command embed hr img input keygen link meta param source track wbr");
const HOLD_BLOCKS =
  names(`address applet article aside blockquote body dd details div dl fieldset figure figcaption
  footer form header hgroup iframe li main map menu nav noscript object section summary td`);
const HOLD_SPANS =
  names(`a abbr acronym b bdo big button cite caption del dfn dt em h1 h2 h3 h4 h5 h6 i ins label
  legend optgroup p q rb rbc rp rt rtc ruby select small span strong sub sup th tt`);

/** A tag, the start of a comment, a fence, or a code span. */
const PIECE =
  /<(\/?)([a-z][\w:-]*)(?=[\s/>])(?:"[^"]{0,9999}"|'[^']{0,9999}'|[^<>"'])*>|<!--|^ *(`{3,}(?!.*`)|~{3,})|`[^`\n]+`/gim;

export type Model = "block" | "span" | "raw";

/** Places in the text: where its opening tag starts and ends, and where its closing tag does. */
export interface Element {
  name: string;
  start: number;
  innerStart: number;
  innerEnd?: number;
  end?: number;
}

/** How `markdown="1"` reads an element's content. */
export const modelOf = (name: string): Model =>
  HOLD_BLOCKS.has(name) ? "block" : HOLD_SPANS.has(name) ? "span" : "raw";

/** A text's elements in the order in which they start. One that is never closed has no end. */
export function elementsOf(text: string): Element[] {
  const elements: Element[] = [];
  const open = new Map<string, Element[]>();
  const missing = new Set<string>();
  const pieces = new RegExp(PIECE);
  const skipTo = (closer: string, extra = 0): void => {
    const at = missing.has(closer) ? -1 : text.indexOf(closer, pieces.lastIndex);
    if (at === -1) missing.add(closer);
    else pieces.lastIndex = at + extra;
  };

  for (let piece; (piece = pieces.exec(text));) {
    const [tag, slash, written, fence] = piece;
    if (tag === "<!--") {
      skipTo("-->", 3);
      const end = pieces.lastIndex;
      if (!missing.has("-->")) elements.push({ name: "!--", start: piece.index, innerStart: end, end });
    }
    if (fence) skipTo(fence, fence.length);
    if (!written) continue;
    const [name, start, end] = [written.toLowerCase(), piece.index, pieces.lastIndex];
    const unclosed = open.get(name) ?? [];
    open.set(name, unclosed);
    if (slash) {
      Object.assign(unclosed.pop() ?? {}, { innerEnd: start, end });
    } else if (VOID.has(name) || tag.endsWith("/>")) {
      elements.push({ name, start, innerStart: end, innerEnd: end, end });
    } else {
      const element = { name, start, innerStart: end };
      elements.push(element);
      unclosed.push(element);
      if (name === "script" || name === "style") skipTo(`</${written}`);
    }
  }
  return elements;
}
