import type MarkdownIt from "markdown-it";

/** A wide table scrolls inside a box of its own, not with the page. */
export function tables(md: MarkdownIt): void {
  md.renderer.rules.table_open = (tokens, index, options, _env, renderer) =>
    `<div class="table-scroll" tabindex="0">${renderer.renderToken(tokens, index, options)}`;
  md.renderer.rules.table_close = () => "</table></div>\n";
}
