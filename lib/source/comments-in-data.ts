import { removeComments } from "./comments.ts";
import { foldKey, isKnownKey } from "./spellings.ts";
import { isRecord } from "./values.ts";

type Data = Record<string, unknown>;

/** These hold no prose. An emptied password would also publish its page. */
const VERBATIM_KEYS = new Set(["password", "permalink", "layout", "eleventycomputed"]);

const isPlain = (value: unknown): value is Data =>
  isRecord(value) && Object.getPrototypeOf(value) === Object.prototype;

/**
 * The values of `keys` that hold a comment, without it. An unclosed one hides the rest of a value only under a key
 * that Almanac reads, as the site's other keys may hold code.
 */
export function removeCommentsFromData(data: Data, keys: string[]): { changes: Data; unclosed: string[] } {
  const changes: Data = {};
  const unclosed = new Set<string>();
  // A data file's value may hold itself.
  const ancestors = new Set<unknown>();

  function clean(value: unknown, key: string): unknown {
    if (typeof value === "string") {
      if (!value.includes("%%")) return value;
      const hidesUnclosed = isKnownKey(key);
      const { text, lines } = removeComments(value, { templates: false, math: false, hidesUnclosed });
      if (hidesUnclosed && lines.unclosed !== undefined) unclosed.add(key);
      return text;
    }
    if ((!Array.isArray(value) && !isPlain(value)) || ancestors.has(value)) return value;
    ancestors.add(value);
    let copy: Data | undefined;
    for (const [name, item] of Object.entries(value as Data)) {
      const cleaned = name.toLowerCase() === "password" ? item : clean(item, key);
      if (!Object.is(cleaned, item)) (copy ??= { ...(value as Data) })[name] = cleaned;
    }
    ancestors.delete(value);
    return copy && Array.isArray(value) ? Object.values(copy) : (copy ?? value);
  }

  for (const key of keys) {
    const cleaned = VERBATIM_KEYS.has(foldKey(key)) ? data[key] : clean(data[key], key);
    if (!Object.is(cleaned, data[key])) changes[key] = cleaned;
  }
  return { changes, unclosed: [...unclosed] };
}
