import { collatorFor } from "../text/compare.ts";
import { epochOf } from "../text/dates.ts";
import { isMissing, readKey, readList, type Settings, unwrap, wrongArgument } from "./arguments.ts";
import { dateOf, fieldReader, nameOf } from "./fields.ts";

interface SortKey {
  /** Values of different types go by this first. */
  type: number;
  value: number | string;
}

/** Stable, by type and by the language's alphabet, with missing values last. With no key, by the items. */
export function sort<Item>(
  list: readonly Item[] | null | undefined,
  key?: string,
  direction?: "asc" | "desc",
  { timeZone = "UTC", language = "en" }: Settings = {},
): Item[] {
  const read = isMissing(key) || key === "" ? unwrap : fieldReader(readKey("sort", key), timeZone);
  const valueOf = (item: Item): unknown =>
    (key === "date" ? dateOf(item, timeZone) : undefined) ?? read(item);
  const sign = readSign(direction);
  const collator = collatorFor(language);
  const compare = (a: SortKey | undefined, b: SortKey | undefined): number => {
    if (!a || !b) return Number(!a) - Number(!b);
    if (a.type !== b.type) return sign * (a.type - b.type);
    if (typeof a.value === "string") return sign * collator.compare(a.value, String(b.value));
    return a.value === b.value ? 0 : sign * (a.value - Number(b.value));
  };
  return readList("sort", list)
    .map((item) => ({ item, by: sortKey(valueOf(item), timeZone) }))
    .sort((a, b) => compare(a.by, b.by))
    .map(({ item }) => item);
}

function readSign(direction: unknown): number {
  const word = unwrap(direction ?? "asc");
  const lowerCase = typeof word === "string" ? word.toLowerCase() : word;
  if (lowerCase === "asc" || lowerCase === "desc") return lowerCase === "asc" ? 1 : -1;
  throw wrongArgument("sort", 'a direction of "asc" or "desc"', direction);
}

function sortKey(field: unknown, timeZone: string): SortKey | undefined {
  const value = nameOf(Array.isArray(field) ? field[0] : field);
  if (isMissing(value)) return undefined;
  if (typeof value === "number") return Number.isNaN(value) ? undefined : { type: 0, value };
  if (value instanceof Date) {
    return Number.isNaN(value.getTime()) ? undefined : { type: 1, value: epochOf(value, timeZone) };
  }
  if (typeof value === "string") return { type: 2, value };
  return typeof value === "boolean" ? { type: 3, value: Number(value) } : { type: 4, value: 0 };
}
