import { findCode } from "../../source/code.ts";
import { countLineBreaks } from "../../source/lines.ts";
import { finderIn, rangeAt, type Range } from "../../source/ranges.ts";
import { nextTag, parseArguments, type Tag } from "../../source/tags/syntax.ts";
import { memoize } from "../../text/memoize.ts";
import { encodePath, splitUrl } from "../../text/urls.ts";
import { almanacUrlOf } from "./import-page.ts";
import type { HugoPage } from "./page.ts";
import type { FindPage } from "./refs.ts";

const NEEDS_TRANSLATION =
  /\{\{[<%]\s{0,8}(?:ref|relref|comment|tweet|twitter|\w{1,20}_simple|[\w-]{1,80}\.inline)\b/;

/** Older names, and forms that differ only in how Hugo embeds them. */
const SYNONYMS = new Map([
  ...["tweet", "twitter", "twitter_simple", "x_simple"].map((name) => [name, "x"] as const),
  ["instagram_simple", "instagram"],
  ["vimeo_simple", "vimeo"],
]);

const closerOf = memoize(
  (name: string) => new RegExp(String.raw`\{\{[<%]\s*/\s*${name.replaceAll(".", "\\.")}\s*[>%]\}\}`, "g"),
);

/** Translates the shortcodes that need more than a theme's file can do. Line numbers hold. */
export function translateShortcodes(body: string, page: HugoPage, findPage: FindPage): string {
  if (!NEEDS_TRANSLATION.test(body)) return body;
  const [code, find] = [findCode(body), finderIn(body)];
  let [text, copied] = ["", 0];
  function replace({ start, end }: Range, replacement: string): void {
    text += body.slice(copied, start) + replacement;
    copied = end;
  }

  for (let tag = nextTag(body, 0); tag; tag = nextTag(body, Math.max(copied, tag.start + 2))) {
    if (tag.syntax !== "shortcode" || rangeAt(code, tag.start)) continue;
    const synonym = SYNONYMS.get(tag.name);
    // A pair of that name is the old theme's own.
    if (synonym && !find(closerOf(tag.name), tag.end)) replace(tag, tag.written.replace(tag.name, synonym));
    else if (tag.name === "ref" || tag.name === "relref") replace(tag, translateRef(tag, page, findPage));
    else if (/^comment$|^[^/].*\.inline$/.test(tag.name) && !tag.inside.endsWith("/")) {
      // Between the tags of an inline shortcode stands its Go template, which is no text for readers.
      const end = find(closerOf(tag.name), tag.end)?.end ?? tag.end;
      const lines = "\n".repeat(countLineBreaks(body.slice(tag.end, end)));
      replace({ start: tag.start, end }, (tag.name === "comment" ? "" : `{{< ${tag.name} />}}`) + lines);
    }
  }
  return text + body.slice(copied);
}

/** A `ref` that Hugo's rules cannot follow is left to Almanac, which reports it. */
function translateRef({ rest, written }: Tag, from: HugoPage, findPage: FindPage): string {
  const { positional, named } = parseArguments(rest);
  const { path, fragment } = splitUrl(named.get("path") ?? positional[0] ?? "");
  if (path === "" && fragment) return written;
  const target = path === "" ? from : findPage(path, from, named.get("lang"));
  if (!target) return written;
  const anchor = fragment && `#${fragment}`;
  return target.file && target.language === from.language
    ? `{{< ref \`/${target.file.path}${anchor}\` >}}`
    : encodePath(almanacUrlOf(target)) + anchor;
}
