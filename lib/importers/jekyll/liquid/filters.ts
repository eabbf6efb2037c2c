import { filters, toValue, type FilterImplOptions, type Liquid } from "liquidjs";
import { DateTime } from "luxon";
import type MarkdownIt from "markdown-it";
import { readDate } from "../../../source/dates.ts";
import { isRecord } from "../../../source/values.ts";
import { epochOf } from "../../../text/dates.ts";
import { isCalendarDay } from "../../../text/instant.ts";
import type { Config } from "../config.ts";
import { absoluteUrl, relativeUrl } from "../urls.ts";

type Handler = Extract<FilterImplOptions, (...values: never[]) => unknown>;

function stringOf(value: unknown): string {
  const plain: unknown = toValue(value);
  if (Array.isArray(plain)) return plain.map(stringOf).join("");
  return typeof plain === "string" || typeof plain === "number" || typeof plain === "boolean"
    ? String(plain)
    : "";
}

/** Adds those of Jekyll's filters that LiquidJS lacks, and makes others work as in Ruby. */
export function addFilters(liquid: Liquid, config: Config, md: MarkdownIt): void {
  /** Changes what a built-in filter is given. */
  function adapt(name: string, change: (...values: unknown[]) => [unknown, ...unknown[]]): void {
    liquid.registerFilter(name, function (...values: unknown[]): unknown {
      return (filters[name] as Handler).apply(this, change(...values));
    });
  }
  const urlFilter = (make: typeof absoluteUrl) => (value: unknown) =>
    value === undefined || value === null
      ? value
      : make(config, stringOf(isRecord(value) ? value.url : value));

  liquid.registerFilter("relative_url", urlFilter(relativeUrl));
  liquid.registerFilter("absolute_url", urlFilter(absoluteUrl));
  liquid.registerFilter("strip_index", (url) => stringOf(url).replace(/\/index\.html?$/, "/"));
  liquid.registerFilter("markdownify", (text) => md.render(stringOf(text)));
  liquid.registerFilter("smartify", (text) => smartify(stringOf(text)));
  adapt("divided_by", (a, b) => [a, b, Number.isInteger(Number(a)) && Number.isInteger(Number(b))]);
  // A day, or a time with no offset, is in the site's zone.
  for (const name of Object.keys(filters).filter((each) => each.startsWith("date"))) {
    adapt(name, (value, ...rest) => {
      const reading = typeof value === "number" ? undefined : readDate(value, config.timeZone);
      return [
        reading && "date" in reading ? new Date(epochOf(reading.date, config.timeZone)) : value,
        ...rest,
      ];
    });
  }
  // A hash is sorted as its pairs, and filtered by its values.
  adapt("sort", (items, key) => [
    isRecord(items) ? Object.entries(items) : items,
    isRecord(items) ? "0" : key,
  ]);
  for (const name of ["where", "where_exp", "find", "find_exp"])
    adapt(name, (items, ...rest) => [isRecord(items) ? Object.values(items) : items, ...rest]);
}

/** As Ruby prints a day or a time. */
export function printDate(date: Date, zone: string): string {
  if (isCalendarDay(date)) return date.toISOString().slice(0, 10);
  return DateTime.fromJSDate(date, { zone }).toFormat("yyyy-MM-dd HH:mm:ss ZZZ");
}

function smartify(text: string): string {
  return text
    .replaceAll("---", "—")
    .replaceAll("--", "–")
    .replaceAll("...", "…")
    .replace(/(?<=^|[\s([])["']/g, (quote) => (quote === '"' ? "“" : "‘"))
    .replaceAll('"', "”")
    .replaceAll("'", "’");
}
