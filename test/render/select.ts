import { DomUtils, parseDocument } from "htmlparser2";

function matches({ name, attribs }, compound) {
  return compound.match(/\[.*?\]|\.?[^.[]+/g).every((part) => {
    if (part.startsWith(".")) return attribs.class?.split(" ").includes(part.slice(1));
    if (!part.startsWith("[")) return name === part;
    const [key, value] = part.slice(1, -1).split("=");
    return value === undefined ? key in attribs : attribs[key] === value;
  });
}

/** Knows `name`, `.class`, `[key]` and `[key=value]`, with spaces for descendants. */
export function select(html, selector) {
  let found = [typeof html === "string" ? parseDocument(html) : html];
  for (const compound of selector.split(" ")) {
    const inside = found.flatMap(({ children }) => DomUtils.findAll((it) => matches(it, compound), children));
    found = [...new Set(inside)];
  }
  return found;
}

export const texts = (html, selector) =>
  select(html, selector).map((node) => DomUtils.textContent(node).replace(/\s+/g, " ").trim());

export const attributes = (html, selector, name) =>
  select(html, selector).map(({ attribs }) => attribs[name]);

export const links = (html, selector) => attributes(html, selector, "href");
