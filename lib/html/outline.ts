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

/** A heading that has an id. */
export interface Heading extends Omit<Toc, "children"> {
  /** Where it ends in the HTML. */
  end: number;
}

export function headingsIn(html: string): Heading[] {
  return [...html.matchAll(HEADINGS)].flatMap(
    ({ 0: whole, 2: digit, 3: attributes = "", 4: inner = "", index }) => {
      const [id] = idsIn(attributes);
      if (!id) return [];
      const title = htmlToText(inner.replace(MARKS, "")) || id;
      return [{ level: Number(digit), id, title, end: index + whole.length }];
    },
  );
}

/** The contents tree, read from the headings themselves so that its ids always match theirs. */
export function outlineOf(html: string): Toc {
  return nestHeadings(headingsIn(html));
}

export function nestHeadings(headings: Heading[]): Toc {
  const root: Toc = { level: 0, id: "", title: "", children: [] };
  const open = [root];
  for (const { level, id, title } of headings) {
    const heading: Toc = { level, id, title, children: [] };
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
