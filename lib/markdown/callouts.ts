import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import obsidianCallouts from "markdown-it-obsidian-callouts";
import { escapeHtml } from "../html/escape.ts";
import { contextOf, hasRule } from "./syntax.ts";

/** GitHub's and Obsidian's `> [!note]`. The markup is ours, as the plugin's folded form is not valid HTML. */
export function callouts(md: MarkdownIt): void {
  if (hasRule(md.core.ruler, "obsidian-callouts")) return;
  md.use(obsidianCallouts);

  const open = (token: Token, env: unknown): string => {
    const type = (token.attrGet("data-callout") ?? "note").toLowerCase();
    const fold = token.attrGet("data-callout-fold");
    const written = token.attrGet("data-callout-title")?.trim();
    const usual = contextOf(env).word(`callout.${type}`) ?? type.charAt(0).toUpperCase() + type.slice(1);
    const title = written
      ? md.renderInline(written, { ...(env as object), footnotes: undefined })
      : escapeHtml(usual);
    const attributes = `class="callout" data-callout="${escapeHtml(type)}"`;
    return isFolded(token)
      ? `<details ${attributes}${fold === "+" ? " open" : ""}><summary class="callout-title">${title}</summary>\n`
      : `<div ${attributes}><p class="callout-title">${title}</p>\n`;
  };
  const close = (token: Token): string => (isFolded(token) ? "</details>\n" : "</div>\n");

  md.core.ruler.push("almanac_callouts", ({ tokens }) => {
    const opened: Token[] = [];
    tokens.forEach((token, index) => {
      if (token.type === "callout_close") token.meta = opened.pop();
      if (token.type !== "callout_open") return;
      opened.push(token);
      // A title on a line of its own leaves an empty paragraph behind.
      const [start, inline, end] = tokens.slice(index + 1, index + 4);
      if (start?.type === "paragraph_open" && inline?.content === "" && end) start.hidden = end.hidden = true;
    });
  });
  md.renderer.rules.callout_open = (tokens, index, _options, env) => open(tokens[index]!, env);
  md.renderer.rules.callout_close = (tokens, index) => close((tokens[index]!.meta ?? tokens[index]) as Token);
  md.renderer.rules.admonition_block = (tokens, index, _options, env: object) => {
    const token = tokens[index]!;
    return open(token, env) + md.render(token.content, { ...env, footnotes: undefined }) + close(token);
  };
}

function isFolded(token: Token): boolean {
  return /^[+-]$/.test(token.attrGet("data-callout-fold") ?? "");
}
