import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import cjkFriendly from "markdown-it-cjk-friendly";

/** Chinese and Japanese, with their punctuation. Korean has spaces between its words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Bopomofo}\u3001-\u303f\uff01-\uff9f]`;
const ENDS_UNSPACED = new RegExp(`${UNSPACED}[”’…—]*$`, "u");
const STARTS_UNSPACED = new RegExp(`^[“‘…—]*${UNSPACED}`, "u");

/** Emphasis beside CJK punctuation, and no space for a line break between CJK characters. */
export function cjk(md: MarkdownIt): void {
  md.use(cjkFriendly);
  const usual = md.renderer.rules.softbreak;
  md.renderer.rules.softbreak = (tokens, index, options, env, renderer) => {
    const joins =
      !options.breaks &&
      ENDS_UNSPACED.test(textBeside(tokens, index, -1).slice(-4)) &&
      STARTS_UNSPACED.test(textBeside(tokens, index, 1).slice(0, 4));
    return joins ? "" : (usual?.(tokens, index, options, env, renderer) ?? "\n");
  };
}

/** Looks through the marks of emphasis and links. */
function textBeside(tokens: Token[], index: number, step: 1 | -1): string {
  for (let at = index + step, token; (token = tokens[at]); at += step) {
    if (token.type === "wikilink") return token.content.replace(/^!?\[\[|\]\]$/g, "");
    if (token.type === "text" ? token.content : token.nesting === 0) return token.content;
  }
  return "";
}
