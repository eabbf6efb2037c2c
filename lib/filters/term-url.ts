import type { Term } from "../graph/types.ts";
import { slug } from "../text/slug.ts";
import { readText } from "./arguments.ts";
import { nameOf, termOf } from "./fields.ts";

/** Where the page of a term is. `language` is `""` when the call names none. */
export type TermLocator = (name: string, language: string) => string;

/** A tag's page under the default URLs. Name a language only if it does not live at the root. */
export function tagUrl(tag: Term | string | null | undefined, language?: string): string {
  return locateTerm("tagUrl", tag, language, defaultLocator("tags"));
}

/** A category's page under the default URLs. Name a language only if it does not live at the root. */
export function categoryUrl(category: Term | string | null | undefined, language?: string): string {
  return locateTerm("categoryUrl", category, language, defaultLocator("categories"));
}

export function locateTerm(filter: string, term: unknown, language: unknown, locate: TermLocator): string {
  const code = readText(filter, language, 'a language, such as "ja"');
  const name = readText(filter, nameOf(term), "a name or a term").trim();
  if (name === "") return "";
  return (code === "" ? termOf(term)?.url : undefined) ?? locate(name, code);
}

function defaultLocator(taxonomy: string): TermLocator {
  return (name, language) => `${language && `/${language}`}/${taxonomy}/${slug(name)}/`;
}
