import { parseDate } from "../text/parse-date.ts";
import { countLineBreaks, endOfLine, skipBlankLines } from "./lines.ts";
import { termNames } from "./terms.ts";
import { titleFromHeading, titleFromValue } from "./title.ts";
import type { Source } from "./types.ts";

/** Anything longer is not a title, a date or a list of tags. */
const MAX_LINE = 2000;
const MAX_TAG = 40;

/** Lines that stand where LitePub has its tags, and are about the writer or the text. */
const BYLINE =
  /^(?:(?:(?:Written|Posted|Words|Text|Photos?|Translated|Edited) )?[Bb]y|BY|[Vv]on|[Pp][ao]r):? [\p{Lu}\p{Lo}@]|^(?:by \S+$|[—–]|--|©)/u;
const NOTE = /^(?:authors?:|(?:last )?updated\b.*\d|\d+[ -]min(?:ute)?s? read$)/i;

/** Opens the text of a heading that has become the page's title, and of which only the id is to stay. */
export const TITLE_MARK = "<!--almanac:title-->";

interface Line {
  text: string;
  end: number;
}

function lineFrom(body: string, start: number): Line {
  const end = endOfLine(body, start);
  return { text: end - start > MAX_LINE ? "" : body.slice(start, end).trimEnd(), end };
}

function openingHeading(body: string): Line | undefined {
  const first = lineFrom(body, skipBlankLines(body, 0));
  const atx = /^ {0,3}#[ \t](.*)$/.exec(first.text)?.[1];
  if (atx !== undefined) return { text: atx.replace(/[ \t]#+$/, ""), end: first.end };
  const underline = lineFrom(body, first.end + 1);
  const isParagraph = /^ {0,3}(?![-*+] |\d+[.)] |#+ |```|~~~)[^\s<>]/.test(first.text);
  return isParagraph && /^ {0,3}=+$/.test(underline.text)
    ? { text: first.text, end: underline.end }
    : undefined;
}

/** The words of the `#` heading that opens a body, or `""`. */
export function openingTitle(body: string): string {
  return titleFromHeading(openingHeading(body)?.text ?? "").text;
}

function isSameTitle(one: string, other: string): boolean {
  const fold = (text: string): string =>
    text
      .normalize("NFC")
      .replace(/[\s:,|\p{Pd}]+/gu, " ")
      .trim()
      .toLowerCase();
  return fold(one) === fold(other);
}

/** The next line, when all of it is in italics. */
function italicLine(body: string, from: number): Line | undefined {
  const { text, end } = lineFrom(body, skipBlankLines(body, from + 1));
  const inside = /^\*([^*\s][^*]*)\*$/.exec(text)?.[1];
  const standsAlone = /^(?:\*.*\*)?$/.test(lineFrom(body, end + 1).text);
  return inside !== undefined && standsAlone ? { text: inside.trim(), end } : undefined;
}

/** LitePub puts `*Nov 16, 2015*` and then `*Docs, Basics*` under the title. */
function litePubLines(
  body: string,
  from: number,
): { data: Record<string, unknown>; end: number } | undefined {
  const date = italicLine(body, from);
  if (!date || /^\d{4}$/.test(date.text) || !("date" in parseDate(date.text, "UTC"))) return undefined;
  const line = italicLine(body, date.end);
  const tags = termNames(line?.text);
  // A sentence in italics is an introduction, not a list of tags.
  const isProse = (text: string): boolean =>
    [/[.!?…:。]$|\]\(/, BYLINE, NOTE].some((form) => form.test(text));
  if (!line || isProse(line.text) || tags.some((tag) => tag.length > MAX_TAG)) {
    return { data: { date: date.text }, end: date.end };
  }
  return { data: { date: date.text, tags }, end: line.end };
}

/**
 * Reads metadata from the top of the body, for pages that do not put it in front matter. Line numbers do not change.
 */
export function readOpening(
  source: Source,
  body: string,
  title: string | undefined,
  keepsId = false,
): { body: string; data: Record<string, unknown> } {
  const heading = openingHeading(body);
  const found = titleFromHeading(heading?.text ?? "");
  if (!heading || found.text === "") return { body, data: {} };

  const readings = [found.text, found.name, titleFromValue(heading.text).text];
  const isTitle = title === undefined || readings.some((reading) => isSameTitle(reading, title));
  const litePub = source.hasFrontMatter ? undefined : litePubLines(body, heading.end);
  const [start, end] = [isTitle ? 0 : heading.end, litePub?.end ?? heading.end];
  const kept = isTitle && keepsId ? `# ${TITLE_MARK}${heading.text.trim()}` : body.slice(0, start);
  return {
    body: kept + "\n".repeat(countLineBreaks(body.slice(start, end))) + body.slice(end),
    data: { ...(title === undefined && { title: found }), ...litePub?.data },
  };
}
