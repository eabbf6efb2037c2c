import type { Page } from "../graph/page.ts";
import { warning, type Problem } from "../problems.ts";
import { groupBy } from "../text/group.ts";
import { findLanguage, isKnownLanguage } from "../text/languages.ts";

/** Pages in a language that the `languages` option does not list. */
export function checkLanguages(pages: Page[], languages: readonly string[]): Problem[] {
  const stemOf = ({ source }: Page): string => source.replace(/(\.[^./]+){1,2}$/, "");
  const byStem = groupBy(pages, stemOf);
  const innerPaths = new Set(
    pages.filter((page) => page.location.language).map(({ source }) => inner(source)),
  );
  const sources = new Set(pages.map(({ source }) => source));

  function unlistedLanguage(page: Page): string | undefined {
    const { fields, location, source } = page;
    // On a single-language site, a page may set another language without asking for a translated site.
    if (fields.lang)
      return languages.length > 0 && !findLanguage(fields.lang, languages) ? fields.lang : undefined;
    if (location.language) return undefined;
    // "node.js.md" and "it/" are ordinary names, unless the same page is there in another language.
    const [, stem, suffix = ""] = /^(.+)\.([^.]+)$/.exec(location.name) ?? [];
    if (isKnownLanguage(suffix) && (/^_?index$/.test(stem ?? "") || byStem.get(stemOf(page))!.length > 1))
      return suffix;
    const [folder = ""] = source.split("/");
    const isTranslation = innerPaths.has(inner(source)) || sources.has(inner(source));
    return languages.length > 0 && isTranslation && isKnownLanguage(folder) ? folder : undefined;
  }

  return pages.flatMap((page) => {
    const code = unlistedLanguage(page);
    if (code === undefined) return [];
    const message = `language "${code}" is not configured, so the page is listed with "${page.language}". Add "${code}" to the "languages" option.`;
    return [warning("language", { file: page.file, line: page.lineOf("lang") }, message)];
  });
}

function inner(source: string): string {
  return source.slice(source.indexOf("/") + 1);
}
