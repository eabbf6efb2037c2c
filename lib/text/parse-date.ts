import { DateTime } from "luxon";
import { Instant } from "./instant.ts";
import { parseTime } from "./parse-time.ts";

export interface DateFault {
  fault: "ambiguous" | "impossible" | "unreadable";
  /** An unambiguous way to write an ambiguous date. */
  suggestion?: string;
}

export type ParsedDate = { date: Date } | DateFault;

interface Day {
  year: number;
  month: number;
  day: number;
  /** The text after the day. */
  rest: string;
}

const MAX_LENGTH = 120;
const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)(?:s|r|rs|day|sday|nesday|rsday|urday)?\.?,? /i;
/** `Jan 15 10:30:00 UTC 2024`, from the `date` command and Git. */
const YEAR_AFTER_TIME = /^([a-z]{3} \d{1,2}) (\d\d:\d\d:\d\d(?: [a-z]+)?) (\d{4})/i;
const BEFORE_TIME = /^(?:t|,? (?:at |- )?|_)/i;

const DAY_FORMS = [
  /^(?<year>\d{4})([-/.])(?<month>\d{1,2})\2(?<day>\d{1,2})(?!\d)/,
  /^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?!\d)/,
  /^(?<year>\d{4}) ?[年년] ?(?<month>\d{1,2}) ?[月월] ?(?<day>\d{1,2}) ?[日일]/,
  /^(?<month>[a-z]+)\.? (?<day>\d{1,2})(?:st|nd|rd|th)?(?:, ?| )(?<year>\d{4})(?!\d)/i,
  /^(?<day>\d{1,2})(?:st|nd|rd|th|\.)?(?: of |[ /-])(?<month>[a-z]+)\.?,?[ /-](?<year>\d{4}(?!\d)|\d\d(?= \d\d:))/i,
  /^(?<year>\d{4})[ /-](?<month>[a-z]+)[ /-](?<day>\d{1,2})(?!\d)/i,
  /^(?<year>\d{4})(?:-(?<month>\d\d))?$/,
  /^(?<month>[a-z]+)\.?,? (?<year>\d{4})$/i,
];
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4})(?!\d)/;
const ISO_WEEK_OR_ORDINAL = /^\d{4}-(?:W\d\d(?:-\d)?|\d{3})(?=$|T)/;
const DAY_IN_PATH = /(?<![^/\\])(\d{4})([-_./\\])(\d{1,2})\2(\d{1,2})(?![^-_./\\ T])/g;

/** A day with no time gives a calendar day, and a time gives an `Instant`: in `timeZone`, if it names no zone. */
export function parseDate(text: string, timeZone: string): ParsedDate {
  if (text.length > MAX_LENGTH) return { fault: "unreadable" };
  const written = readDay(
    text.trim().replace(/\s+/g, " ").replace(WEEKDAY, "").replace(YEAR_AFTER_TIME, "$1 $3 $2"),
  );
  if ("fault" in written) return written;
  const { year, month, day, rest } = written;
  const midnight = calendarDay(year, month, day);
  if (!midnight) return { fault: "impossible" };
  if (rest === "") return { date: midnight };

  const time = parseTime(rest.replace(BEFORE_TIME, ""));
  if (typeof time === "string") return { fault: time };
  const { offset, ...clock } = time;
  if (offset === undefined && timeZone !== "UTC") {
    const local = DateTime.fromObject({ year, month, day, ...clock }, { zone: timeZone, locale: "en" });
    return local.isValid ? { date: new Instant(local.toMillis()) } : { fault: "impossible" };
  }
  const minutes = clock.hour * 60 + clock.minute - (offset ?? 0);
  const epoch = midnight.getTime() + (minutes * 60 + clock.second) * 1000 + clock.millisecond;
  return { date: new Instant(epoch, offset) };
}

/** The day that starts a file's or a folder's name, or that three folders spell. The one nearest the file wins. */
export function dateInPath(path: string): Date | undefined {
  let found: Date | undefined;
  for (const [, year, , month, day] of path.matchAll(DAY_IN_PATH)) {
    found = calendarDay(Number(year), Number(month), Number(day)) ?? found;
  }
  return found;
}

function readDay(text: string): Day | DateFault {
  for (const form of DAY_FORMS) {
    const match = form.exec(text);
    if (!match) continue;
    const { year = "", month = "1", day = "1" } = match.groups ?? {};
    const monthNumber = readMonth(month);
    if (monthNumber === undefined) break;
    return { year: readYear(year), month: monthNumber, day: Number(day), rest: text.slice(match[0].length) };
  }
  return readYearLast(text) ?? readWeekOrOrdinal(text) ?? { fault: "unreadable" };
}

function readMonth(text: string): number | undefined {
  if (/^\d/.test(text)) return Number(text);
  const index = MONTHS.findIndex((name) => name.startsWith(text.toLowerCase()));
  return index === -1 || text.length < 3 ? undefined : index + 1;
}

/** Two digits are read as RFC 2822 says. */
function readYear(text: string): number {
  const year = Number(text);
  return text.length > 2 ? year : year + (year < 50 ? 2000 : 1900);
}

function readYearLast(text: string): Day | DateFault | undefined {
  const [whole, left = "", separator, right = "", year] = YEAR_LAST.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const rest = text.slice(whole.length);
  const smaller = Math.min(Number(left), Number(right));
  const larger = Math.max(Number(left), Number(right));
  if (larger > 12 || smaller === larger || smaller === 0) {
    return { year: Number(year), month: smaller, day: larger, rest };
  }
  // Dates with dots put the day first.
  const monthAndDay = separator === "." ? [right, left] : [left, right];
  const suggestion = [year, ...monthAndDay.map((part) => part.padStart(2, "0"))].join("-") + rest;
  return { fault: "ambiguous", suggestion };
}

function readWeekOrOrdinal(text: string): Day | DateFault | undefined {
  const [whole] = ISO_WEEK_OR_ORDINAL.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const { isValid, year, month, day } = DateTime.fromISO(whole, { zone: "utc", locale: "en" });
  return isValid ? { year, month, day, rest: text.slice(whole.length) } : { fault: "impossible" };
}

function calendarDay(year: number, month: number, day: number): Date | undefined {
  const date = new Date(0);
  // Date.UTC would move the years 0 to 99 into the 1900s.
  date.setUTCFullYear(year, month - 1, day);
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date : undefined;
}
