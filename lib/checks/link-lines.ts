import type { Page } from "../graph/page.ts";
import type { PlacedLink } from "../links/linker.ts";
import { findCode } from "../source/code.ts";
import { rangeAt } from "../source/ranges.ts";
import { decodeUrl, encodePath, encodeUrl } from "../text/urls.ts";

/** If a link is not found after the previous one, the whole page has to be searched. */
const MOST_RESTARTS = 500;
const LONGEST_NEEDLE = 300;
const BEFORE_URL = String.raw`(?:\]\(\s?<?|\]: {0,4}<?|= ?["']?|page:|@|, ?)`;
const AFTER_URL = String.raw`(?![^\s)\]>"'|\\#?,])`;

const escape = (text: string): string =>
  text.slice(0, LONGEST_NEEDLE).replace(/[^\w\s]/g, (sign) => (sign < "\x7f" ? `\\${sign}` : sign));

function anySpelling(text: string): string {
  const spellings = [text, encodeUrl(text), encodePath(text), text.replaceAll("&", "&amp;")];
  return `(?:${[...new Set(spellings)].map(escape).join("|")})`;
}

function patternOf({ form, written, query, fragment }: PlacedLink): RegExp {
  if (form === "name") {
    const heading = fragment && String.raw`#[^\]\n]{0,300}?${escape(fragment)} *`;
    return new RegExp(String.raw`\[\[ *${escape(written)} *${heading}[\]|\\#]`, "g");
  }
  const ending = anySpelling(query + (fragment && `#${fragment}`));
  return new RegExp(
    BEFORE_URL + anySpelling(written) + (written.length > LONGEST_NEEDLE ? "" : ending + AFTER_URL),
    "gi",
  );
}

function lineInFrontMatter({ from, written }: PlacedLink): number | undefined {
  const holds = (value: unknown): boolean =>
    typeof value === "object" && value !== null
      ? Object.values(value).some(holds)
      : typeof value === "string" && decodeUrl(value).includes(written);
  const key = Object.keys(from.frontMatter).find((key) => holds(from.frontMatter[key]));
  return key === undefined ? undefined : from.lineOf(key);
}

/**
 * Finds the lines of a page's links, which are asked for in the order that they were written. Only broken links
 * are looked for, which keeps positions out of the parser.
 */
export function linkLinesIn({
  markdown,
  bodyLine,
  fileLine,
}: Page): (link: PlacedLink) => number | undefined {
  const code = findCode(markdown);
  const lines = Array.from(markdown.matchAll(/[^\n]*\n?/g), ({ 0: text, index: start }, number) => ({
    start,
    end: start + text.length,
    line: fileLine(bodyLine + number),
  }));
  let reached = 0;
  let restarts = 0;

  function search(pattern: RegExp, from: number): number | undefined {
    pattern.lastIndex = from;
    let match = pattern.exec(markdown);
    while (match && rangeAt(code, match.index)) match = pattern.exec(markdown);
    if (match) reached = pattern.lastIndex;
    return match ? rangeAt(lines, match.index)?.line : undefined;
  }

  return (link) => {
    if (link.inFrontMatter) return lineInFrontMatter(link);
    if (restarts > MOST_RESTARTS) return undefined;
    const pattern = patternOf(link);
    const ahead = search(pattern, reached);
    if (ahead !== undefined) return ahead;
    restarts++;
    return search(pattern, 0) ?? lineInFrontMatter(link);
  };
}
