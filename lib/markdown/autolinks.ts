import type MarkdownIt from "markdown-it";
import type { StateCore, StateInline, Token } from "markdown-it";
import { ruleOf } from "./syntax.ts";
import { endOfUrl } from "./url-end.ts";

const SCHEME = /(?<![a-z\d+])(?:https?|ftp)$/i;
/** `www.`, or a mail address. What follows `@` or `/` is a handle or a path. */
const START = /(?<![\w.+@/-])(?:[\w.+-]{1,64}@([a-z\d_-]+(?:\.[a-z\d_-]+)+)|www\.)/gi;
/** As in `react@18.2.0` and `logo@2x.png`. */
const NOT_A_DOMAIN = /^\d+\.\d|^[\d.]+x\.[a-z]+$|\.\d[^.]*$|[_-]$/i;
const WWW_HOST = /^www\.(?:[^./?#]+\.)*[^./?#_]+\.[^./?#_]+(?:[/?#]|$)/i;

interface Address {
  start: number;
  end: number;
  scheme: string;
}

/** GFM's bare links. linkify-it runs on into the text after a URL, and has no `www.` without `setup.md`. */
export function autolinks(md: MarkdownIt): void {
  const readOtherScheme = ruleOf(md.inline.ruler, "linkify");
  md.inline.ruler.at("linkify", (state, silent) => {
    if (silent || !md.options.linkify || !state.src.startsWith("://", state.pos)) return false;
    const scheme = SCHEME.exec(state.src.slice(Math.max(0, state.pos - 6), state.pos))?.[0];
    return scheme ? readUrl(state, scheme) : readOtherScheme(state, silent);
  });

  md.core.ruler.after("linkify", "almanac_autolinks", (state) => {
    if (!md.options.linkify) return;
    for (const token of state.tokens) {
      if (token.children && /@|www\./i.test(token.content)) token.children = linkAll(state, token.children);
    }
  });
}

/** Read before emphasis, as a URL may hold `_` and `*`. Its scheme has been taken for text by now. */
function readUrl(state: StateInline, scheme: string): boolean {
  const { md, pos, pending } = state;
  if ((state as StateInline & { linkLevel: number }).linkLevel > 0 || pending.length < scheme.length)
    return false;
  const end = endOfUrl(state.src.slice(0, state.posMax), pos + 3);
  const url = scheme + state.src.slice(pos, end);
  const href = md.normalizeLink(url);
  if (end === pos + 3 || !md.validateLink(href)) return false;

  state.pending = pending.slice(0, -scheme.length);
  const bare = { markup: "linkify", info: "auto" };
  Object.assign(state.push("link_open", "a", 1), bare, { attrs: [["href", href]] });
  state.push("text", "", 0).content = md.normalizeLinkText(url);
  Object.assign(state.push("link_close", "a", -1), bare);
  state.pos = end;
  return true;
}

function linkAll(state: StateCore, tokens: Token[]): Token[] {
  let depth = 0;
  return tokens.flatMap((token, index) => {
    if (token.tag === "a") depth += token.nesting;
    const tag = token.type === "html_inline" ? /^<(\/?)(?:a|code|kbd|samp)[\s>]/i.exec(token.content) : null;
    if (tag) depth = Math.max(0, depth + (tag[1] ? -1 : 1));
    if (token.type !== "text" || depth > 0) return token;
    // An escape splits the text, and half an address is a wrong one.
    const isEscape = (at: number): boolean => tokens[at]?.markup.startsWith("\\") ?? false;
    const whole = [...addressesIn(token.content)].filter(
      ({ start, end }) =>
        !(start === 0 && isEscape(index - 1)) && !(end === token.content.length && isEscape(index + 1)),
    );
    return whole.length > 0 ? split(state, token, whole) : token;
  });
}

function* addressesIn(text: string): Generator<Address> {
  const pattern = new RegExp(START);
  for (let match; (match = pattern.exec(text));) {
    const { index: start, 1: domain } = match;
    if (domain) {
      const end = pattern.lastIndex;
      // As in `git@example.org:repo`.
      const isRemote = /^(?::[\w~/]|@)/.test(text.slice(end, end + 2));
      if (!isRemote && !NOT_A_DOMAIN.test(domain)) yield { start, end, scheme: "mailto:" };
      continue;
    }
    const end = endOfUrl(text, start);
    if (WWW_HOST.test(text.slice(start, end))) yield { start, end, scheme: "http://" };
    pattern.lastIndex = Math.max(end, pattern.lastIndex);
  }
}

function split({ md, Token }: StateCore, { content, level }: Token, addresses: Address[]): Token[] {
  const text = (words: string, depth = 0): Token =>
    Object.assign(new Token("text", "", 0), { content: words, level: level + depth });
  const bare = { markup: "linkify", info: "auto", level };
  const tokens: Token[] = [];
  let copied = 0;
  for (const { start, end, scheme } of addresses) {
    const written = content.slice(start, end);
    const attrs = [["href", md.normalizeLink(scheme + written)]];
    tokens.push(
      text(content.slice(copied, start)),
      Object.assign(new Token("link_open", "a", 1), bare, { attrs }),
      text(written, 1),
      Object.assign(new Token("link_close", "a", -1), bare),
    );
    copied = end;
  }
  return [...tokens, text(content.slice(copied))];
}
