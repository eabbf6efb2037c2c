import { posix } from "node:path";
import test from "ava";
import fc from "fast-check";
import { calendarParts, epochOf, formatDate } from "../../lib/text/dates.ts";
import { parseDate } from "../../lib/text/parse-date.ts";
import { slug, uniqueSlugs } from "../../lib/text/slug.ts";
import { truncate } from "../../lib/text/truncate.ts";
import { graphemesOf, holds, textFrom } from "./property.ts";

const name = textFrom("c¦C¦+¦#¦.¦..¦/¦\\¦ ¦-¦%2e¦é¦e\u0301¦\u0301¦ß¦語¦🎉¦’¦\u200D¦\ud800¦\0¦／¦½¦℀", 1, 5);
const longName = fc.tuple(name, fc.constantFrom(0, 40, 300), name).map(([a, n, b]) => a.repeat(n) + b);

holds("a slug is one file name, never empty, inside its folder", [longName], (text) => {
  const result = slug(text);
  return (
    /^[\p{L}\p{N}\p{M}-]+$/u.test(result) &&
    posix.dirname(posix.join("/tags", result)) === "/tags" &&
    Buffer.byteLength(result) <= 120
  );
});

holds("a slug is its own slug", [longName], (text) => slug(slug(text)) === slug(text));

holds("different names never share a slug, in any order", [fc.uniqueArray(longName)], (names) => {
  const [slugs, reversed] = [uniqueSlugs(names), uniqueSlugs(names.toReversed())];
  // Some file systems ignore case and composition.
  const folded = new Set([...slugs.values()].map((text) => text.normalize("NFD").toLowerCase()));
  return folded.size === names.length && names.every((text) => slugs.get(text) === reversed.get(text));
});

const prose = textFrom("a¦word¦ ¦\n¦\r\n¦語¦e\u0301¦👨‍👩‍👧¦🇫🇷¦ก็", 0, 40);
holds("truncated text is a run of whole graphemes within its length", [prose, fc.nat(30)], (text, length) => {
  const kept = graphemesOf(truncate(text, length, ""));
  const whole = graphemesOf(text);
  return (
    kept.every((grapheme, at) => grapheme === whole[at]) &&
    graphemesOf(truncate(text, length)).length <= length
  );
});

test("dates do not depend on the machine's zone", (t) => {
  const written = fc
    .tuple(
      fc.date({ min: new Date("1970-01-01"), max: new Date("2040-01-01"), noInvalidDate: true }),
      fc.constantFrom(10, 16, 24),
    )
    .map(([date, length]) => date.toISOString().slice(0, length));
  const zone = fc.constantFrom("UTC", "Asia/Kathmandu", "America/Sao_Paulo", "Pacific/Apia");
  const formats = [undefined, "iso", "rfc822", "monthDay", "yyyy-MM-dd HH:mm ZZ", "Mon Jan 2 15:04 MST"];
  // The last two are in the hours that Berlin's clocks skip and repeat.
  const samples = [
    ...fc.sample(fc.tuple(written, zone), { seed: 7, numRuns: 60 }),
    ["2024-03-31 02:30", "Europe/Berlin"],
    ["2024-10-27 02:30", "Europe/Berlin"],
  ];
  const readAllIn = (machineZone) => {
    process.env.TZ = machineZone;
    return samples.map(([text, timeZone]) => {
      const { date } = parseDate(text, timeZone);
      const labels = formats.map((format) => formatDate(date, format, { timeZone, language: "en" }));
      return [epochOf(date, timeZone), calendarParts(date, timeZone), labels];
    });
  };
  const expected = readAllIn("UTC");
  for (const machineZone of ["Pacific/Kiritimati", "America/Los_Angeles"]) {
    t.deepEqual(readAllIn(machineZone), expected);
    t.not(new Date().getTimezoneOffset(), 0);
  }
});
