import test from "ava";
import { buildArchives } from "../../lib/graph/archives.ts";
import { formatDate } from "../../lib/text/dates.ts";
import { keepOffset } from "../../lib/text/instant.ts";
import { parseDate } from "../../lib/text/parse-date.ts";

const settings = { timeZone: "Europe/Paris", language: "en" };
const read = (text) => parseDate(text, settings.timeZone).date;

for (const [written, format, kept, usual] of [
  ["2024-01-01T00:30:00+09:00", undefined, "Jan 1, 2024", "Dec 31, 2023"],
  ["2024-01-01T00:30:00+09:00", "iso", "2024-01-01T00:30:00+09:00", "2023-12-31T16:30:00+01:00"],
  ["2023-12-31T15:30:00Z", "iso", "2023-12-31T15:30:00Z", "2023-12-31T16:30:00+01:00"],
  ["2024-03-05 21:00:00 -0330", "dd HH:mm ZZ", "05 21:00 -03:30", "06 01:30 +01:00"],
  ["2024-03-05 21:00", "iso", "2024-03-05T21:00:00+01:00", "2024-03-05T21:00:00+01:00"],
  ["2024-03-05", "iso", "2024-03-05T00:00:00+01:00", "2024-03-05T00:00:00+01:00"],
]) {
  test(`${written} at its own offset is ${kept}`, (t) => {
    t.is(formatDate(keepOffset(read(written)), format, settings), kept);
    t.is(formatDate(read(written), format, settings), usual);
  });
}

test("a year has one archive, though offsets put its posts out of order", (t) => {
  const posts = ["2024-02-01T10:00Z", "2023-12-31T20:00-08:00", "2024-01-01T00:30+09:00"].map((text) => ({
    date: keepOffset(read(text)),
  }));
  t.deepEqual(
    buildArchives(posts, () => "", "UTC").map(({ year, months }) => [year, months.map(({ month }) => month)]),
    [
      [2024, [2, 1]],
      [2023, [12]],
    ],
  );
});
