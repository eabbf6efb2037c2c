import { htmlToText } from "../html/text.ts";
import { describedTerm } from "../source/location.ts";
import { faultIn } from "../source/paths.ts";
import { collatorFor, compareCodePoints } from "../text/compare.ts";
import { slug } from "../text/slug.ts";
import { pageOf } from "./entry.ts";
import { slugKey, termKey, termKeys, termName, termSlugs } from "./term-names.ts";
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

interface TaxonomySettings {
  language: string;
  urlOf: (slug: string) => string;
  /** The keys of names that are no terms. */
  excluded: ReadonlySet<string>;
  /** Without redirects, each spelling must keep the URL that it has alone. */
  canRedirect: boolean;
  /** Another generator's rule, by which names with one slug are one term. */
  slugOf?: (name: string) => string;
}

/** `entries` are listed ones, posts newest first. */
export function buildTaxonomy(
  taxonomy: string,
  entries: Entry[],
  { language, urlOf, excluded, canRedirect, slugOf }: TaxonomySettings,
): Taxonomy {
  const written = new Set(entries.flatMap((entry) => pageOf(entry).fields.terms.get(taxonomy) ?? []));
  const names = [...written].filter((name) => !excluded.has(termKey(name)));
  const keyOf = slugOf ? (name: string) => safeSlug(slugOf(name), name) : slugKey;
  const keys =
    canRedirect && !slugOf ? termKeys(names, language) : new Map(names.map((name) => [name, keyOf(name)]));
  const usages = countUsages(taxonomy, entries, keys);
  const slugs = slugOf ? new Map([...keys.values()].map((key) => [key, [key]])) : termSlugs(keys);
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
  return { terms, byKey, byName, aliases, descriptions };
}

/** A page's terms, in the order it names them. An unlisted page shows only those that others use. */
export function termsOf(entry: Entry, name: string, { byKey, byName }: Taxonomy): Term[] {
  const names = pageOf(entry).fields.terms.get(name) ?? [];
  return [...new Set(names.flatMap((name) => byName.get(name) ?? byKey.get(termKey(name)) ?? []))];
}

function countUsages(taxonomy: string, entries: Entry[], keys: Map<string, string>): Map<string, Usage> {
  const usages = new Map<string, Usage>();
  for (const entry of entries) {
    for (const written of pageOf(entry).fields.terms.get(taxonomy) ?? []) {
      const key = keys.get(written);
      if (key === undefined) continue;
      const usage: Usage = usages.get(key) ?? { spellings: new Map(), entries: [] };
      usages.set(key, usage);
      const spelling = termName(written);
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

function safeSlug(wanted: string, name: string): string {
  return wanted === "" || faultIn(`/${wanted}`, 0) || wanted.split("/").includes("..") ? slug(name) : wanted;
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
