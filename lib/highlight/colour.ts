import type { HighlighterCore, ThemedToken } from "shiki/core";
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
  let starting: Promise<HighlighterCore> | undefined;
  const grammars = new Map<string, Promise<HighlighterCore | undefined>>();

  async function load(language: string): Promise<HighlighterCore | undefined> {
    const { bundledLanguages } = await import("shiki/langs");
    if (!Object.hasOwn(bundledLanguages, language)) return undefined;
    const shiki = await (starting ??= start());
    await shiki.loadLanguage(bundledLanguages[language as keyof typeof bundledLanguages]);
    return shiki;
  }

  return async ({ language, code }) => {
    const lang = ALIASES.get(language) ?? language;
    if (!grammars.has(lang)) grammars.set(lang, load(lang));
    const shiki = await grammars.get(lang);
    if (!shiki) return escapeHtml(code);
    // With a time limit, the colours would depend on the machine's load.
    const limits = { tokenizeTimeLimit: 0, tokenizeMaxLineLength: LONGEST_LINE };
    const lines = shiki.codeToTokensWithThemes(code, { lang, themes: THEMES, ...limits });
    const usual = `${shiki.getTheme(THEMES.light).fg},${shiki.getTheme(THEMES.dark).fg}`.toLowerCase();
    return lines.map((tokens) => renderLine(tokens, usual)).join("\n");
  };
}

async function start(): Promise<HighlighterCore> {
  const [{ createHighlighterCore }, { createJavaScriptRegexEngine }, { bundledThemes }] = await Promise.all([
    import("shiki/core"),
    import("shiki/engine/javascript"),
    import("shiki/themes"),
  ]);
  return createHighlighterCore({
    themes: [bundledThemes[THEMES.light], bundledThemes[THEMES.dark]],
    engine: createJavaScriptRegexEngine({ forgiving: true }),
  });
}

/** Runs of one colour share a span, and text in the usual colour needs none, which keeps pages small. */
function renderLine(
  tokens: { content: string; variants: Record<string, Partial<ThemedToken>> }[],
  usual: string,
): string {
  const runs: { colours: string; text: string }[] = [];
  for (const { content, variants } of tokens) {
    const colours = `${variants.light?.color},${variants.dark?.color}`.toLowerCase();
    const last = runs.at(-1);
    if (last && (last.colours === colours || content.trim() === "")) last.text += content;
    else runs.push({ colours, text: content });
  }
  return runs
    .map(({ colours, text }) =>
      colours === usual || colours.includes("undefined") || text.trim() === ""
        ? escapeHtml(text)
        : `<span style="color:light-dark(${colours})">${escapeHtml(text)}</span>`,
    )
    .join("");
}
