import type MarkdownIt from "markdown-it";
import { escapeHtml } from "../html/escape.ts";

/** Opens a block that waits for the highlighter. */
export const AWAITS_COLOUR = '<pre class="shiki" tabindex="0">';
export const DIAGRAM = '<pre class="mermaid">';

/** Code blocks. A block that scrolls must take the keyboard's focus, hence `tabindex`. */
export function code(md: MarkdownIt, settings: { highlight: boolean; mermaid: boolean }): void {
  const usualFence = md.renderer.rules.fence!;
  const plain = (text: string): string => `<pre tabindex="0"><code>${escapeHtml(text)}</code></pre>\n`;

  md.renderer.rules.code_block = (tokens, index) => plain(tokens[index]!.content);
  md.renderer.rules.fence = (tokens, index, options, env, renderer) => {
    const { info, content } = tokens[index]!;
    const language = /^[{.\s]*([\w#+-]*)/.exec(info)?.[1]?.toLowerCase() ?? "";
    if (language === "mermaid" && settings.mermaid) return `${DIAGRAM}${escapeHtml(content)}</pre>\n`;
    if (options.highlight) return usualFence(tokens, index, options, env, renderer);
    if (!language) return plain(content);
    const open = settings.highlight ? AWAITS_COLOUR : '<pre tabindex="0">';
    return `${open}<code class="language-${language}">${escapeHtml(content)}</code></pre>\n`;
  };
}
