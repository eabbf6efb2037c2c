import type MarkdownIt from "markdown-it";

/** What a parse knows about its page, under `env.almanacPage`. */
export interface PageContext {
  /** A word of the theme in the page's language, where there is one. */
  word: (key: string) => string | undefined;
}

export function contextOf(env: unknown): PageContext {
  // Plugins may call `render` themselves, with an `env` of their own.
  return (env as { almanacPage?: PageContext } | undefined)?.almanacPage ?? { word: () => undefined };
}

type Ruler = MarkdownIt["core" | "block" | "inline"]["ruler"];

/** markdown-it lists no rules, but `enable` reports the names that it knows. */
export function hasRule(ruler: Ruler, name: string): boolean {
  return ruler.enable(name, true).length > 0;
}
