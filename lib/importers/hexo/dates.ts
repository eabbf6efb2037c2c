import { DateTime } from "luxon";
import { textOf } from "../../source/values.ts";
import { keepOffset, keptOffset } from "../../text/instant.ts";
import { parseDate } from "../../text/parse-date.ts";

const YAML_TIME =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt ](\d\d?):(\d\d):(\d\d)(?:\.\d*)? ?(?:Z|([-+])(\d\d?)(?::(\d\d))?)?)?$/;

/**
 * The clock time that Hexo reads a date as, in the fields of a UTC time. It takes the UTC fields of a YAML time for
 * local ones, so an offset moves the day. A day or an hour that is too large runs on into the next.
 */
export function clockOf(value: unknown, timeZone: string): DateTime | undefined {
  const text = textOf(value) ?? "";
  const inUtc = (epoch: number): DateTime => DateTime.fromMillis(epoch, { zone: "utc", locale: "en" });
  const match = YAML_TIME.exec(text);
  if (match) {
    const at = (index: number): number => Number(match[index] ?? 0);
    const offset = (match[7] === "-" ? -1 : 1) * (at(8) * 60 + at(9));
    return inUtc(Date.UTC(at(1), at(2) - 1, at(3), at(4), at(5) - offset, at(6)));
  }
  const reading = parseDate(text, "UTC");
  if ("date" in reading) {
    const moment = inUtc(reading.date.getTime());
    const offset = keptOffset(keepOffset(reading.date));
    return moment.plus({
      minutes: offset !== undefined && timeZone ? moment.setZone(timeZone).offset || 0 : (offset ?? 0),
    });
  }
  const epoch = /\d{4}/.test(text) ? Date.parse(`${text} UTC`) : NaN;
  return Number.isNaN(epoch) ? undefined : inUtc(epoch);
}

/** As front matter, in the site's time zone. */
export function dateText(clock: DateTime): string {
  return clock.toFormat("yyyy-MM-dd HH:mm:ss").replace(" 00:00:00", "");
}

export function momentOf(clock: DateTime, timeZone: string): DateTime {
  const moment = clock.setZone(timeZone || "utc", { keepLocalTime: true });
  return moment.isValid ? moment : clock;
}
