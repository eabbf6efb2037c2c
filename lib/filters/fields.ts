import type { Entry, Term } from "../graph/types.ts";
import { calendarParts } from "../text/dates.ts";
import { parseDate } from "../text/parse-date.ts";
import { isObject, unwrap } from "./arguments.ts";

export function isEntry(value: unknown): value is Entry {
  return isObject(value) && "isPost" in value && "readingTime" in value;
}

function isTerm(value: unknown): value is Term {
  return isObject(value) && typeof value.name === "string" && typeof value.slug === "string";
}

export function isCollectionItem(value: unknown): value is Record<string, unknown> {
  return isObject(value) && isObject(value.data) && ("page" in value || "inputPath" in value);
}

/**
 * Reads a key, or a path with dots, from an entry, a collection item or a plain object. Only the named key is
 * touched, as reading a collection item's content too early stops the build.
 */
export function fieldReader(key: string, timeZone = "UTC"): (item: unknown) => unknown {
  const [first = "", ...rest] = key.split(".");
  return (item) => {
    const whole = field(item, key, timeZone);
    if (whole !== undefined || rest.length === 0) return unwrap(whole);
    return unwrap(rest.reduce((value, step) => field(value, step, timeZone), field(item, first, timeZone)));
  };
}

/** A term, a place in a series and an author stand for their name. Any other value stands for itself. */
export function nameOf(value: unknown): unknown {
  const named = termOf(value) ?? value;
  return isObject(named) && typeof named.name === "string" ? named.name : unwrap(value);
}

export function termOf(value: unknown): Term | undefined {
  if (isTerm(value)) return value;
  return isObject(value) && isTerm(value.term) ? value.term : undefined;
}

function field(item: unknown, key: string, timeZone: string): unknown {
  // A collection item's own `template` is Eleventy's machinery, not the front-matter key.
  let value = key === "template" && isCollectionItem(item) ? undefined : own(item, key);
  for (const holder of ["meta", "data", "page"]) {
    if (value === undefined) value = own(own(item, holder), key);
  }
  if (value !== undefined || (key !== "year" && key !== "month")) return value;
  const date = dateOf(item, timeZone);
  return date && calendarParts(date, timeZone)[key];
}

/** Also where a data file has it as text. */
export function dateOf(item: unknown, timeZone: string): Date | undefined {
  const date = item instanceof Date ? item : field(item, "date", timeZone);
  if (date instanceof Date) return Number.isNaN(date.getTime()) ? undefined : date;
  const parsed = typeof date === "string" ? parseDate(date, timeZone) : undefined;
  return parsed && "date" in parsed ? parsed.date : undefined;
}

function own(holder: unknown, key: string): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}
