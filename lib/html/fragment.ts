import { hidesText, separatesWords, VOIDS } from "./elements.ts";
import { type Attributes, walkHtml } from "./walk.ts";

export interface HtmlElement {
  name: string;
  attributes: Attributes;
  children: HtmlNode[];
}

/** A string is text, with its entities decoded. */
export type HtmlNode = HtmlElement | string;

/** Places at which to stop reading. */
export interface Stops {
  atComment?: (text: string) => boolean;
  afterElement?: (element: HtmlElement, ancestors: readonly HtmlElement[]) => boolean;
}

const NAME = /^[a-z_:@][\w:.@-]*$/i;
const ENTITIES: Record<string, string> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\u00A0": "&nbsp;",
};
/** Nothing inside these is markup, so tags written there would show. */
const UNPARSED = new Set(["plaintext", "xmp"]);

/** A tree with no comments. `stopped` tells whether one of the stops was met. */
export function parseFragment(html: string, stops: Stops = {}): { nodes: HtmlNode[]; stopped: boolean } {
  const nodes: HtmlNode[] = [];
  const ancestors: HtmlElement[] = [];
  const siblings = (): HtmlNode[] => ancestors.at(-1)?.children ?? nodes;
  let stopped = false;
  walkHtml(html, {
    open(name, attributes) {
      const element = { name, attributes, children: [] };
      siblings().push(element);
      ancestors.push(element);
    },
    close() {
      const element = ancestors.pop();
      if (element && stops.afterElement?.(element, ancestors)) stopped = true;
    },
    text(text) {
      const list = siblings();
      const last = list.at(-1);
      if (typeof last === "string") list[list.length - 1] = last + text;
      else list.push(text);
    },
    comment(text) {
      if (stops.atComment?.(text)) stopped = true;
    },
    isDone: () => stopped,
  });
  return { nodes, stopped };
}

/** Well-formed HTML. */
export function printFragment(nodes: readonly HtmlNode[], inForeign = false): string {
  return nodes
    .map((node) => (typeof node === "string" ? encode(node, /[&<>\u00A0]/g) : print(node, inForeign)))
    .join("");
}

/** The visible text, with a space at each edge of a block. `skip` leaves further elements out. */
export function textOf(nodes: readonly HtmlNode[], skip?: (element: HtmlElement) => boolean): string {
  let text = "";
  for (const node of nodes) {
    if (typeof node === "string") text += node;
    else if (!hidesText(node.name, node.attributes)) {
      const edge = separatesWords(node.name) ? " " : "";
      text += skip?.(node) ? edge : edge + textOf(node.children, skip) + edge;
    }
  }
  return text;
}

function print({ name, attributes, children }: HtmlElement, inForeign: boolean): string {
  if (!NAME.test(name) || UNPARSED.has(name)) return printFragment(children, inForeign);
  const written = Object.entries(attributes)
    .filter(([key]) => NAME.test(key))
    .map(([key, value]) => ` ${key}="${encode(value, /[&<>"]/g)}"`);
  const start = `<${name}${written.join("")}>`;
  if (VOIDS.has(name)) return start;

  // Scripts and styles have no entities, except in SVG and MathML.
  const isRaw = !inForeign && (name === "script" || name === "style");
  const content = isRaw
    ? textOf(children)
    : printFragment(children, inForeign || name === "svg" || name === "math");
  return `${start}${content}</${name}>`;
}

function encode(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character] ?? character);
}
