import { DomUtils, parseDocument } from "htmlparser2";

/** The elements of HTML, or of an element, that have a name and some attribute values. `*` is any name. */
export function elements(html, name, values = {}) {
  const { children } = typeof html === "string" ? parseDocument(html) : html;
  const fits = ({ attribs }) => Object.entries(values).every(([key, value]) => attribs[key] === value);
  return DomUtils.findAll((element) => (name === "*" || element.name === name) && fits(element), children);
}

export const textOf = (node) => DomUtils.textContent(node).replace(/\s+/g, " ").trim();

export const texts = (html, name, values) => elements(html, name, values).map(textOf);

export const attributes = (html, name, key, values) =>
  elements(html, name, values).flatMap(({ attribs }) => attribs[key] ?? []);

export const links = (html) => attributes(html, "a", "href");

export const main = (html) => elements(html, "main")[0];

/** The page's own content. */
export const prose = (html) =>
  elements(html, "*").find(({ attribs }) => attribs.class?.split(" ").includes("prose"));

export const redirectOf = (html) =>
  attributes(html, "meta", "content", { "http-equiv": "refresh" })[0]?.replace(/^\d+; ?url=/, "");

/** The wanted items that a list or a text lacks. A later release may add items, so their absence is not checked. */
export const missing = (found, wanted) => wanted.filter((item) => !found.includes(item));

export const unbuilt = (site, urls) => urls.filter((url) => !site.has(url));

export const xml = (text) => parseDocument(text, { xmlMode: true });

/** The id of each item of an RSS, Atom or JSON feed. */
export function feedIds(feed) {
  if (feed.startsWith("{")) return JSON.parse(feed).items.map(({ id }) => id);
  const root = xml(feed);
  return [...texts(root, "guid"), ...elements(root, "entry").map((entry) => texts(entry, "id")[0])];
}
