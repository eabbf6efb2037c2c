import { pageOf } from "../graph/entry.ts";
import type { Graph } from "../graph/graph.ts";
import { termKey } from "../graph/terms.ts";
import type { Term } from "../graph/types.ts";
import { notice, warning, type Place, type Problem } from "../problems.ts";
import { AUTHOR_TAXONOMIES } from "../source/spellings.ts";
import { groupBy } from "../text/group.ts";
import { slug } from "../text/slug.ts";

const USES_OF_A_COMMON_TERM = 3;
/** Among shorter names, such as "css" and "rss", one letter is a real difference. */
const SHORTEST_NAME = 4;
const LONGEST_NAME = 40;

const usesOf = (term: Term): number => term.posts.length + term.pages.length;

export function checkTerms({ locales }: Graph): Problem[] {
  const taxonomies = [...locales.values()].flatMap(({ site }) => Object.values(site.taxonomies));
  // Anna and Anne are two people.
  const subjects = taxonomies.filter(([term]) => term && !AUTHOR_TAXONOMIES.includes(term.taxonomy));
  return [...likelySlips(subjects), ...taxonomies.flatMap(similarTerms)];
}

/** Terms that would have the same slug, so a hash is added to keep their URLs different. */
function similarTerms(terms: Term[]): Problem[] {
  return [...groupBy(terms, ({ name }) => slug(name.toLowerCase())).values()].flatMap((group) => {
    const [first, ...others] = group.sort((a, b) => a.slug.length - b.slug.length);
    if (!first) return [];
    return others.map((term) => {
      const message = `"${term.name}" in ${term.taxonomy} is close to "${first.name}" in ${placeOf(first).file ?? "another page"}, so its slug is "${term.slug}". If they are the same term, use the same spelling.`;
      return notice("similar-terms", placeOf(term), message);
    });
  });
}

function placeOf({ posts, pages, taxonomy }: Term): Place {
  const entry = posts[0] ?? pages[0];
  return entry ? { file: pageOf(entry).file, line: pageOf(entry).lineOf(taxonomy) } : {};
}

/** A term that is used once and differs from a common term by one letter is probably a typo. */
function likelySlips(taxonomies: Term[][]): Problem[] {
  return taxonomies.flatMap((terms) => {
    const common = new Map<string, Term>();
    for (const term of terms.filter((term) => usesOf(term) >= USES_OF_A_COMMON_TERM)) {
      for (const pattern of patternsOf(term)) common.set(pattern, term);
    }
    return terms.flatMap((term) => {
      const meant =
        usesOf(term) === 1 &&
        patternsOf(term)
          .map((pattern) => common.get(pattern))
          .find(Boolean);
      return meant && !differsInDigits(term, meant) ? [likelySlip(term, meant)] : [];
    });
  });
}

/** Two names share a pattern when a letter changed, added or swapped turns one into the other. */
function patternsOf({ name }: Term): string[] {
  const key = termKey(name);
  // In scripts where a character is a word, a difference of one character is not a typo.
  if (key.length < SHORTEST_NAME || key.length > LONGEST_NAME || /[\p{Lo}+#]/u.test(key)) return [];
  return [...key, ""].flatMap((_, at) => [
    `${key.slice(0, at)}\n${key.slice(at + 1)}`,
    `${key.slice(0, at)}\n${key.slice(at)}`,
    `${key.slice(0, at)}\t${[...key.slice(at, at + 2)].sort().join("")}${key.slice(at + 2)}`,
  ]);
}

/** "es2015" and "es2016", or "http" and "http2", are meant to differ. */
function differsInDigits(a: Term, b: Term): boolean {
  return a.name.replace(/\D/g, "") !== b.name.replace(/\D/g, "");
}

function likelySlip(term: Term, meant: Term): Problem {
  const message = `"${term.name}" in ${term.taxonomy} is used only here. Did you mean "${meant.name}", which ${usesOf(meant)} pages use?`;
  return warning("rare-term", placeOf(term), message);
}
