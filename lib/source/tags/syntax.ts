import type { Range } from "../ranges.ts";

/** `{% liquid %}` is Jekyll's and Hexo's, `{{< shortcode >}}` is Hugo's, and `{{ output }}` is anyone's. */
export type Syntax = "liquid" | "shortcode" | "output";

export interface Tag extends Range {
  syntax: Syntax;
  written: string;
  /** The text between the delimiters. */
  inside: string;
  /** With a slash in front for Hugo's end tags. Empty when it starts with no name. */
  name: string;
  /** The text after the name. */
  rest: string;
}

/** Each form stops at the next opener of its kind, so that unclosed tags cost no more than one pass. */
const FORMS: [Syntax, string][] = [
  ["shortcode", String.raw`\{\{[<%]((?:(?!\{\{[<%]|[>%]\}\})[^]){0,4000})[>%]\}\}`],
  ["liquid", String.raw`\{%((?:(?!\{%|%\})[^]){0,4000})%\}`],
  ["output", String.raw`\{\{(?![{<%])((?:(?!\{\{|\}\}|\n\n)[^]){0,4000})\}\}`],
];
const TAG = new RegExp(FORMS.map(([, form]) => form).join("|"), "g");
const NAME = /^(?:\/\s*)?[.$]?[\p{L}_][\p{L}\p{N}_./-]*(?<!\/)/u;
/** It names a file, so it may start with a digit. */
const SHORTCODE_NAME = /^(?:\/\s*)?(?:[.$]|\d+-?)?[\p{L}_][\p{L}\p{N}_./-]*(?<!\/)/u;

export function nextTag(text: string, from: number): Tag | undefined {
  TAG.lastIndex = from;
  const match = TAG.exec(text);
  if (!match) return undefined;
  const form = FORMS.findIndex((_, index) => match[index + 1] !== undefined);
  const inside = (match[form + 1] ?? "").replace(/^-|-$/g, "").trim();
  const syntax = FORMS[form]?.[0] ?? "output";
  const head = (syntax === "shortcode" ? SHORTCODE_NAME : NAME).exec(inside)?.[0] ?? "";
  return {
    syntax,
    start: match.index,
    end: TAG.lastIndex,
    written: match[0],
    inside,
    name: head.replace(/\s/g, ""),
    rest: inside.slice(head.length).trim(),
  };
}

const liquidEnd = (name: string): RegExp => new RegExp(String.raw`\{%-?\s*end${name}\s*-?%\}`, "g");

export const END_RAW = liquidEnd("raw");

/** Paired tags whose content is not Markdown. */
const VERBATIM_CLOSERS = new Map([
  ["liquid highlight", liquidEnd("highlight")],
  ["liquid codeblock", liquidEnd("codeblock")],
  ["liquid comment", liquidEnd("comment")],
  ["shortcode highlight", /\{\{[<%]\s*\/\s*highlight\s*[>%]\}\}/g],
]);

/** The end tag to look for, when the text starts with such a tag. */
export function verbatimCloser(text: string): RegExp | undefined {
  const [, liquid, name] = /^(?:(\{%-?)|\{\{[<%])\s*([\w-]+)/.exec(text) ?? [];
  return VERBATIM_CLOSERS.get(`${liquid ? "liquid" : "shortcode"} ${name}`);
}

const ESCAPED_SHORTCODE =
  /\{\{([<%])\s{0,8}\/\*((?:(?!\{\{[<%]\s{0,8}\/\*)[^]){0,4000}?)\*\/\s{0,8}([>%])\}\}/g;

/** Hugo shows a shortcode that is wrapped in a C comment without the comment marks, in code too. */
export function unescapeShortcodes(text: string): string {
  return text.includes("*/") ? text.replace(ESCAPED_SHORTCODE, "{{$1$2$3}}") : text;
}

export interface Arguments {
  positional: string[];
  named: Map<string, string>;
}

const ARGUMENT = /(?:([\w-]{1,40})\s?=\s?)?(?:"((?:[^"\\]|\\[^])*)"|'([^']*)'(?!\S)|`([^`]*)`|(\S+))/g;

export function parseArguments(text: string): Arguments {
  const parsed: Arguments = { positional: [], named: new Map() };
  for (const [, name, double, single, raw, bare] of text
    .replace(/(?<=^|[\s"'`])\/$/, "")
    .matchAll(ARGUMENT)) {
    const value = (double?.replaceAll('\\"', '"') ?? single ?? raw ?? bare ?? "").replace(/\s+/g, " ");
    if (name) parsed.named.set(name, value);
    else parsed.positional.push(value);
  }
  return parsed;
}
