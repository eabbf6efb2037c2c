import { decodeHTMLAttribute } from "entities";
import { htmlToText } from "./text.ts";

/** A heading and those below it. The root is level 0 and has no title. */
export interface Toc {
  level: number;
  id: string;
  title: string;
  children: Toc[];
}

// Comments and elements that show no headings are matched only to be stepped over.
const HEADINGS =
  /<!--.*?(?:-->|$)|<(script|template|textarea)[\s>].*?(?:<\/\1|$)|<h([1-6])(\s[^<>]*)>((?:(?!<h[1-6]).)*?)<\/h\2>/gis;
const ID = /\s(?:id|name)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'<>]+))/gi;
/** Footnote marks, and the sign that an anchor plugin adds as a link to the heading. */
const MARKS =
  /<sup class="footnote-ref">.{0,200}?<\/sup>|<a\s(?=[^<>]*href="#)[^<>]*>\s*(?:[#¶§🔗]|<span aria-hidden="true">[^<]*<\/span>)\s*<\/a>/gu;

/** The contents tree, read from the headings themselves so that its ids always match theirs. */
export function outlineOf(html: string): Toc {
  const root: Toc = { level: 0, id: "", title: "", children: [] };
  const open = [root];
  for (const [, , digit, attributes = "", inner = ""] of html.matchAll(HEADINGS)) {
    const [id] = idsIn(attributes);
    if (!id) continue;
    const title = htmlToText(inner.replace(MARKS, ""));
    const heading: Toc = { level: Number(digit), id, title: title || id, children: [] };
    while (open.at(-1)!.level >= heading.level) open.pop();
    open.at(-1)!.children.push(heading);
    open.push(heading);
  }
  return root;
}

/** Everything that a `#fragment` can lead to. */
export function idsIn(html: string): Set<string> {
  return new Set(
    [...html.matchAll(ID)].map((match) => decodeHTMLAttribute(match[1] ?? match[2] ?? match[3] ?? "")),
  );
}
