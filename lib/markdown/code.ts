import type MarkdownIt from "markdown-it";
import { escapeHtml } from "../html/escape.ts";
import { notice } from "../problems.ts";
import { readLines, renderLines } from "./code-lines.ts";
import { readFenceInfo, type FenceInfo } from "./fence-info.ts";
import { contextOf } from "./syntax.ts";

/** Opens a block that waits for the highlighter. */
export const AWAITS_COLOUR = '<pre class="shiki" tabindex="0">';
export const DIAGRAM = '<pre class="mermaid">';
/** On the element around a block that has a title, marks or numbers. */
export const CODE_BLOCK = 'class="almanac-code"';

/** Code blocks. A block that scrolls must take the keyboard's focus, hence `tabindex`. */
export function code(md: MarkdownIt, settings: { highlight: boolean; mermaid: boolean }): void {
  const usualFence = md.renderer.rules.fence!;
  const pre = (html: string, language = ""): string => {
    const open = language && settings.highlight ? AWAITS_COLOUR : '<pre tabindex="0">';
    return `${open}<code${language && ` class="language-${language}"`}>${html}</code></pre>\n`;
  };

  md.renderer.rules.code_block = (tokens, index) => pre(escapeHtml(tokens[index]!.content));
  md.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info: written, content, map } = tokens[index]!;
    const info = readFenceInfo(written);
    const { language, title, firstNumber } = info;
    if (language === "mermaid" && settings.mermaid) return `${DIAGRAM}${escapeHtml(content)}</pre>\n`;
    if (options.highlight) return usualFence(tokens, index, options, env, renderer);

    const mayHaveMarks = info.isDiff || info.ranges.length > 0 || content.includes("[!code ");
    const lines = mayHaveMarks || firstNumber !== undefined ? readLines(content, info) : [];
    const { file, bodyLine = 1, report } = contextOf(env);
    for (const message of faultsOf(info, lines.length))
      report?.(notice("code", { file, line: bodyLine + (map?.[0] ?? 0) }, message));

    const showsLines = firstNumber !== undefined || lines.some(({ mark }) => mark);
    const block = pre(showsLines ? renderLines(lines, firstNumber) : escapeHtml(content), language);
    if (title)
      return `<figure ${CODE_BLOCK}><figcaption>${escapeHtml(title)}</figcaption>${block}</figure>\n`;
    return showsLines ? `<div ${CODE_BLOCK}>${block}</div>\n` : block;
  };
}

function faultsOf({ unread, ranges }: FenceInfo, length: number): string[] {
  const faults: string[] = [];
  if (unread[0] !== undefined)
    faults.push(`this code block's ${unread[0]} is not understood. Name lines by number, as in {2,4-6}.`);
  const beyond = ranges.find(({ last }) => last > length);
  if (beyond)
    faults.push(
      `this code block marks line ${beyond.last}, but ends at line ${length}. Count from 1 at the top of the block.`,
    );
  return faults;
}
