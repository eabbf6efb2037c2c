import { termKey } from "../graph/terms.ts";
import { isMissing, readKey, readList, type Settings, unwrap } from "./arguments.ts";
import { fieldReader, nameOf, termOf } from "./fields.ts";

/** The items whose `key` is `value`, or is a list that holds it. With no value, those that set `key`. */
export function where<Item>(
  list: readonly Item[] | null | undefined,
  key: string,
  value?: unknown,
  settings: Settings = {},
): Item[] {
  return readList("where", list).filter(matcher(readKey("where", key), value, settings));
}

/** The items that `where` leaves out, so also those that lack the key. */
export function whereNot<Item>(
  list: readonly Item[] | null | undefined,
  key: string,
  value?: unknown,
  settings: Settings = {},
): Item[] {
  const matches = matcher(readKey("whereNot", key), value, settings);
  return readList("whereNot", list).filter((item) => !matches(item));
}

function matcher(key: string, value: unknown, { timeZone }: Settings): (item: unknown) => boolean {
  const read = fieldReader(key, timeZone);
  if (value === undefined) return (item) => isSet(read(item));
  const wanted = unwrap(value);
  return (item) => {
    const found = read(item);
    return Array.isArray(found) ? found.some((member) => isSame(member, wanted)) : isSame(found, wanted);
  };
}

function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : !isMissing(value) && value !== false && value !== "";
}

function isSame(found: unknown, wanted: unknown): boolean {
  if (found instanceof Date && wanted instanceof Date) return found.getTime() === wanted.getTime();
  const foundName = nameOf(found);
  const wantedName = nameOf(wanted);
  if (foundName === wantedName) return true;
  const term = termOf(found);
  if (term) return term.slug === wantedName || isSameTerm(term.name, wantedName);
  return termOf(wanted) !== undefined && isSameTerm(foundName, wantedName);
}

function isSameTerm(a: unknown, b: unknown): boolean {
  return isName(a) && isName(b) && termKey(String(a)) === termKey(String(b));
}

function isName(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}
