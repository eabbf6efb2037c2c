import { warning, type Problem } from "../problems.ts";
import { findBlocks, type Block } from "./blocks.ts";
import { findCode } from "./code.ts";
import { countLineBreaks, lineCounter } from "./lines.ts";
import { finderIn, rangeAt, type Finder, type Range } from "./ranges.ts";
import { markShortcodes, type PlacedTag } from "./shortcodes/mark.ts";
import type { Shortcode } from "./shortcodes/markers.ts";
import { isCloser } from "./shortcodes/pairs.ts";
import { translateHighlight } from "./tags/highlight.ts";
import { translateLink, translateSiteRoot } from "./tags/links.ts";
import { placementOf } from "./tags/placement.ts";
import {
  END_RAW,
  nextTag,
  unescapeShortcodes,
  verbatimCloser,
  type Syntax,
  type Tag,
} from "./tags/syntax.ts";
import { hiddenFromEngines, listedName, mathTester, shownAsText } from "./tags/unknown.ts";
import { shorten } from "./values.ts";

export interface TagContext {
  file: string;
  bodyLine: number;
  /** The site's template engine runs afterwards, and knows tags of its own. */
  templates: boolean;
  /** Whether the theme has a shortcode of this name. */
  hasShortcode?: (name: string) => boolean;
  /** A shortcode that the theme lacks shows only its inner text. */
  hidesUndefined?: boolean;
  /** The kinds of tag to translate, if not all. The others are text. */
  syntaxes?: readonly Syntax[];
}

export interface UnknownTag {
  name: string;
  written: string;
  line: number;
  isHidden?: boolean;
}

export interface Translated {
  markdown: string;
  shortcodes: Shortcode[];
  unknown: UnknownTag[];
  problems: Problem[];
}

/** The state of one scan of a body. */
interface Scan extends TagContext, Pick<Translated, "unknown" | "problems"> {
  body: string;
  blocks: Block[];
  code: Range[];
  find: Finder;
  lineAt: (offset: number) => number;
  isMath: (tag: Tag) => boolean;
}

/** What stands in for the body from a tag's start up to `end`. */
interface Replacement {
  /** A shortcode's tag stays until all have been found. */
  text: string | PlacedTag;
  end: number;
}

function reportUnclosed(scan: Scan, { syntax, name, start }: Tag, outcome: string): void {
  const closer = syntax === "shortcode" ? `{{< /${name} >}}` : `{% end${name} %}`;
  const place = { file: scan.file, line: scan.lineAt(start) };
  scan.problems.push(
    warning("unclosed-tag", place, `"${name}" is never closed, so ${outcome}. Add ${closer}.`),
  );
}

function raw(tag: Tag, scan: Scan): Replacement | undefined {
  if (tag.syntax !== "liquid" || tag.inside !== "raw") return undefined;
  const { body, code } = scan;
  const closer = scan.find(END_RAW, tag.end);
  const { start: contentEnd, end } = closer ?? { start: body.length, end: body.length };
  if (scan.templates) return { text: body.slice(tag.start, end), end };
  if (!closer) reportUnclosed(scan, tag, "it runs to the end of the page");
  const text = body
    .slice(tag.end, contentEnd)
    .replace(/\{\{<|>\}\}/g, (mark, offset: number) =>
      rangeAt(code, tag.end + offset) ? mark : shownAsText(mark),
    );
  return { text, end };
}

function verbatim(tag: Tag, scan: Scan): Replacement | undefined {
  const pattern = verbatimCloser(tag.written);
  if (!pattern) return undefined;
  const closer = scan.find(pattern, tag.end);
  if (!closer) {
    if (!scan.templates) reportUnclosed(scan, tag, "it is shown as text");
    return asText(tag, tag.written, scan);
  }

  const { end } = closer;
  const content = scan.body.slice(tag.end, closer.start);
  const placement = placementOf(scan.body, { start: tag.start, end });
  if (tag.name !== "comment") {
    const inHtml = rangeAt(scan.blocks, tag.start)?.kind === "html";
    return { text: translateHighlight(tag, content, placement, inHtml), end };
  }
  // Blank lines keep the line numbers, but within a sentence they would end the paragraph.
  const lines = placement.startsLine && placement.endsLine ? countLineBreaks(content) : 0;
  return { text: `\n${placement.indent.trimEnd()}`.repeat(lines), end };
}

