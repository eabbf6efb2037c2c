import { calendarParts, epochOf, formatDate } from "../../lib/text/dates.ts";
import { Instant, isCalendarDay } from "../../lib/text/instant.ts";
import { dateInPath, parseDate } from "../../lib/text/parse-date.ts";
import { table } from "./table.ts";

/** A calendar day, a moment in UTC, or a fault. */
function read(text) {
  const { date, fault, suggestion } = parseDate(text, "Asia/Tokyo");
  return date ? date.toISOString().slice(0, isCalendarDay(date) ? 10 : 16) : (suggestion ?? fault);
}
const each = (texts, result) => texts.split("|").map((text) => [text, result]);

table("parseDate", read, [
  ...each(
    "2024-01-15|2024-1-15|2024/01/15|20240115|2024年1月15日|2024-W03-1|15/01/2024|1/15/2024",
    "2024-01-15",
  ),
  ...each("January 15, 2024|15 Jan 2024|Monday, Jan. 15th 2024|15.01.2024| 2024-01-15 ", "2024-01-15"),
  ...each(
    "2024-01-15 10:30|2024-01-15T10:30:00|Jan 15, 2024 at 10:30 am|2024-01-15T01:30Z",
    "2024-01-15T01:30",
  ),
  ...each("2024-01-15 10:30:00 +0200|2024-01-15 08:30 GMT|2024-01-15T03:30:00.5-05:00", "2024-01-15T08:30"),
  ...each("Mon, 15 Jan 2024 03:30:00 EST|Mon Jan 15 08:30:00 UTC 2024|20240115T083000Z", "2024-01-15T08:30"),
  ...each("2024-01-15 09:00|2024-01-15T00:00:00Z|2024-01-14 24:00 UTC", "2024-01-15T00:00"),
  ...each("2024-02-30|2023-02-29|2024-13-01|31/04/2024|2024-01-15 25:00|2024-01-15 13:00 pm", "impossible"),
  ...each("|soon|Smarch 1, 2024|2024-01-15 or so|2024-01-15 10:30 XYZ", "unreadable"),
  ["03/04/2024", "2024-03-04"],
  ["03.04.2024", "2024-04-03"],
]);
table("a day and month that could swap", (text) => parseDate(text, "UTC").fault, [
  ["03/04/2024", "ambiguous"],
  ["04/04/2024", undefined],
]);

table("dateInPath", (path) => dateInPath(path)?.toISOString().slice(0, 10), [
  ["posts/2024-1-5-a.md", "2024-01-05"],
  ["2024/01/15/a.md", "2024-01-15"],
  ["2020-01-01/2024-01-15.md", "2024-01-15"],
  ["2024-02-30-a.md", undefined],
  ["v2024-01-15.md", undefined],
]);

const DAY = new Date("2024-01-05");
const MIDNIGHT = new Instant("2024-01-05T00:00:00Z");
const EVENING = new Instant("2024-01-05T22:04:09.120Z");
const LA = "America/Los_Angeles";

table(
  "formatDate",
  (date, format, timeZone = "UTC", language = "en") => formatDate(date, format, { timeZone, language }),
  [
    [DAY, undefined, LA, "Jan 5, 2024"],
    [MIDNIGHT, undefined, LA, "Jan 4, 2024"],
    [EVENING, undefined, "Asia/Tokyo", "ja", "2024年1月6日"],
    [DAY, "iso", LA, "2024-01-05T00:00:00-08:00"],
    [EVENING, "iso", "Asia/Kolkata", "2024-01-06T03:34:09+05:30"],
    [EVENING, "rfc822", LA, "fr", "Fri, 05 Jan 2024 14:04:09 -0800"],
    [DAY, "monthYear", "UTC", "de", "Januar 2024"],
    [DAY, "yyyy-MM-dd", "UTC", "fa", "2024-01-05"],
    [DAY, "d MMMM 'at 5'", "UTC", "fr", "5 janvier at 5"],
    [EVENING, "Monday, January _2 06 3:04:05.999pm", "Friday, January  5 24 10:04:09.12pm"],
    [EVENING, "2006-01-02T15:04:05.000Z07:00", "2024-01-05T22:04:09.120Z"],
    [EVENING, "02.01.2006 MST -0700", LA, "05.01.2024 PST -0800"],
    [DAY, "2006年1月2日", "2024年1月5日"],
  ],
);

table("calendarParts", calendarParts, [
  [DAY, LA, { year: 2024, month: 1, day: 5 }],
  [MIDNIGHT, LA, { year: 2024, month: 1, day: 4 }],
]);
table("epochOf", epochOf, [
  [DAY, LA, Date.parse("2024-01-05T08:00Z")],
  [MIDNIGHT, LA, Date.parse("2024-01-05T00:00Z")],
]);
