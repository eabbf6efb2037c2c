import { warning, type Problem } from "../problems.ts";
import { segmentsOf } from "../source/location.ts";
import { groupBy } from "../text/group.ts";
import { pageOf } from "./entry.ts";
import type { Entry } from "./types.ts";

/** Pairs pages by `translationKey`, else by path. A page with no key joins the keyed page at its path. */
export function linkTranslations(entries: Entry[], languages: string[]): Problem[] {
  const pathOf = (entry: Entry): string => {
    const { location } = pageOf(entry);
    return `${segmentsOf(location).join("/")}\n${location.indexRank === 2 ? "readme" : ""}`;
  };
  const keyOf = (entry: Entry): string | undefined => pageOf(entry).fields.translationKey;
  const keysByPath = new Map(entries.filter(keyOf).map((entry) => [pathOf(entry), keyOf(entry)]));
  const problems: Problem[] = [];

  for (const group of groupBy(entries, (e) => keyOf(e) ?? keysByPath.get(pathOf(e)) ?? pathOf(e)).values()) {
    const keyedFirst = [...group.filter(keyOf), ...group.filter((entry) => !keyOf(entry))];
    const byLanguage = groupBy(keyedFirst, (entry) => pageOf(entry).language);
    const versions = languages.flatMap((language) => byLanguage.get(language)?.[0] ?? []);
    for (const entry of versions) {
      entry.translations = versions.filter((other) => other !== entry && isLinkable(other));
    }
    for (const [first, ...repeats] of byLanguage.values()) {
      // The pages of a paginated template all have its key.
      const rivals = repeats.filter((repeat) => keyOf(repeat) && repeat.source !== first?.source);
      problems.push(...rivals.map((repeat) => repeatedKey(repeat, first!)));
    }
  }
  return problems;
}

/** A draft is linked from nowhere, in a preview too. */
function isLinkable(entry: Entry): boolean {
  return pageOf(entry).listed && !entry.draft;
}

function repeatedKey(entry: Entry, first: Entry): Problem {
  const { file, fields, language, lineOf } = pageOf(entry);
  return warning(
    "translation-key",
    { file, line: lineOf("translationKey") ?? lineOf("translation_key") },
    `${pageOf(first).file} has the translation key "${fields.translationKey}" in "${language}" too, so this page is not linked to any translation. Give it another key or language.`,
  );
}
