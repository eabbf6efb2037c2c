import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";

const CODE_TAG = /^<(\/?)(?:code|kbd|samp|tt|script|style)[\s>]/i;

/**
 * Adds a rule that changes the `text` tokens of each paragraph, cell or heading. It runs while escapes can still be
 * told from text, but for a heading once that has its id.
 */
export function rewriteText(
  md: MarkdownIt,
  name: string,
  rewrite: (tokens: Token[], state: StateCore) => void,
): void {
  const rule = (inHeadings: boolean) => (state: StateCore) => {
    state.tokens.forEach(({ children }, index) => {
      const isHeading = state.tokens[index - 1]?.type === "heading_open";
      if (children && isHeading === inHeadings) rewrite(withCodeSealed(children, state), state);
    });
  };
  md.core.ruler.before("text_join", name, rule(false));
  md.core.ruler.push(`${name}_in_headings`, rule(true));
}

/** The text of a bare link or of a tag such as `<kbd>` is replaced by a token of code. */
function withCodeSealed(tokens: Token[], { Token }: StateCore): Token[] {
  let depth = 0;
  return tokens.map((token) => {
    const tag = token.type === "html_inline" ? CODE_TAG.exec(token.content) : null;
    if (tag) depth = Math.max(0, depth + (tag[1] ? -1 : 1));
    if (token.info === "auto") depth += token.nesting;
    if (depth === 0 || token.type !== "text") return token;
    return Object.assign(new Token("code_inline", "", 0), { content: token.content, level: token.level });
  });
}
