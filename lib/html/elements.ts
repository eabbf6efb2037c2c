import type { Attributes } from "./walk.ts";

export const HEADINGS: ReadonlySet<string> = new Set(["h1", "h2", "h3", "h4", "h5", "h6"]);

export const BLOCKS: ReadonlySet<string> = new Set([
  ...HEADINGS,
  ...["address", "article", "aside", "blockquote", "body", "center", "details", "dialog", "div", "fieldset"],
  ...[
    "figcaption",
    "figure",
    "footer",
    "form",
    "header",
    "hgroup",
    "hr",
    "legend",
    "main",
    "nav",
    "p",
    "pre",
  ],
  ...["section", "summary", "dd", "dl", "dt", "li", "menu", "ol", "ul"],
  ...["caption", "table", "tbody", "td", "tfoot", "th", "thead", "tr"],
]);

export const VOIDS: ReadonlySet<string> = new Set([
  ...["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"],
  ...["basefont", "command", "frame", "isindex", "keygen", "param"],
]);

/** What a reader sees, though it holds no text. */
export const MEDIA: ReadonlySet<string> = new Set([
  "audio",
  "canvas",
  "embed",
  "iframe",
  "img",
  "object",
  "svg",
  "video",
]);

const TEXTLESS = new Set([
  ...["head", "script", "style", "template", "title", "noscript", "audio", "iframe", "video"],
  ...["annotation", "annotation-xml", "desc", "rp"],
]);

/** Whether the text inside an element is unseen. KaTeX writes a formula twice, once for screen readers. */
export function hidesText(name: string, attributes: Attributes): boolean {
  return TEXTLESS.has(name) || attributes.hidden !== undefined || hasClass(attributes, "katex-mathml");
}

export function separatesWords(name: string): boolean {
  return name === "br" || BLOCKS.has(name);
}

export function hasClass({ class: classes }: Attributes, name: string): boolean {
  return classes !== undefined && classes.includes(name) && classes.split(/\s+/).includes(name);
}
