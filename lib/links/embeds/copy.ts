import { hasClass, HEADINGS, VOIDS } from "../../html/elements.ts";
import { escapeHtml } from "../../html/escape.ts";
import { elementsIn, walkSource, type PlacedElement } from "../../html/source.ts";
import { decodeUrl } from "../../text/urls.ts";

const ATTRIBUTE = /(\s+)([^\s"'=<>/]+)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+)/g;
const NAMES_IDS =
  /^(?:for|form|list|headers|popovertarget|aria-(?:labelledby|describedby|controls|details))$/;

interface CopySettings {
  /** Goes before each id. */
  prefix: string;
  /** The page that the HTML comes from, for links to what the copy lacks. */
  href: string;
}

/**
 * Prepares a part of one page for embedding in another: well-formed, with its own ids, and with no comments or table
 * of contents. Its headings lose their ids, which keeps them out of the other page's outline.
 */
export function copyForEmbed(html: string, { prefix, href }: CopySettings): string {
  const ids = new Set(
    elementsIn(html).flatMap(({ name, attributes: { id } }) => (id && !HEADINGS.has(name) ? id : [])),
  );
  const renamed = (id: string): string => (ids.has(id) ? prefix + id : id);
  const isInCopy = (url: string): boolean => ids.has(decodeUrl(url.slice(1)));

  /** Undefined takes the attribute away. */
  function valueOf({ name }: PlacedElement, key: string, value: string): string | undefined {
    if (key === "id") return HEADINGS.has(name) ? undefined : renamed(value);
    if (key === "name" && name === "a") return undefined;
    if (NAMES_IDS.test(key)) return value.replace(/\S+/g, renamed);
    if (/(?:^|:)href$/.test(key) && value.startsWith("#")) {
      if (isInCopy(value)) return `#${prefix}${value.slice(1)}`;
      return name === "a" ? href + value : value;
    }
    return value.replace(/(?<=url\(["']?#)[^\s"'()]+/g, renamed);
  }

  const openingTag = (element: PlacedElement): string =>
    html.slice(element.start, element.inner.start).replace(ATTRIBUTE, (whole, space: string, key: string) => {
      const value = element.attributes[key.toLowerCase()] ?? "";
      const changed = valueOf(element, key.toLowerCase(), value);
      if (changed === value) return whole;
      return changed === undefined ? "" : `${space}${key}="${escapeHtml(changed)}"`;
    });

  const isLeftOut = ({ attributes, start, inner }: PlacedElement): boolean =>
    // A closing tag with no opening one.
    start === inner.start ||
    hasClass(attributes, "table-of-contents") ||
    hasClass(attributes, "footnotes-sep") ||
    (hasClass(attributes, "footnote-backref") && !isInCopy(attributes.href ?? ""));

  let copy = "";
  let leftOut: PlacedElement | undefined;
  walkSource(html, {
    open(element) {
      if (!leftOut && isLeftOut(element)) leftOut = element;
      if (!leftOut) copy += openingTag(element);
    },
    close(element) {
      const closesItself = element.end === element.inner.start && html[element.end - 2] === "/";
      if (!leftOut && !closesItself && !VOIDS.has(element.name)) copy += `</${element.name}>`;
      if (leftOut === element) leftOut = undefined;
    },
    text(text) {
      if (!leftOut) copy += text;
    },
  });
  return copy;
}
