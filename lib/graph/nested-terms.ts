import { isTermName } from "../source/terms.ts";
import type { Term } from "./types.ts";

/** A page is listed once for each level, so a name with very many levels would be expensive. */
const MOST_LEVELS = 10;

/** `a/b/c` gives `a/b` and `a`. A name with an empty part, such as `/r/css` or a URL, is not nested. */
export function ancestorNames(name: string): string[] {
  const parts = name.split("/");
  if (parts.some((part) => part.trim() === "")) return [];
  return parts
    .slice(0, -1)
    .slice(0, MOST_LEVELS)
    .map((_, level) =>
      parts
        .slice(0, level + 1)
        .join("/")
        .trim(),
    )
    .filter(isTermName)
    .reverse();
}

/** From the top down, without the term itself. */
export function ancestorsOf({ parent }: Term): Term[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Children keep the order of `terms`. */
export function linkParents(terms: Term[], parentOf: (term: Term) => Term | undefined): void {
  for (const term of terms) {
    const parent = parentOf(term);
    // Another generator's slugs may make one term of `a` and `a/+`.
    if (!parent || parent === term || ancestorsOf(parent).includes(term)) continue;
    term.parent = parent;
    parent.children.push(term);
  }
}
