import { DateTime, IANAZone } from "luxon";
import { formatDate } from "../text/dates.ts";
import { namedLayout } from "../text/go-layout.ts";
import { Instant } from "../text/instant.ts";
import { memoize } from "../text/memoize.ts";
import { parseDate } from "../text/parse-date.ts";
import { isMissing, type Settings, unwrap, wrongArgument } from "./arguments.ts";

/** strftime's and Moment's tokens, which Luxon would turn into nonsense. */
const FOREIGN_TOKEN = /%-?[A-Za-z]|YY/;

const isForeign = memoize((format: string) => FOREIGN_TOKEN.test(format.replace(/'[^']*'/g, "")));
const isZone = memoize((timeZone: string) => IANAZone.isValidZone(timeZone));

/** Formats a date, its text or its milliseconds with Luxon tokens, a Go layout or a format's name. */
export function date(
  value: Date | string | number | null | undefined,
  format?: string,
  { timeZone = "UTC", language = "en" }: Settings = {},
): string {
  const checkedFormat = readFormat(unwrap(format));
  if (!isZone(timeZone)) throw wrongArgument("date", 'a time zone, such as "Europe/Paris"', timeZone);
  const plain = unwrap(value);
  if (isMissing(plain) || plain === "") return "";
  return formatDate(readDate(plain, timeZone), checkedFormat, { timeZone, language });
}

function readFormat(format: unknown): string | undefined {
  if (isMissing(format)) return undefined;
  if (typeof format === "string" && /^:[a-z]{3}/i.test(format) && !namedLayout(format))
    throw wrongArgument("date", 'a named layout such as ":date_long" or ":time_short"', format);
  if (typeof format === "string" && !isForeign(format)) return format;
  throw wrongArgument("date", 'a format such as "yyyy-MM-dd" or "Jan 2, 2006"', format);
}

function readDate(value: unknown, timeZone: string): Date {
  if (typeof value === "string") {
    const parsed = parseDate(value, timeZone);
    if ("date" in parsed) return parsed.date;
    const advice = parsed.suggestion ? ` It is ambiguous: write it like ${parsed.suggestion}.` : "";
    throw wrongArgument("date", "a date", value, advice);
  }
  const time = DateTime.isDateTime(value) ? value.toMillis() : value;
  const read = typeof time === "number" ? new Instant(time) : time;
  if (read instanceof Date && !Number.isNaN(read.getTime())) return read;
  throw wrongArgument("date", "a date", value);
}
