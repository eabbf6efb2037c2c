import { hasClass, HEADINGS } from "../../html/elements.ts";
import { referencesIn } from "../../html/references.ts";
import { elementsIn, type PlacedElement, type Span } from "../../html/source.ts";
import { decodeUrl } from "../../text/urls.ts";
import { isBlockId } from "../wikilink.ts";

/** A page's HTML, indexed so that the time to extract a part depends only on the size of that part. */
export class Note {
  readonly #html: string;
  readonly #byId = new Map<string, PlacedElement>();
  readonly #footnotes = new Map<string, { element: PlacedElement; number: number }>();
  /** Where the text ends and the footnotes start. */
  readonly #end: number;

  constructor(html: string) {
    this.#html = html;
    const elements = elementsIn(html);
    for (const element of elements) {
      const { id } = element.attributes;
      if (id === undefined || this.#byId.has(id)) continue;
      this.#byId.set(id, element);
      if (hasClass(element.attributes, "footnote-item"))
        this.#footnotes.set(id, { element, number: this.#footnotes.size + 1 });
    }
    this.#end =
      elements.find(({ attributes }) => hasClass(attributes, "footnotes-sep"))?.start ?? html.length;
  }

  /** The section or block at an anchor, with its footnotes. `""` gives the whole note. */
  part(id: string): string | undefined {
    if (id === "") return this.#html;
    const element = this.#byId.get(id);
    if (!element) return undefined;
    const html = HEADINGS.has(element.name)
      ? this.#slice(this.#sectionOf(element))
      : this.#print(isBlockId(id) ? this.#blockOf(element) : element);
    return html + this.#footnotesOf(html);
  }

  #slice({ start, end }: Span): string {
    return this.#html.slice(start, end);
  }

  #sectionOf(heading: PlacedElement): Span {
    let next = heading.next;
    while (next && !(HEADINGS.has(next.name) && next.name <= heading.name)) next = next.next;
    const end = next?.start ?? heading.parent?.inner.end ?? this.#end;
    return { start: heading.start, end: heading.start < this.#end ? Math.min(end, this.#end) : end };
  }

  /** As in Obsidian, an id at the end of a quote names the quote, and one in a list names the item. */
  #blockOf(element: PlacedElement): PlacedElement {
    const { name, parent, next } = element;
    if (name === "span") return (parent?.name === "p" || parent?.name === "li" ? parent : next) ?? element;
    if (!parent) return element;
    const isQuote = parent.name === "blockquote" || hasClass(parent.attributes, "callout");
    const isPart = name === "p" && (parent.name === "li" || (isQuote && !next));
    return isPart || hasClass(parent.attributes, "table-scroll") ? parent : element;
  }

  /** An item keeps its kind of list, and its number. */
  #print(element: PlacedElement): string {
    const { name, parent } = element;
    if (name !== "li" || !parent) return this.#slice(element);
    const tag = this.#slice({ start: parent.start, end: parent.inner.start });
    const number = (Number.parseInt(parent.attributes.start ?? "1") || 0) + element.index;
    const list = parent.name === "ol" ? `<ol start="${number}">` : tag;
    return `${list}${this.#slice(element)}</${parent.name}>`;
  }

  #footnotesOf(html: string): string {
    const items = new Map<number, string>();
    // A footnote may refer to another, which joins the end of this list.
    const texts = [html];
    for (const text of texts) {
      for (const { url } of referencesIn(text)) {
        const footnote = url.startsWith("#") ? this.#footnotes.get(decodeUrl(url.slice(1))) : undefined;
        if (!footnote || items.has(footnote.number)) continue;
        const item = this.#slice(footnote.element).replace("<li", `<li value="${footnote.number}"`);
        items.set(footnote.number, item);
        texts.push(item);
      }
    }
    if (items.size === 0) return "";
    const list = [...items].sort(([a], [b]) => a - b).map(([, item]) => item);
    return `\n<section class="footnotes">\n<ol class="footnotes-list">\n${list.join("\n")}\n</ol>\n</section>\n`;
  }
}
