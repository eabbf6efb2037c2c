import { htmlToText } from "../html/text.ts";
import { describedTerm } from "../source/location.ts";
import { AUTHOR_TAXONOMIES } from "../source/spellings.ts";
import { termNames } from "../source/terms.ts";
import { collatorFor, compareCodePoints } from "../text/compare.ts";
import { slug } from "../text/slug.ts";
import { pageOf } from "./entry.ts";
import { linkParents } from "./nested-terms.ts";
import { identifyTerms, type Identities, type IdentitySettings } from "./term-identities.ts";
import { termKey, termName } from "./term-names.ts";
import type { Entry, Term } from "./types.ts";

export { termKey };

export interface Taxonomy {
  terms: Term[];
  /** By the `termKey` of each spelling. */
  byKey: Map<string, Term>;
  /** By each name as pages write it. */
  byName: Map<string, Term>;
  /** The slugs that a term's spellings would have alone, which lead to it. */
  aliases: Map<Term, string[]>;
  /** The description file of each term that has one. */
  descriptions: Map<Term, Entry>;
}

interface Usage {
  spellings: Map<string, number>;
  entries: Entry[];
}

interface TaxonomySettings extends IdentitySettings {
  urlOf: (slug: string) => string;
}

/** `entries` are listed ones, posts newest first. */
export function buildTaxonomy(taxonomy: string, entries: Entry[], settings: TaxonomySettings): Taxonomy {
  const { language, urlOf, slugOf } = settings;
  const identities = identifyTerms(new Set(entries.flatMap((entry) => namesIn(entry, taxonomy))), settings);
  const { keys, slugs, above } = identities;
  const usages = countUsages(taxonomy, entries, identities);
  const files = descriptionFiles(taxonomy, entries, slugOf);
  const { compare } = collatorFor(language);
  const byKey = new Map<string, Term>();
  const descriptions = new Map<Term, Entry>();
  const aliases = new Map<Term, string[]>();

  for (const [key, usage] of usages) {
    const name = mostUsed(usage.spellings);
    const [termSlug = slug(key), ...others] = slugs.get(key) ?? [];
    const file = [termSlug, ...others].map((each) => files.get(each)).find(Boolean);
    const term: Term = {
      name,
      title: (file && pageOf(file).fields.title) ?? name,
      slug: termSlug,
      get url() {
        return urlOf(termSlug);
      },
      taxonomy,
      get description() {
        return file ? file.description || htmlToText(file.summary) : "";
      },
      posts: usage.entries.filter((entry) => entry.isPost),
      pages: usage.entries
        .filter((entry) => !entry.isPost && entry !== file)
        .sort((a, b) => compare(a.title, b.title) || compareCodePoints(a.url, b.url)),
      parent: undefined,
      children: [],
    };
    byKey.set(key, Object.defineProperty(term, "toString", { value: () => name }));
    if (others.length > 0) aliases.set(term, others);
    if (file) descriptions.set(term, file);
  }
  const terms = [...byKey.values()].sort(
    (a, b) => compare(a.name, b.name) || compareCodePoints(a.slug, b.slug),
  );
  const byName = new Map<string, Term>();
  for (const [name, key] of keys) {
    const term = byKey.get(key);
    if (term) byName.set(name, term);
    if (term && !byKey.has(termKey(name))) byKey.set(termKey(name), term);
  }
  const parents = new Map([...above].map(([name, [parent = ""]]) => [byName.get(name), byName.get(parent)]));
  linkParents(terms, (term) => parents.get(term));
  return { terms, byKey, byName, aliases, descriptions };
}

export function termNamed(name: string, { byKey, byName }: Taxonomy): Term | undefined {
  return byName.get(name) ?? byKey.get(termKey(name));
}

/** A page's terms, in the order it names them. An unlisted page shows only those that others use. */
export function termsOf(entry: Entry, name: string, taxonomy: Taxonomy): Term[] {
  return [...new Set(namesIn(entry, name).flatMap((each) => termNamed(each, taxonomy) ?? []))];
}

/** A post with no author belongs to the site's author, as its byline says. */
function namesIn(entry: Entry, taxonomy: string): string[] {
  const { terms, authors } = pageOf(entry).fields;
  const names = terms.get(taxonomy) ?? [];
  const isBySite =
    entry.isPost && names.length + authors.length === 0 && AUTHOR_TAXONOMIES.includes(taxonomy);
  return isBySite ? termNames(entry.authors) : names;
}

function countUsages(taxonomy: string, entries: Entry[], { keys, above }: Identities): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  const count = (entry: Entry, name: string, uses: number): void => {
    const key = keys.get(name);
    if (key === undefined) return;
    const usage: Usage = usages.get(key) ?? { spellings: new Map(), entries: [] };
    usages.set(key, usage);
    const spelling = termName(name);
    usage.spellings.set(spelling, (usage.spellings.get(spelling) ?? 0) + uses);
    if (usage.entries.at(-1) !== entry) usage.entries.push(entry);
  };
  for (const entry of entries) {
    for (const written of namesIn(entry, taxonomy)) {
      count(entry, written, 1);
      // A parent is spelled as the pages that name it spell it, if any do.
      for (const ancestor of above.get(written) ?? []) count(entry, ancestor, 0);
    }
  }
  return usages;
}

function mostUsed(spellings: Map<string, number>): string {
  const [first] = [...spellings].sort(([a, aUses], [b, bUses]) => bUses - aUses || compareCodePoints(a, b));
  return first?.[0] ?? "";
}

function descriptionFiles(
  taxonomy: string,
  entries: Entry[],
  slugOf: (name: string) => string = slug,
): Map<string, Entry> {
  const files = new Map<string, Entry>();
  for (const entry of entries) {
    const { location, fields } = pageOf(entry);
    const name = describedTerm(location, [taxonomy])?.name;
    if (name !== undefined) files.set(fields.slug ? entry.slug : slugOf(name), entry);
  }
  return files;
}
