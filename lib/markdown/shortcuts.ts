import type MarkdownIt from "markdown-it";
import type { StateInline } from "markdown-it";

/** Up to the next character at which an inline rule may start. */
const PLAIN_TEXT = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]*/y;
/** Nothing in it needs encoding. */
const PLAIN_URL = /^(?:https?:\/\/[a-z\d][a-z\d.-]{0,60})?(?:\/(?!\/)[\w/.~-]*)?$/;

/** Fast paths that give the same results as markdown-it. */
export function shortcuts(md: MarkdownIt): void {
  md.inline.ruler.at("text", readPlainText);

  const normalizeLink = md.normalizeLink.bind(md);
  md.normalizeLink = (url) => (PLAIN_URL.test(url) ? url : normalizeLink(url));

  // The bare links that count here all have a colon or two slashes.
  const { linkify } = md;
  const test = linkify.test.bind(linkify);
  linkify.pretest = (text) => text.includes(":") || text.includes("//");
  linkify.test = (text) => linkify.pretest(text) && test(text);
}

function readPlainText(state: StateInline, silent: boolean): boolean {
  PLAIN_TEXT.lastIndex = state.pos;
  PLAIN_TEXT.test(state.src);
  const end = Math.min(PLAIN_TEXT.lastIndex, state.posMax);
  if (end <= state.pos) return false;
  if (!silent) state.pending += state.src.slice(state.pos, end);
  state.pos = end;
  return true;
}
