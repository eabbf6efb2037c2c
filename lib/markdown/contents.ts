import type MarkdownIt from "markdown-it";
import type { PluginWithOptions } from "markdown-it";
import tocDoneRight from "markdown-it-toc-done-right";
import type { Toc } from "../graph/types.ts";
import { escapeHtml } from "../html/escape.ts";
import { outlineOf } from "../html/outline.ts";
import { hasRule, ruleOf } from "./syntax.ts";

const MARKER = "<!--almanac:contents-->";
const PLACEHOLDER = /^(?:\[\[?_?toc_?\]?\]|\$\{toc\})$/i;

/** A line that holds only `[[toc]]` or `[toc]` becomes the page's contents list. */
export function contents(md: MarkdownIt): void {
  if (hasRule(md.block.ruler, "toc")) return;
  md.use(tocDoneRight as unknown as PluginWithOptions<object>, { level: 1 });
  // The plugin's own tree numbers repeated headings by itself, and knows nothing of `{#own-id}`.
  md.core.ruler.disable("generateTocAst");
  md.renderer.rules.tocOpen = md.renderer.rules.tocClose = () => "";
  md.renderer.rules.tocBody = () => `${MARKER}\n`;

  // It would also swallow a sentence that merely starts with the placeholder.
  const rule = ruleOf(md.block.ruler, "toc");
  md.block.ruler.at(
    "toc",
    (state, line, end, silent) => {
      const text = state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]);
      return PLACEHOLDER.test(text.trimEnd()) && rule(state, line, end, silent);
    },
    { alt: ["paragraph", "reference", "blockquote"] },
  );
}

export function fillContents(html: string, label: string): string {
  if (!html.includes(MARKER)) return html;
  const toc = outlineOf(html);
  const list = ({ children }: Toc): string =>
    children.length > 0 ? `<ol>${children.map(item).join("")}</ol>` : "";
  const item = (heading: Toc): string =>
    `<li><a href="#${escapeHtml(heading.id)}">${escapeHtml(heading.title)}</a>${list(heading)}</li>`;
  const nav = `<nav class="table-of-contents" aria-label="${escapeHtml(label)}">${list(toc)}</nav>`;
  // Only the first is filled: a list for each of many placeholders would grow with the square of the page.
  return html.replace(MARKER, () => (toc.children.length > 0 ? nav : "")).replaceAll(MARKER, "");
}