function shortcode(tag: Tag, { hasShortcode, lineAt }: Scan): Replacement | undefined {
  const isDefined = tag.syntax === "shortcode" && hasShortcode?.(tag.name.replace(/^\//, ""));
  return isDefined ? { text: { ...tag, line: lineAt(tag.start) }, end: tag.end } : undefined;
}

function undefinedShortcode(tag: Tag, { hidesUndefined, unknown, lineAt }: Scan): Replacement | undefined {
  if (!hidesUndefined || tag.syntax !== "shortcode" || tag.name === "") return undefined;
  const line = lineAt(tag.start);
  if (!isCloser(tag)) unknown.push({ name: tag.name, written: shorten(tag.written), line, isHidden: true });
  return { text: { ...tag, line }, end: tag.end };
}

function strayCloser({ name: closer, written, line }: PlacedTag, scan: Scan): string {
  const name = closer.replace(/^\//, "");
  if (scan.hidesUndefined && !scan.hasShortcode?.(name)) {
    scan.unknown.push({ name, written: shorten(written), line, isHidden: true });
    return "";
  }
  const message = `${written} has no opening tag, so it is shown as text. Add its opening tag, or remove it.`;
  scan.problems.push(warning("unclosed-tag", { file: scan.file, line }, message));
  return hiddenFromEngines(shownAsText(written));
}

function link(tag: Tag, { body }: Scan): Replacement | undefined {
  const root = translateSiteRoot(tag, body);
  const text = root?.text ?? translateLink(tag);
  return text === undefined ? undefined : { text, end: tag.end + (root?.skip ?? 0) };
}

function escapedShortcode(tag: Tag, scan: Scan): Replacement | undefined {
  if (tag.syntax !== "shortcode" || !tag.inside.startsWith("/*")) return undefined;
  return asText(tag, unescapeShortcodes(tag.written), scan);
}

function asText({ syntax, end }: Tag, written: string, { templates }: Scan): Replacement {
  if (!templates) return { text: shownAsText(written), end };
  return { text: syntax === "shortcode" ? hiddenFromEngines(shownAsText(written)) : written, end };
}

function unknown(tag: Tag, scan: Scan): Replacement | undefined {
  const name = listedName(tag, scan.unknown.at(-1)?.name);
  if (name === undefined || scan.isMath(tag)) return undefined;
  // No engine of Eleventy's runs a Hugo shortcode.
  if (!scan.templates || tag.syntax === "shortcode")
    scan.unknown.push({ name, written: shorten(tag.written), line: scan.lineAt(tag.start) });
  return asText(tag, tag.written, scan);
}

/** The path prefix is added to every link later, so Jekyll's filters for it have nothing to do. */
function urlFilter({ syntax, written, end }: Tag, { templates }: Scan): Replacement | undefined {
  if (!templates || syntax !== "output") return undefined;
  const text = written.replace(/\| *(?:relative|absolute)_url\b/, "");
  return text === written ? undefined : { text, end };
}

const TRANSLATORS = [
  escapedShortcode,
  raw,
  shortcode,
  verbatim,
  link,
  urlFilter,
  undefinedShortcode,
  unknown,
];

function translate(tag: Tag, scan: Scan): Replacement | undefined {
  if (scan.syntaxes?.includes(tag.syntax) === false) return undefined;
  for (const translator of TRANSLATORS) {
    const replacement = translator(tag, scan);
    if (replacement) return replacement;
  }
  return undefined;
}

/** Turns other generators' tags into Markdown, and shortcodes into markers. Code is left as it is, but for Hugo's escaped shortcodes. */
export function translateTags(body: string, context: TagContext): Translated {
  let tag = /\{[{%]/.test(body) ? nextTag(body, 0) : undefined;
  if (!tag) return { markdown: body, shortcodes: [], unknown: [], problems: [] };

  const blocks = findBlocks(body);
  const code = findCode(body, blocks);
  const scan: Scan = {
    ...context,
    body,
    blocks,
    code,
    find: finderIn(body),
    lineAt: lineCounter(body, context.bodyLine),
    isMath: mathTester(body, code),
    unknown: [],
    problems: [],
  };

  const pieces: (string | PlacedTag)[] = [];
  let copied = 0;
  while (tag) {
    const around = rangeAt(code, tag.start);
    const replacement = around || rangeAt(code, tag.end - 1) ? undefined : translate(tag, scan);
    if (replacement) {
      pieces.push(unescapeShortcodes(body.slice(copied, tag.start)), replacement.text);
      copied = replacement.end;
    }
    tag = nextTag(body, replacement?.end ?? around?.end ?? tag.start + 2);
  }
  pieces.push(unescapeShortcodes(body.slice(copied)));
  const marked = markShortcodes(pieces, body, (closer) => strayCloser(closer, scan));
  return { ...marked, unknown: scan.unknown, problems: scan.problems };
}
