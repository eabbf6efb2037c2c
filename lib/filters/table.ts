import type { Entry } from "../graph/types.ts";
import { isObject } from "./arguments.ts";
import { findEntry } from "./entry.ts";
import { isEntry } from "./fields.ts";
import * as plain from "./index.ts";
import { locateTerm } from "./term-url.ts";

/** What a filter may know about the page that calls it. */
export interface FilterScope {
  timeZone: string;
  /** The calling page's language. */
  language: string;
  /** `target` is a page object, a collection item or a URL. */
  entryOf(target: unknown): Entry | undefined;
  termUrl(taxonomy: string, name: string, language: string): string;
}

export type Filter = (scope: FilterScope, value: unknown, ...args: unknown[]) => unknown;

/** Templates are untyped, so each plain function checks its arguments itself. */
type Unchecked = (...args: never[]) => unknown;

/** By short name. */
export const FILTERS: Record<string, Filter> = {
  date: withSettings(plain.date, 1),
  slug: withoutScope(plain.slug),
  truncate: withoutScope(plain.truncate),
  truncateHtml: withoutScope(plain.truncateHtml),
  readingTime: onEntry(plain.readingTime),
  summary: onEntry(plain.summary),
  markdownify: withoutScope(plain.markdownify),
  markdownifyInline: withoutScope(plain.markdownifyInline),
  even: withoutScope(plain.even),
  inc: withoutScope(plain.inc),
  get: withSettings(plain.get, 1),
  where: selecting(plain.where),
  whereNot: selecting(plain.whereNot),
  limit: withoutScope(plain.limit),
  offset: withoutScope(plain.offset),
  sort: withSettings(plain.sort, 2),
  groupBy: withSettings(plain.groupBy, 1),
  tagUrl: locating("tagUrl", "tags"),
  categoryUrl: locating("categoryUrl", "categories"),
  entry: (scope, target) => findEntry(target, (page) => scope.entryOf(page)),
};

/** The filters whose results need no `safe`. */
export const HTML_FILTERS: ReadonlySet<string> = new Set(["markdownify", "markdownifyInline"]);

/** `date` is `almanacDate`. */
export function longName(name: string): string {
  return `almanac${name.charAt(0).toUpperCase()}${name.slice(1)}`;
}

function call(filter: Unchecked, ...args: unknown[]): unknown {
  return filter(...(args as never[]));
}

function withoutScope(filter: Unchecked): Filter {
  return (_scope, ...args) => call(filter, ...args);
}

/** The settings follow the `count` arguments that a template may give. */
function withSettings(filter: Unchecked, count: 1 | 2): Filter {
  return (scope, value, first, second) =>
    count === 1 ? call(filter, value, first, scope) : call(filter, value, first, second, scope);
}

/** A page's entry knows more than its collection item, and has it worked out already. */
function onEntry(filter: Unchecked): Filter {
  return (scope, value) => {
    const isPage = isObject(value) && !isEntry(value) && "url" in value;
    return call(filter, (isPage ? scope.entryOf(value) : undefined) ?? value);
  };
}

/** A value that is given but undefined must not turn the call into a test for the key alone. */
function selecting(filter: Unchecked): Filter {
  return (scope, list, key, ...values) =>
    call(filter, list, key, values.length > 0 ? (values[0] ?? null) : undefined, scope);
}

function locating(filter: string, taxonomy: string): Filter {
  return (scope, term, language) =>
    locateTerm(filter, term, language, (name, code) => scope.termUrl(taxonomy, name, code || scope.language));
}
