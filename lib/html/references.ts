import { decodeHTMLAttribute } from "entities";
import { escapeHtml } from "./escape.ts";

/** A URL in an attribute. */
export interface Reference {
  tag: string;
  url: string;
}

export type Replacement =
  /** `label` fills a link that has no text, or any link if `replacesLabel` is set. */
  | { url: string; label?: string; replacesLabel?: boolean }
  /** Takes the element away. A link's own text stays, unless `replacesLabel` is set. */
  | { text: string; replacesLabel?: boolean };

// Comments and raw-text elements are matched only to be stepped over.
const TAGS =
  /<!--.*?(?:-->|$)|<(style|textarea|script(?=>))[\s>].*?(?:<\/\1|$)|<(a|area|img|source|video|audio|track|embed|iframe|object|link|script)(\s(?:[^<>"']+(?=[>"'])|"[^"]*"|'[^']*')*)>/gis;
const URL_ATTRIBUTES =
  /(\s(?:href|src|srcset|poster|data)\s*=\s*)("[^"]*"|'[^']*'|[^\s"']+)|"[^"]*"|'[^']*'/gi;
const SRCSET_URLS = /(^|,)(\s*)([^\s,]\S*?)(?=,?(?:\s|$))/g;

/** Visits each URL in some HTML, and leaves every other byte as it is. */
export function rewriteReferences(
  html: string,
  replace: (reference: Reference) => Replacement | undefined,
  skip?: (attributes: string) => boolean,
): string {
  const tags = new RegExp(TAGS);
  let result = "";
  let copied = 0;
  for (let match; (match = tags.exec(html));) {
    const [whole, , name, attributes] = match;
    if (name === undefined || attributes === undefined) continue;
    if (skip?.(attributes)) continue;
    const tag = name.toLowerCase();
    const end = match.index + whole.length;
    if (tag === "script") tags.lastIndex = endOfScript(html, end);

    const { rewritten, last } = rewriteAttributes(attributes, (url) => replace({ tag, url }));
    if (!last) continue;
    result += html.slice(copied, match.index);
    copied = end;
    if ("url" in last) {
      if (last.replacesLabel && tag === "a") copied = closingOf(html, tag, end).start;
      const isEmpty = html.startsWith("</a>", copied);
      result += `<${name}${rewritten}>${isEmpty ? escapeHtml(last.label ?? "") : ""}`;
    } else {
      const closing = tag === "img" ? { start: end, end } : closingOf(html, tag, end);
      const label = last.replacesLabel ? "" : html.slice(end, closing.start);
      result += label ? rewriteReferences(label, replace) : escapeHtml(last.text);
      copied = closing.end;
      tags.lastIndex = Math.max(tags.lastIndex, copied);
    }
  }
  return copied === 0 ? html : result + html.slice(copied);
}

export function referencesIn(html: string): Reference[] {
  const references: Reference[] = [];
  rewriteReferences(html, (reference) => void references.push(reference));
  return references;
}

function rewriteAttributes(
  attributes: string,
  replace: (url: string) => Replacement | undefined,
): { rewritten: string; last: Replacement | undefined } {
  let last: Replacement | undefined;
  const visit = (url: string): string => {
    const replacement = replace(url.trim());
    last = replacement ?? last;
    return replacement && "url" in replacement ? replacement.url : url;
  };
  const rewritten = attributes.replace(URL_ATTRIBUTES, (whole, lead?: string, written?: string) => {
    if (lead === undefined || written === undefined) return whole;
    const value = decodeHTMLAttribute(/^["']/.test(written) ? written.slice(1, -1) : written);
    const changed = /srcset/i.test(lead)
      ? value.replace(
          SRCSET_URLS,
          (_, comma: string, space: string, url: string) => comma + space + visit(url),
        )
      : visit(value);
    return changed === value ? whole : `${lead}"${escapeHtml(changed)}"`;
  });
  return { rewritten, last };
}

function closingOf(html: string, tag: string, from: number): { start: number; end: number } {
  const closing = new RegExp(`</${tag}\\s*>|<${tag}\\s`, "gi");
  closing.lastIndex = from;
  const match = closing.exec(html);
  return match?.[0].startsWith("</")
    ? { start: match.index, end: closing.lastIndex }
    : { start: from, end: from };
}

function endOfScript(html: string, from: number): number {
  const closing = /<\/script/gi;
  closing.lastIndex = from;
  return closing.exec(html)?.index ?? html.length;
}
