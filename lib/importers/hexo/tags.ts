import { posix } from "node:path";
import { findBlocks } from "../../source/blocks.ts";
import { findCode } from "../../source/code.ts";
import { countLineBreaks, lineCounter } from "../../source/lines.ts";
import { finderIn, rangeAt } from "../../source/ranges.ts";
import { translateHighlight } from "../../source/tags/highlight.ts";
import { placementOf, type Placement } from "../../source/tags/placement.ts";
import { nextTag, type Tag } from "../../source/tags/syntax.ts";
import { shownAsText } from "../../source/tags/unknown.ts";
import { textOf } from "../../source/values.ts";
import { valueAt, type Data } from "../data.ts";
import { writeShortcode } from "../shortcodes.ts";
import { asText, quoteFooter, SINGLE_TAGS, splitArguments, type LinkTargets } from "./built-in-tags.ts";
import { dedent } from "./lines.ts";

export interface TagContext extends LinkTargets {
  /** The page's front matter. */
  data: Data;
  /** The line on which the text starts. */
  line: number;
  warn: (line: number, message: string) => void;
}

/** A tag in its place, with the text up to its end tag. */
interface Call extends TagContext {
  tag: Tag;
  inner: string;
  placement: Placement;
  isInHtml: boolean;
}

const fenced = ({ tag, inner, placement, isInHtml }: Call, rest = tag.rest): string =>
  translateHighlight({ ...tag, name: "codeblock", rest }, inner, placement, isInHtml);

/** The tags whose inner text is not left in its place. */
const PAIRS = new Map(
  Object.entries({
    raw,
    encrypt: secret,
    codeblock: fenced,
    code: fenced,
    blockquote: quote,
    quote,
    pullquote: quote,
    mermaid: (call: Call) => fenced({ ...call, inner: `\n${call.tag.rest}${call.inner}` }, "lang:mermaid"),
  }).map(([name, translate]) => [
    name,
    { translate, closer: new RegExp(`\\{%-?\\s*end${name}\\s*-?%\\}`, "g") },
  ]),
);

const COMMENT = /(?<!\$)\{#(?:(?!\{#|#\})[^]){0,4000}#\}/g;
const RAW_IN_SPAN = /\{% *raw *%\}((?:(?!\{% *raw)[^\n])*?)\{% *endraw *%\}/g;

/** Turns Hexo's own tags into Markdown and HTML, and all others into shortcodes. Code is left as it is. */
export function translateTags(written: string, context: TagContext): string {
  if (!/\{[{%#]/.test(written)) return written;
  const body = withoutComments(written);
  const blocks = findBlocks(body);
  const code = findCode(body, blocks);
  const [find, lineAt] = [finderIn(body), lineCounter(body, context.line)];
  let [result, copied] = ["", 0];

  for (let tag = nextTag(body, 0); tag; tag = nextTag(body, Math.max(copied, tag.start + 2))) {
    const around = rangeAt(code, tag.start);
    if (around) {
      // Older versions of Hexo needed `raw` within a code span.
      const text = body.slice(tag.start, around.end);
      const isFence = rangeAt(blocks, tag.start)?.kind === "code";
      result += body.slice(copied, tag.start) + (isFence ? text : text.replace(RAW_IN_SPAN, "$1"));
      copied = around.end;
      continue;
    }
    const pair = tag.syntax === "liquid" ? PAIRS.get(tag.name) : undefined;
    const closer = pair && find(pair.closer, tag.end);
    const { end } = closer ?? tag;
    const call: Call = {
      ...context,
      tag,
      line: lineAt(tag.start),
      inner: closer ? body.slice(tag.end, closer.start) : "",
      placement: placementOf(body, { start: tag.start, end }),
      isInHtml: rangeAt(blocks, tag.start)?.kind === "html",
    };
    const text = closer ? pair.translate(call) : single(call);
    if (text === undefined) continue;
    result += body.slice(copied, tag.start) + text;
    copied = end;
  }
  return result + body.slice(copied);
}

function withoutComments(body: string): string {
  if (!body.includes("#}")) return body;
  const code = findCode(body);
  return body.replace(COMMENT, (comment, offset: number) =>
    rangeAt(code, offset) || rangeAt(code, offset + comment.length - 1)
      ? comment
      : "\n".repeat(countLineBreaks(comment)),
  );
}

function single(call: Call): string | undefined {
  const { tag, placement, line } = call;
  if (tag.syntax === "output") return output(call);
  if (tag.syntax !== "liquid" || tag.name === "") return undefined;
  if (/^end./.test(tag.name)) return writeShortcode(`/${tag.name.slice("end".length)}`);
  const args = splitArguments(tag.rest);
  if (/^include[_-]code$/.test(tag.name)) return includeCode(call, args);

  const warn = (message: string): void => call.warn(line, message);
  const text = SINGLE_TAGS.get(tag.name)?.(args, { ...call, warn }) ?? writeShortcode(tag.name, args);
  // A block of HTML runs on to the next blank line.
  return text.startsWith("<iframe") && placement.touchesNext ? `${text}\n` : text;
}

/** A quoted string, or a key of the front matter. Other text in braces is more likely a formula or an example. */
function output({ tag, data }: Call): string | undefined {
  const value = /^(["'])((?:(?!\1).)*)\1$/.exec(tag.inside)?.[2] ?? textOf(valueAt(data, tag.inside));
  return value === undefined ? undefined : asText(value);
}

function raw({ inner }: Call): string {
  if (/```|~~~|<pre/.test(inner)) return inner;
  // Markdown would end HTML at a blank line, and take what is indented after it for code.
  const text = /^\s*</.test(inner) ? inner.replace(/\n[ \t]*(?=\n)/g, "") : inner;
  return text.replace(/\{\{<|>\}\}/g, shownAsText);
}

function secret({ inner, line, warn }: Call): string {
  warn(
    line,
    'Almanac cannot encrypt text, so everything inside "encrypt" is left out. Remove that text, or remove the tags to publish it.',
  );
  return "\n".repeat(countLineBreaks(inner));
}

function quote(call: Call): string {
  const { tag, inner, placement, isInHtml } = call;
  const { indent, startsLine, endsLine, touchesNext } = placement;
  const lines = translateTags(dedent(inner.trimEnd().split("\n")).join("\n"), call).split("\n");
  const footer = tag.name === "pullquote" ? "" : quoteFooter(splitArguments(tag.rest));
  const lead = `\n${indent}`.repeat(Number(isInHtml) + Number(!startsLine));
  const quoted = [...lines, footer].map((line) => (line ? `> ${line}` : ">")).join(`\n${indent}`);
  return lead + quoted + (endsLine && !touchesNext ? "" : `\n${indent}`);
}

/** `[title] [lang:language] [from:line] [to:line] path` */
function includeCode(call: Call, args: string[]): string {
  const option = (key: string): string | undefined =>
    args.find((word) => word.startsWith(`${key}:`))?.slice(key.length + 1);
  const words = args.filter((word) => !/^(?:lang|from|to):/.test(word));
  const name = words.pop() ?? "";
  const code = call.code(name);
  if (code === undefined) {
    call.warn(call.line, `"${name}" is not a file in "code_dir", so no code is shown. Correct the path.`);
    return "";
  }
  const lines = code
    .split(/\r?\n/)
    .slice((Number(option("from")) || 1) - 1, Number(option("to")) || undefined);
  const rest = `${words.join(" ") || posix.basename(name)} lang:${option("lang") ?? (posix.extname(name).slice(1) || "text")}`;
  return fenced({ ...call, inner: `\n${lines.join("\n").trimEnd()}\n` }, rest);
}
