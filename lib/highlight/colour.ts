import type { HighlighterCore, LanguageInput, RegexEngine, ThemedToken } from "shiki/core";
import { escapeHtml } from "../html/escape.ts";

const THEMES = { light: "github-light-high-contrast", dark: "github-dark-default" } as const;
const ALIASES = new Map([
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
  let languages: Promise<typeof import("shiki/langs")> | undefined;
  let engine: Promise<RegexEngine> | undefined;
  // One highlighter for each grammar. In a shared one, grammars embed and inject into those loaded beside
  // them, so a block's colours would depend on the other blocks of the build, and so on the cache.
  const highlighters = new Map<LanguageInput, Promise<HighlighterCore>>();

  return async ({ language, code }) => {
    const lang = ALIASES.get(language) ?? language;
    const { bundledLanguages } = await (languages ??= import("shiki/langs"));
    if (!Object.hasOwn(bundledLanguages, lang)) return escapeHtml(code);
    const grammar = bundledLanguages[lang as keyof typeof bundledLanguages];
    if (!highlighters.has(grammar)) highlighters.set(grammar, start(grammar, (engine ??= startEngine())));
    const shiki = await highlighters.get(grammar)!;

    // With a time limit, the colours would depend on the machine's load.
    const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: LONGEST_LINE };
    const lines = shiki.codeToTokensWithThemes(code, { lang, themes: THEMES, ...limits });
    const usual = `${shiki.getTheme(THEMES.light).fg},${shiki.getTheme(THEMES.dark).fg}`.toLowerCase();
    return lines.map((tokens) => renderLine(tokens, usual)).join("\n");
  };
}

/** The engine keeps the patterns it has compiled, so grammars that embed the same one share that work. */
async function startEngine(): Promise<RegexEngine> {
  const { createJavaScriptRegexEngine } = await import("shiki/engine/javascript");
  return createJavaScriptRegexEngine({ forgiving: true });
}

async function start(grammar: LanguageInput, engine: Promise<RegexEngine>): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { bundledThemes }] = await Promise.all([
    import("shiki/core"),
    import("shiki/themes"),
  ]);
  const themes = [bundledThemes[THEMES.light], bundledThemes[THEMES.dark]];
  // Shiki would warn on the console at every tenth highlighter.
  return createHighlighterCore({ themes, langs: [grammar], engine, warnings: false });
}

/** Runs of one colour share a span, and text in the usual colour needs none, which keeps pages small. */
function renderLine(
  tokens: { content: string; variants: Record<string, Partial<ThemedToken>> }[],
  usual: string,
): string {
  const runs: { colours: string; text: string }[] = [];
  for (const { content, variants } of tokens) {
    const [light, dark] = [variants.light?.color, variants.dark?.color];
    const colours = light && dark ? `${light},${dark}`.toLowerCase() : usual;
    const last = runs.at(-1);
    if (last && (last.colours === colours || content.trim() === "")) last.text += content;
    else runs.push({ colours, text: content });
  }
  return runs
    .map(({ colours, text }) =>
      colours === usual || text.trim() === ""
        ? escapeHtml(text)
        : `<span style="color:light-dark(${colours})">${escapeHtml(text)}</span>`,
    )
    .join("");
}
