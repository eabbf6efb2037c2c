import { faultIn } from "../source/paths.ts";
import { slug, uniqueSlugs } from "../text/slug.ts";
import { ancestorNames } from "./nested-terms.ts";
import { slugKey, termKey, termKeys, termSlugs } from "./term-names.ts";

export interface IdentitySettings {
  language: string;
  /** The keys of names that are no terms. */
  excluded: ReadonlySet<string>;
  /** Without redirects, each spelling must keep the URL that it has alone. */
  canRedirect: boolean;
  /** `dev/css` counts as `dev` too. */
  isNested: boolean;
  /** Another generator's rule, by which names with one slug are one term. */
  slugOf?: (name: string) => string;
}

/** Which term each name stands for, and where that term is. */
export interface Identities {
  /** The key of each name's term. */
  keys: Map<string, string>;
  /** By key: the term's slug, and then its aliases. */
  slugs: Map<string, string[]>;
  /** The names above each nested name, nearest first. */
  above: Map<string, string[]>;
}

export function identifyTerms(written: Set<string>, settings: IdentitySettings): Identities {
  const { excluded, isNested, slugOf } = settings;
  const isTerm = (name: string): boolean => !excluded.has(termKey(name));
  const names = [...written].filter(isTerm);
  const keys = keysOf(names, settings);
  const slugs = slugOf ? new Map([...keys.values()].map((key) => [key, [key]])) : termSlugs(keys);

  const above = new Map<string, string[]>();
  // The loop reaches the names that it adds, too.
  const all = new Set(isNested ? names : []);
  for (const name of all) {
    const ancestors = ancestorNames(name).filter(isTerm);
    if (ancestors.length > 0) above.set(name, ancestors);
    for (const ancestor of ancestors) all.add(ancestor);
  }
  if (above.size > 0) addParents({ keys, slugs }, keysOf([...all], settings), settings);
  return { keys, slugs, above };
}

function keysOf(names: string[], { language, canRedirect, slugOf }: IdentitySettings): Map<string, string> {
  if (canRedirect && !slugOf) return termKeys(names, language);
  return new Map(names.map((name) => [name, slugOf ? safeSlug(slugOf(name), name) : slugKey(name)]));
}

/**
 * Names that no page uses directly come last, so that they do not change other slugs. `joint` has the keys of all
 * names.
 */
function addParents(
  { keys, slugs }: Omit<Identities, "above">,
  joint: Map<string, string>,
  { slugOf }: IdentitySettings,
): void {
  const known = new Map([...keys].map(([name, key]) => [joint.get(name), key]));
  for (const [name, key] of joint) if (!keys.has(name)) keys.set(name, known.get(key) ?? key);
  const added = [...keys.values()].filter((key) => !slugs.has(key));
  for (const [key, free] of uniqueSlugs(added, [...slugs.values()].flat()))
    slugs.set(key, [slugOf ? key : free]);
}

function safeSlug(wanted: string, name: string): string {
  return wanted === "" || faultIn(`/${wanted}`, 0) || wanted.split("/").includes("..") ? slug(name) : wanted;
}
