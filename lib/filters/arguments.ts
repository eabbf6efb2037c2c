import type { DateSettings } from "../text/dates.ts";

/** A site's zone and a page's language: UTC and English when left out. */
export type Settings = Partial<DateSettings>;

const MAX_SHOWN = 60;

export function isMissing(value: unknown): value is null | undefined {
  return value === undefined || value === null;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** Nunjucks wraps text that is marked safe in an object that descends from `String`. */
export function unwrap(value: unknown): unknown {
  return value instanceof String ? value.toString() : value;
}

export function wrongArgument(filter: string, expected: string, value: unknown, advice = ""): TypeError {
  return new TypeError(`The "${filter}" filter needs ${expected}, but got ${describe(value)}.${advice}`);
}

/** A missing value is `""`. */
export function readText(filter: string, value: unknown, expected = "text"): string {
  if (isMissing(value)) return "";
  const plain = unwrap(value);
  if (typeof plain === "string") return plain;
  if (typeof plain === "number" || typeof plain === "boolean") return String(plain);
  throw wrongArgument(filter, expected, value);
}

export function readKey(filter: string, value: unknown): string {
  const key = unwrap(value);
  if ((typeof key === "string" && key !== "") || typeof key === "number") return String(key);
  throw wrongArgument(filter, 'a key, such as "title"', value);
}

/** Front matter and Liquid's `capture` often give a number as text. */
export function readNumber(filter: string, value: unknown, expected = "a number"): number {
  const plain = unwrap(value);
  const number = typeof plain === "string" && plain.trim() !== "" ? Number(plain) : plain;
  if (typeof number === "number" && Number.isFinite(number)) return number;
  throw wrongArgument(filter, expected, value);
}

export function readCount(filter: string, value: unknown): number {
  const expected = "a whole number of 0 or more";
  const count = readNumber(filter, value, expected);
  if (Number.isInteger(count) && count >= 0) return count;
  throw wrongArgument(filter, expected, value);
}

/** A missing value is an empty list. */
export function readList<Item>(filter: string, value: readonly Item[] | null | undefined): readonly Item[] {
  if (isMissing(value) || unwrap(value) === "") return [];
  if (Array.isArray(value)) return value as readonly Item[];
  throw wrongArgument(filter, "a list", value);
}

function describe(value: unknown): string {
  const plain = unwrap(value);
  if (isMissing(plain)) return "nothing";
  if (typeof plain === "string") {
    return JSON.stringify(plain.length > MAX_SHOWN ? `${plain.slice(0, MAX_SHOWN)}…` : plain);
  }
  if (typeof plain === "number" || typeof plain === "boolean") return String(plain);
  if (plain instanceof Date) return Number.isNaN(plain.getTime()) ? "an invalid date" : "a date";
  if (Array.isArray(plain)) return "a list";
  return isObject(plain) ? "an object" : `a ${typeof plain}`;
}
