import type { Placement } from "./placement.ts";
import { parseArguments, unescapeShortcodes, type Tag } from "./syntax.ts";

const RAW_TAG = String.raw`\{%-?\s*(?:end)?raw\s*-?%\}`;
const RAW_TAGS = new RegExp(String.raw`^[ \t]*${RAW_TAG}[ \t]*\n|${RAW_TAG}`, "gm");

function languageOf({ name, rest }: Tag): string {
  const { positional, named } = parseArguments(rest);
  // Hexo's first value is a caption, often a file's name.
  const written =
    name === "codeblock"
      ? (/\blang:(\S+)/.exec(rest)?.[1] ?? /^[\w-]+\.([a-z]+)$/.exec(positional[0] ?? "")?.[1])
      : (named.get("lang") ?? positional[0]);
  return /^[\w+#.-]+/.exec(written ?? "")?.[0] ?? "";
}

/** The tag's options, as a fence takes them. Hugo puts them all in one string, and Hexo writes `name:value`. */
function optionsOf(tag: Tag): string {
  const { positional, named } = parseArguments(tag.rest);
  const options =
    tag.name === "codeblock"
      ? hexoOptions(positional)
      : [
          ...positional.slice(named.has("lang") ? 0 : 1),
          ...[...named]
            .filter(([key]) => key !== "lang")
            .map(([key, value]) => (key === "options" ? value : `${key}="${value}"`)),
        ];
  // A backtick would undo the fence, and with no language the first option must not pass for one.
  const text = options.join(" ").replaceAll("`", "'");
  return text && !languageOf(tag) ? `text ${text}` : text;
}

function hexoOptions(values: string[]): string[] {
  const valueOf = (key: string): string | undefined =>
    values.find((value) => value.startsWith(`${key}:`))?.slice(key.length + 1);
  const words = values.filter((value) => !/^[a-z_]+:\S/.test(value) || /^https?:/.test(value));
  const link = words.findIndex((word) => /^https?:/.test(word));
  const options = {
    title: (link === -1 ? words : words.slice(0, link)).join(" ").replaceAll('"', "'"),
    linenos: valueOf("line_number"),
    linenostart: valueOf("first_line"),
    hl_lines: valueOf("mark"),
  };
  return Object.entries(options).flatMap(([key, value]) => (value ? [`${key}="${value}"`] : []));
}

function backticksAround(code: string, least: number): string {
  let longest = least - 1;
  for (const [run] of code.matchAll(/`+/g)) longest = Math.max(longest, run.length);
  return "`".repeat(longest + 1);
}

/** The lines between the tags. They are often left at the margin when the tags stand in a list. */
function codeLines(code: string, indent: string): string[] {
  const lines = code.split("\n");
  const sharesOpenersLine = lines[0]?.trim() !== "";
  if (!sharesOpenersLine) lines.shift();
  if (lines.at(-1)?.trim() === "" || lines.at(-1)?.trim() === indent.trim()) lines.pop();
  const isIndented = (line: string): boolean => line.startsWith(indent) || line.trim() === indent.trim();
  const fits = !sharesOpenersLine && lines.every((line) => line === "" || isIndented(line));
  return lines.map((line) => (fits && line !== "" ? line : indent + line));
}

/** Jekyll's and Hugo's `highlight` and Hexo's `codeblock`, as a fence or, within a sentence, a span. */
export function translateHighlight(tag: Tag, content: string, placement: Placement, inHtml: boolean): string {
  const code = tag.syntax === "shortcode" ? unescapeShortcodes(content) : content.replace(RAW_TAGS, rawLine);
  const { startsLine, endsLine } = placement;
  if (!code.includes("\n") && !(startsLine && endsLine) && !inHtml) {
    const ticks = backticksAround(code, 1);
    const padding = code.includes("`") ? " " : "";
    return code.trim() === "" ? "" : ticks + padding + code.trim() + padding + ticks;
  }

  // In HTML a fence needs a blank line before it, and deep indentation there is only layout.
  const indent = inHtml && /^(?: {4}|\t)[ \t]*$/.test(placement.indent) ? "" : placement.indent;
  const lead = `\n${indent}`.repeat((inHtml ? 1 : 0) + (startsLine ? 0 : 1));
  const fence = backticksAround(code, 3);
  const lines = [
    fence + [languageOf(tag), optionsOf(tag)].filter(Boolean).join(" "),
    ...codeLines(code, indent),
    indent + fence,
  ];
  return lead + lines.join("\n") + (endsLine ? "" : `\n${indent}`);
}

/** A `raw` on a line of its own goes with that line, unless the line is the opening tag's. */
function rawLine(tag: string, offset: number): string {
  return offset === 0 && tag.endsWith("\n") ? "\n" : "";
}
