import { compareCodePoints } from "../text/compare.ts";
import { decodeEntities } from "../text/entities.ts";
import { addTo, groupBy } from "../text/group.ts";
import { localeOf } from "../text/locale.ts";
import { slug, uniqueSlugs } from "../text/slug.ts";

const tidy = (name: string): string => name.normalize("NFC").trim().replace(/\s+/g, " ");

/** What a slug is made from. It depends on neither entities nor the language. */
export function slugKey(written: string): string {
  return tidy(written).toLowerCase();
}

/** A term's name as a reader sees it. */
export function termName(written: string): string {
  return tidy(decodeEntities(written)) || tidy(written);
}

/** Names that differ only in case, spacing or entities are one term. */
export function termKey(written: string): string {
  return termName(written).toLowerCase();
}

/**
 * The key of each name's term. The language's case rules merge more names, such as the Turkish "Işık" and "ışık".
 * They separate two names only to merge one of them with another name, so "API" stays with "api".
 */
export function termKeys(names: string[], language: string): Map<string, string> {
  const locale = localeOf(language);
  const lower = (name: string): string => termName(name).toLocaleLowerCase(locale);
  const upper = (name: string): string => termName(name).toLocaleUpperCase(locale);
  // Capitals can lose a difference, as "STRASSE" does for "Straße". They join a name only if it is the only one.
  const byCapitals = groupBy(
    new Set(names.filter((name) => upper(name) !== termName(name)).map(lower)),
    upper,
  );
  const localKey = (name: string): string => {
    const [only, other] = byCapitals.get(termName(name)) ?? [];
    return only !== undefined && other === undefined ? only : lower(name);
  };

  const keys = new Map<string, string>();
  for (const [key, group] of groupBy(names, localKey)) {
    const joins = new Set(group.map(termKey)).size > 1;
    for (const name of group) keys.set(name, joins ? key : termKey(name));
  }
  return keys;
}

/** Each term's slugs by its key: first its own, and then those that its other spellings would have alone. */
export function termSlugs(keys: Map<string, string>): Map<string, string[]> {
  const alone = uniqueSlugs([...keys.keys()].map(slugKey));
  const termKeys = new Set(keys.values());
  const owners = new Map([...keys].map(([name, key]) => [slugKey(name), key]));
  const claims = new Map<string, { slug: string; isReadable: boolean }[]>();
  for (const [name, slugAlone] of alone) {
    const key = termKeys.has(name) ? name : (owners.get(name) ?? name);
    addTo(claims, key, {
      slug: slugAlone,
      isReadable: name === key || decodeEntities(name) === name || slugAlone === slug(key),
    });
  }

  const unnamed = [...termKeys].filter((key) => !claims.get(key)?.some(({ isReadable }) => isReadable));
  const fresh = uniqueSlugs(unnamed, [...alone.values()]);
  return new Map(
    [...termKeys].map((key) => {
      const claimed = (claims.get(key) ?? []).sort(
        (a, b) =>
          Number(b.isReadable) - Number(a.isReadable) ||
          a.slug.length - b.slug.length ||
          compareCodePoints(a.slug, b.slug),
      );
      return [key, [fresh.get(key) ?? [], claimed.map((claim) => claim.slug)].flat()];
    }),
  );
}
