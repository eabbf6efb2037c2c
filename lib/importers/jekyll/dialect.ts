import MarkdownIt from "markdown-it";
import type { Range } from "../../source/ranges.ts";
import { textOf } from "../../source/values.ts";
import { isOff, isOn, recordOf } from "../data.ts";
import type { Config } from "./config.ts";
import { kramdownDialect } from "./kramdown/index.ts";

export function dialectOf({ data }: Config): (md: MarkdownIt) => void {
  const { input, auto_ids: autoIds, hard_wrap: hardWrap } = recordOf(data.kramdown);
  return (md) =>
    kramdownDialect(md, { input: textOf(input), autoIds: !isOff(autoIds), hardWrap: isOn(hardWrap) });
}

/** For Markdown that Liquid turns into HTML, before Almanac parses the page. */
export function createParser(config: Config): MarkdownIt {
  const md = new MarkdownIt({ html: true, typographer: true });
  // The dialect sets its ids just before this rule of Almanac's parser.
  md.core.ruler.push("almanac_ids", () => {});
  return md.use(dialectOf(config));
}

const HIGHLIGHT = /\{%-?\s*highlight\s(?:(?!\{%-?\s*(?:end)?highlight)[^])*/g;

/** Where kramdown reads no Markdown, in a text that still has its Liquid. */
export function htmlBlocksIn(text: string, md: MarkdownIt): Range[] {
  // The code in a `highlight` tag opens no element.
  const masked = text.replace(HIGHLIGHT, (code) => code.replaceAll("<", "_"));
  const starts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  return md
    .parse(masked, {})
    .flatMap(({ type, map }) => (type === "html_block" && map ? [map] : []))
    .map(([first, end]) => ({ start: starts[first] ?? 0, end: starts[end] ?? text.length }));
}
