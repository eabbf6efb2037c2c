import { placementOf, type Placement } from "../tags/placement.ts";
import { parseArguments, unescapeShortcodes, type Tag } from "../tags/syntax.ts";
import { marker, SEPARATOR, type Shortcode } from "./markers.ts";
import { isCloser, pairTags } from "./pairs.ts";

export type PlacedTag = Tag & { line: number };

/** A pair whose closing tag has yet to come. */
interface Open {
  number: number;
  tag: Tag;
  closer: Tag;
  before: string;
}

/** Joins the pieces of a body, with a marker in place of each shortcode's tag. `stray` shows one that closes nothing. */
export function markShortcodes(
  pieces: readonly (string | PlacedTag)[],
  body: string,
  stray: (closer: PlacedTag) => string,
): { markdown: string; shortcodes: Shortcode[] } {
  const closers = pairTags(pieces.filter((piece) => typeof piece !== "string"));
  const shortcodes: Shortcode[] = [];
  const open: Open[] = [];
  let text = "";

  for (const piece of pieces) {
    const pair = open.at(-1);
    if (typeof piece === "string") text += piece;
    else if (piece === pair?.closer) {
      text = pair.before + markPair(pair, text, body);
      open.pop();
    } else if (isCloser(piece)) text += stray(piece);
    else {
      const closer = closers.get(piece);
      const number = shortcodes.push(describe(piece, closer, body)) - 1;
      if (closer) open.push({ number, tag: piece, closer, before: text });
      text = closer ? "" : text + marker(number, "single");
    }
  }
  return { markdown: text, shortcodes };
}

function describe(tag: PlacedTag, closer: Tag | undefined, body: string): Shortcode {
  const { positional, named } = parseArguments(tag.rest);
  return {
    name: tag.name,
    args: positional,
    params: Object.fromEntries(named),
    line: tag.line,
    written: tag.written,
    closer: closer?.written,
    raw: closer && unescapeShortcodes(body.slice(tag.end, closer.start)),
  };
}

/** The inner text is parsed in its place, so it shares the page's footnotes, link references and heading ids. */
function markPair({ number, tag, closer }: Open, inner: string, body: string): string {
  const [first, last] = [placementOf(body, tag), placementOf(body, closer)];
  const [open, close] = [marker(number, "open"), marker(number, "close")];
  const isInline = !inner.includes("\n") || !(first.startsLine || last.startsLine || /\n\s*\n/.test(inner));
  if (isInline) return open + SEPARATOR + inner + SEPARATOR + close;

  const newLine = `\n${first.indent}`;
  const lines = last.startsLine ? inner.slice(0, inner.lastIndexOf("\n")) : inner;
  return [
    first.startsLine ? "" : newLine,
    SEPARATOR + open,
    first.endsLine ? alignWith(first, lines) : newLine + lines.trimStart(),
    // HTML runs on to the next blank line, and would take the text after the pair with it.
    lines.endsWith(">") && last.touchesNext ? newLine + newLine : newLine,
    SEPARATOR + close,
    last.endsLine ? "" : newLine,
  ].join("");
}

/** Authors indent the inner text, which Markdown would read as code. After a blank line, it is code. */
function alignWith({ indent }: Placement, lines: string): string {
  if (indent.includes(">") || /^[ \t]*\n[ \t]*\n/.test(lines)) return lines;
  let least = Infinity;
  for (const [, spaces = ""] of lines.matchAll(/\n([ \t]*)(?=\S)/g)) least = Math.min(least, spaces.length);
  return lines.replace(/\n([ \t]*)(?=\S)/g, (_, spaces: string) => `\n${indent}${spaces.slice(least)}`);
}
