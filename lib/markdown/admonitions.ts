import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";

const SETTING = /^(title|collapse|icon|color):(.*)/;
/** Each level reads its content again. */
const MAX_DEPTH = 5;

/** Obsidian's older callouts, fences such as `ad-note`, become the quotes that mean the same. */
export function admonitions(md: MarkdownIt): void {
  md.core.ruler.after("block", "almanac_admonitions", (state) => {
    if (state.src.includes("ad-")) state.tokens = expand(state, state.tokens, 0);
  });
}

function expand(state: StateCore, tokens: Token[], depth: number): Token[] {
  return tokens.flatMap((token) => {
    const type = token.type === "fence" ? /^\s*ad-([\w-]+)/.exec(token.info)?.[1] : undefined;
    if (type === undefined || depth === MAX_DEPTH) return token;
    const quote: Token[] = [];
    state.md.block.parse(asQuote(type, token.content), state.md, state.env, quote);
    return expand(state, quote, depth + 1);
  });
}

function asQuote(type: string, content: string): string {
  const lines = content.split("\n");
  const settings: Record<string, string> = {};
  let count = 0;
  for (let match; (match = SETTING.exec(lines[count] ?? "")); count++) settings[match[1]!] = match[2]!.trim();
  const { title = "", collapse = "none" } = settings;
  const fold = collapse === "none" ? "" : collapse === "open" ? "+" : "-";
  return [`[!${type}]${fold} ${title}`, "", ...lines.slice(count)].map((line) => `> ${line}`).join("\n");
}
