import { htmlToText } from "../html/text.ts";
import { describedTerm } from "../source/location.ts";
import { collatorFor, compareCodePoints } from "../text/compare.ts";
import { slug, uniqueSlugs } from "../text/slug.ts";
import { pageOf } from "./entry.ts";
import type { Entry, Term } from "./types.ts";

/** Names that differ only in case or spacing are one term. */
export function termKey(name: string): string {
  return name.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

export interface Taxonomy {
  terms: Term[];
  byKey: Map<string, Term>;
  /** The description file of each term that has one. */
  descriptions: Map<Term, Entry>;
}

interface Usage {
  spellings: Map<string, number>;
  entries: Entry[];
}

interface TaxonomySettings {
  language: string;
  urlOf: (slug: string) => string;
  /** The keys of names that are no terms. */
  excluded: ReadonlySet<string>;
}

/** `entries` are listed ones, posts newest first. */
export function buildTaxonomy(
  taxonomy: string,
  entries: Entry[],
  { language, urlOf, excluded }: TaxonomySettings,
): Taxonomy {
  const usages = countUsages(taxonomy, entries);
  for (const key of excluded) usages.delete(key);
  const slugs = uniqueSlugs([...usages.keys()]);
  const files = descriptionFiles(taxonomy, entries);
  const { compare } = collatorFor(language);
  const byKey = new Map<string, Term>();
  const descriptions = new Map<Term, Entry>();

  for (const [key, usage] of usages) {
    const name = mostUsed(usage.spellings);
    const termSlug = slugs.get(key) ?? slug(key);
    const file = files.get(termSlug);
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
    };
    byKey.set(key, Object.defineProperty(term, "toString", { value: () => name }));
    if (file) descriptions.set(term, file);
  }
  const terms = [...byKey.values()].sort(
    (a, b) => compare(a.name, b.name) || compareCodePoints(a.slug, b.slug),
  );
  return { terms, byKey, descriptions };
}

/** A page's terms, in the order it names them. An unlisted page shows only those that others use. */
export function termsOf(entry: Entry, name: string, { byKey }: Taxonomy): Term[] {
  const names = pageOf(entry).fields.terms.get(name) ?? [];
  return [...new Set(names.flatMap((name) => byKey.get(termKey(name)) ?? []))];
}

function countUsages(taxonomy: string, entries: Entry[]): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const entry of entries) {
    for (const written of pageOf(entry).fields.terms.get(taxonomy) ?? []) {
      const key = termKey(written);
      const usage: Usage = usages.get(key) ?? { spellings: new Map(), entries: [] };
      usages.set(key, usage);
      const spelling = written.replace(/\s+/g, " ");
      usage.spellings.set(spelling, (usage.spellings.get(spelling) ?? 0) + 1);
      if (usage.entries.at(-1) !== entry) usage.entries.push(entry);
    }
  }
  return usages;
}

function mostUsed(spellings: Map<string, number>): string {
  const [first] = [...spellings].sort(([a, aUses], [b, bUses]) => bUses - aUses || compareCodePoints(a, b));
  return first?.[0] ?? "";
}

function descriptionFiles(taxonomy: string, entries: Entry[]): Map<string, Entry> {
  const files = new Map<string, Entry>();
  for (const entry of entries) {
    const { location, fields } = pageOf(entry);
    const name = describedTerm(location, [taxonomy])?.name;
    if (name !== undefined) files.set(fields.slug ? entry.slug : slug(name), entry);
  }
  return files;
}
