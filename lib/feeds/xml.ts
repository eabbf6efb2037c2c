import { escapeHtml } from "../html/escape.ts";

type Attributes = Record<string, string>;

/** Lines of XML. A line is a whole element or tag, so indenting it never touches a value. */
export type Lines = string[];

function opening(name: string, attributes: Attributes): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) tag += ` ${key}="${escapeHtml(value)}"`;
  return tag;
}

export function parent(name: string, attributes: Attributes, children: Lines[]): Lines {
  return [`${opening(name, attributes)}>`, ...children.flat().map((line) => `  ${line}`), `</${name}>`];
}

export function empty(name: string, attributes: Attributes): Lines {
  return [`${opening(name, attributes)}/>`];
}

/** Left out when there is no value. The RSS Advisory Board advises hexadecimal references for plain text. */
export function text(name: string, value: string | undefined, attributes: Attributes = {}): Lines {
  const escaped = value?.replace(/[&<>]/g, (sign) => `&#x${sign.charCodeAt(0).toString(16).toUpperCase()};`);
  return escaped ? [`${opening(name, attributes)}>${escaped}</${name}>`] : [];
}

/** Left out when there is no value. A CDATA section cannot hold its own end mark, so it is split there. */
export function html(name: string, value: string | undefined, attributes: Attributes = {}): Lines {
  const escaped = value?.replaceAll("]]>", "]]]]><![CDATA[>");
  return escaped ? [`${opening(name, attributes)}><![CDATA[${escaped}]]></${name}>`] : [];
}

export function document(root: Lines): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${root.join("\n")}`;
}
