import type MarkdownIt from "markdown-it";

/** Two backslashes at the end of a line break it. */
export function lineBreaks(md: MarkdownIt): void {
  md.inline.ruler.before("escape", "kramdown_break", (state, silent) => {
    if (!state.src.startsWith("\\\\\n", state.pos)) return false;
    if (!silent) state.push("hardbreak", "br", 0);
    state.pos += 3;
    return true;
  });
}
