import { DateTime, FixedOffsetZone, IANAZone } from "luxon";
import { formatGoLayout, isGoLayout, namedLayout } from "./go-layout.ts";
import { isCalendarDay, keptOffset } from "./instant.ts";
import { localeOf } from "./locale.ts";
import { memoize } from "./memoize.ts";

export interface CalendarParts {
  year: number;
  /** From 1. */
  month: number;
  day: number;
}

export interface DateSettings {
  timeZone: string;
  language: string;
}

const MINUTE = 60_000;
/** Asking a zone for its offset is slow, and a build asks about each post's date many times. */
const REMEMBERED_DATES = 100_000;

/** Archives go by Gregorian months, so their labels do too, in a language that has another calendar. */
const NAMED_FORMATS = new Map([
  ["medium", formattersFor({ year: "numeric", month: "short", day: "numeric" })],
  ["month", formattersFor({ month: "long", calendar: "gregory" })],
  ["monthYear", formattersFor({ year: "numeric", month: "long", calendar: "gregory" })],
  ["monthDay", formattersFor({ month: "short", day: "numeric", calendar: "gregory" })],
]);

const offsetsIn = memoize((timeZone: string) => {
  const zone = IANAZone.create(timeZone);
  return memoize((epoch: number) => zone.offset(epoch), REMEMBERED_DATES);
});

const midnightsIn = memoize((timeZone: string) =>
  memoize((day: number) => inZone(new Date(day), timeZone).toMillis(), REMEMBERED_DATES),
);

/** A post's date appears on many pages, so results are cached by zone, language, format, kind of date and time. */
const labelsIn = memoize((_timeZone: string) =>
  memoize((_language: string) =>
    memoize((_format: string | undefined) => memoize((_kind: boolean | number) => new Map<number, string>())),
  ),
);

/** A calendar day is midnight of that day in the zone. */
function inZone(date: Date, timeZone: string): DateTime {
  const offset = keptOffset(date);
  const options = {
    zone: offset === undefined ? timeZone : FixedOffsetZone.instance(offset),
    locale: "en-US",
  };
  return isCalendarDay(date)
    ? DateTime.fromObject(partsInUtc(date), options)
    : DateTime.fromMillis(date.getTime(), options);
}

export function calendarParts(date: Date, timeZone: string): CalendarParts {
  return partsInUtc(wallClock(date, timeZone));
}

/** Milliseconds since 1970, by which calendar days and moments can be compared. */
export function epochOf(date: Date, timeZone: string): number {
  return timeZone !== "UTC" && isCalendarDay(date) ? midnightsIn(timeZone)(date.getTime()) : date.getTime();
}

/** `format` is a name (`iso`, `rfc822`, `month`, `monthYear`, `monthDay`), Luxon tokens or a Go layout. */
export function formatDate(
  date: Date,
  format: string | undefined,
  { timeZone, language }: DateSettings,
): string {
  const labels = labelsIn(timeZone)(language)(format)(keptOffset(date) ?? isCalendarDay(date));
  const time = date.getTime();
  if (labels.size >= REMEMBERED_DATES) labels.clear();
  return labels.get(time) ?? labels.set(time, label(date, format, timeZone, language)).get(time)!;
}

function label(date: Date, format: string | undefined, timeZone: string, language: string): string {
  const named = NAMED_FORMATS.get(format || "medium");
  if (named) return named(language).format(wallClock(date, timeZone));
  if (!format || format === "iso") return formatIso(date, timeZone);
  if (format === "d") return String(calendarParts(date, timeZone).day);
  if (format === "rfc822") return inZone(date, timeZone).toRFC2822() ?? "";
  const style = namedLayout(format);
  if (style) return inZone(date, timeZone).toLocaleString(style, { locale: localeOf(language) });

  // A format such as yyyy-MM-dd is for programs too, which read only Latin digits and Gregorian years.
  const moment = inZone(date, timeZone).reconfigure({
    locale: localeOf(language),
    numberingSystem: "latn",
    outputCalendar: "gregory",
  });
  return isGoLayout(format) ? formatGoLayout(moment, format) : moment.toFormat(format);
}

function formatIso(date: Date, timeZone: string): string {
  const epoch = epochOf(date, timeZone);
  // Before standard time, zones had offsets with seconds, which ISO 8601 cannot write.
  const offset = keptOffset(date) ?? Math.ceil(offsetAt(epoch, timeZone));
  const clock = new Date(epoch + offset * MINUTE).toISOString().slice(0, -".000Z".length);
  if (offset === 0) return `${clock}Z`;
  return clock + (offset < 0 ? "-" : "+") + new Date(Math.abs(offset) * MINUTE).toISOString().slice(11, 16);
}

/** A date whose UTC fields read as the clocks of the zone do. */
function wallClock(date: Date, timeZone: string): Date {
  if (isCalendarDay(date)) return date;
  const offset = keptOffset(date) ?? offsetAt(date.getTime(), timeZone);
  return offset === 0 ? date : new Date(date.getTime() + offset * MINUTE);
}

function offsetAt(epoch: number, timeZone: string): number {
  return timeZone === "UTC" ? 0 : offsetsIn(timeZone)(epoch);
}

function partsInUtc(date: Date): CalendarParts {
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

function formattersFor(options: Intl.DateTimeFormatOptions): (language: string) => Intl.DateTimeFormat {
  return memoize((language) => new Intl.DateTimeFormat(localeOf(language), { ...options, timeZone: "UTC" }));
}
