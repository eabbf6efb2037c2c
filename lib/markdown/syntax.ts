import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { parseWikilink } from "../links/wikilink.ts";
import type { Problem } from "../problems.ts";
import { withoutMarkers } from "../source/shortcodes/markers.ts";

/** What a parse knows about its page, under `env.almanacPage`. */
export interface PageContext {
  /** The file to name in a problem. */
  file?: string;
  /** The line of that file on which the Markdown starts. */
  bodyLine?: number;
  /** A UI string of the theme in the page's language, if there is one. */
  word: (key: string) => string | undefined;
  /** Whether the page's front matter turns formulas on. */
  math?: boolean;
  /** Takes a problem, whose line is counted from `bodyLine`. */
  report?: (problem: Problem) => void;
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

/** The function of a plugin's rule, to wrap it. markdown-it has no public way to get one by its name. */
export function ruleOf<Rule>(ruler: { getRules(chain: string): Rule[] }, name: string): Rule {
  const { __rules__: rules } = ruler as unknown as { __rules__: { name: string; fn: Rule }[] };
  return rules.find((rule) => rule.name === name)!.fn;
}

/** The words of an inline token, without their markup. */
export function visibleText({ children }: Token): string {
  const words = (children ?? []).map(({ type, content }) => {
    if (type === "wikilink") return parseWikilink(content).text;
    if (type.endsWith("break")) return " ";
    return /^(?:text|text_special|code_inline|math_inline|image)$/.test(type) ? content : "";
  });
  return withoutMarkers(words.join(""));
}
