import type { Place, Problem } from "../problems.ts";
import { memoize } from "../text/memoize.ts";
import { foldKey } from "./spellings.ts";
import type { Source } from "./types.ts";
import { isBlank, isRecord } from "./values.ts";

/** A value, and where it was found. */
export interface Found {
  /** As the page spells it. */
  key: string;
  /** As the table spells it. */
  spelling: string;
  value: unknown;
  /** From the page's own front matter. */
  own: boolean;
}

/** Spellings come from tables and options, so there are few, and every page asks for the same ones. */
const pathOf = memoize((spelling: string) => {
  const [outer = "", inner] = spelling.split(".").map(foldKey);
  return { outer, inner };
});

/** The value of a key in any letter case. `folded` has been through `foldKey`. */
export function valueInside(mapping: unknown, folded: string): unknown {
  if (!isRecord(mapping)) return undefined;
  const key = Object.keys(mapping).findLast((name) => foldKey(name) === folded);
  return key === undefined ? undefined : mapping[key];
}

/** Looks a page's values up by their spellings, and collects what is wrong with them. */
export class FieldReader {
  readonly problems: Problem[] = [];
  readonly #source: Source;
  readonly #inherited: Record<string, unknown>;
  readonly #keys = new Map<string, string>();

  constructor(source: Source, inherited: Record<string, unknown>) {
    this.#source = source;
    this.#inherited = inherited;
    for (const key of Object.keys(source.frontMatter)) this.#keys.set(foldKey(key), key);
  }

  /** The page's own values that are not blank, best spelling first. */
  own(spellings: readonly string[], data = this.#source.frontMatter): Found[] {
    const found: Found[] = [];
    for (const spelling of spellings) {
      const { outer, inner } = pathOf(spelling);
      const key = this.#keys.get(outer);
      if (key === undefined) continue;
      const value = inner === undefined ? data[key] : valueInside(data[key], inner);
      if (isBlank(value) || found.some((other) => other.value === value && other.key === key)) continue;
      found.push({ key: inner === undefined ? key : spelling, spelling, value, own: true });
    }
    return found;
  }

  /** The same, with `3.10` as its text even under a key that only the site's options name. */
  ownAsWritten(spellings: readonly string[]): Found[] {
    const { frontMatter, asWritten } = this.#source;
    return this.own(spellings, asWritten && { ...frontMatter, ...asWritten });
  }

  inherited(spellings: readonly string[]): Found[] {
    return spellings
      .filter((key) => Object.hasOwn(this.#inherited, key) && !isBlank(this.#inherited[key]))
      .map((key) => ({ key, spelling: key, value: this.#inherited[key], own: false }));
  }

  all(spellings: readonly string[]): Found[] {
    return this.own(spellings).concat(this.inherited(spellings));
  }

  placeOf({ key, own }: Found): Place {
    const { file, lineOf } = this.#source;
    return { file, line: own ? lineOf(key.split(".")[0] ?? key) : undefined };
  }

  /** The message follows the key's name. */
  report(severity: Problem["severity"], kind: string, found: Found, message: string): void {
    const subject = `${found.own ? "" : "inherited "}${found.key}`;
    this.problems.push({ severity, kind, ...this.placeOf(found), message: `${subject} ${message}` });
  }
}
