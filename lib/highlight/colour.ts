import type { HighlighterCore, LanguageInput, RegexEngine, ThemedToken } from "@shikijs/core";
import { escapeHtml } from "../html/escape.ts";
import { memoize } from "../text/memoize.ts";
import { loadPalette, type Palette } from "./palette.ts";

const ALIASES = new Map([
  ["c++", "cpp"],
  ["c#", "csharp"],
  ["f#", "fsharp"],
  ["文言", "wenyan"],
  ["njk", "jinja"],
  ["nunjucks", "jinja"],
  ["golang", "go"],
  ["jinja2", "jinja"],
  ["shell-session", "shellsession"],
]);
/** Grammars slow down sharply on minified lines, and nobody reads those for their colours. */
const LONGEST_LINE = 1000;

export interface CodeBlock {
  language: string;
  code: string;
}

/** Gives a block's inner HTML. Code in an unknown language stays plain. */
export type Colour = (block: CodeBlock) => Promise<string>;

export function createColour(): Colour {
  const grammarOf = memoize(loadGrammar, Infinity);
  let engine: Promise<RegexEngine> | undefined;
  let palette: Promise<Palette> | undefined;
  // One highlighter for each grammar. In a shared one, grammars embed and inject into those loaded beside
  // them, so a block's colours would depend on the other blocks of the build, and so on the cache.
  const highlighters = new Map<LanguageInput, Promise<HighlighterCore>>();

  return async ({ language, code }) => {
    const lang = ALIASES.get(language) ?? language;
    const grammar = await grammarOf(lang);
    if (!grammar) return escapeHtml(code);
    const { theme, pairs } = await (palette ??= loadPalette());
    if (!highlighters.has(grammar))
      highlighters.set(grammar, start(grammar, theme, (engine ??= startEngine())));
    const shiki = await highlighters.get(grammar)!;

    // With a time limit, the colours would depend on the machine's load.
    const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: LONGEST_LINE };
    const lines = shiki.codeToTokensBase(code, { lang, theme: theme.name, ...limits });
    return lines.map((tokens) => renderLine(tokens, pairs)).join("\n");
  };
}

/** An alias gives the same object as its language. */
async function loadGrammar(name: string): Promise<LanguageInput | undefined> {
  const { languageNames, languageAliasNames } = await import("@shikijs/langs");
  if (!languageNames.includes(name) && !languageAliasNames.includes(name)) return undefined;
  return ((await import(`@shikijs/langs/${name}`)) as { default: LanguageInput }).default;
}

/** The engine keeps the patterns it has compiled, so grammars that embed the same one share that work. */
async function startEngine(): Promise<RegexEngine> {
  const { createJavaScriptRegexEngine } = await import("@shikijs/engine-javascript");
  return createJavaScriptRegexEngine({ forgiving: true });
}

async function start(
  grammar: LanguageInput,
  theme: Palette["theme"],
  engine: Promise<RegexEngine>,
): Promise<HighlighterCore> {
  const { createHighlighterCore } = await import("@shikijs/core");
  // Shiki would warn on the console at every tenth highlighter.
  return createHighlighterCore({ themes: [theme], langs: [grammar], engine, warnings: false });
}

/** Runs of one colour share a span, and text in the usual colour needs none, which keeps pages small. */
function renderLine(tokens: ThemedToken[], pairs: Palette["pairs"]): string {
  const runs: { pair: string | undefined; text: string }[] = [];
  for (const { content, color = "" } of tokens) {
    const pair = pairs.get(color);
    const last = runs.at(-1);
    if (last && (last.pair === pair || content.trim() === "")) last.text += content;
    else runs.push({ pair, text: content });
  }
  return runs
    .map(({ pair, text }) =>
      pair && text.trim() !== ""
        ? `<span style="color:light-dark(${pair})">${escapeHtml(text)}</span>`
        : escapeHtml(text),
    )
    .join("");
}
