import { keepOffset } from "../text/instant.ts";
import { dateInPath, parseDate } from "../text/parse-date.ts";
import type { Found, FieldReader } from "./field-reader.ts";
import { SPELLINGS } from "./spellings.ts";
import type { Fields } from "./types.ts";
import { describe, textOf } from "./values.ts";
import { isZeroDate } from "./wordpress.ts";

type ParsedDate = ReturnType<typeof parseDate>;
type Fault = Exclude<ParsedDate, { date: Date }>;

/** Eleventy's words for a date that it takes from the file or from git. */
export function isFileDateWord(value: unknown): boolean {
  return typeof value === "string" && /^(?:git )?(?:last modified|created)$/i.test(value.trim());
}

export function readDate(value: unknown, timeZone: string): ParsedDate {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? { fault: "unreadable" } : { date: value };
  const text = textOf(value);
  return text === undefined ? { fault: "unreadable" } : parseDate(text, timeZone);
}

/** Astro themes and Hugo write the date under `published`, where Jekyll has a flag. */
export function holdsDate({ value }: Pick<Found, "value">): boolean {
  return typeof value !== "boolean" && typeof value !== "number" && "date" in readDate(value, "UTC");
}

function explain({ value }: Found, { fault, suggestion }: Fault): [what: string, fix: string] {
  const fix = suggestion ? `Write ${suggestion}.` : "Write it as 2024-01-15 or 2024-01-15 10:30.";
  if (fault === "ambiguous") return [`${describe(value)} is ambiguous`, fix];
  if (fault === "impossible")
    return [`${describe(value)} is not a valid calendar date`, suggestion ? fix : "Correct it."];
  return [
    textOf(value) ? `${describe(value)} cannot be read as a date` : `is ${describe(value)}, not a date`,
    fix,
  ];
}

/** The first value that is meant as a date, whether or not it can be read. */
function firstDate(
  data: FieldReader,
  candidates: Found[],
  timeZone: string,
): [Found, ParsedDate] | undefined {
  for (const found of candidates) {
    if (isFileDateWord(found.value)) {
      const resolved = data.inherited([found.spelling])[0]?.value;
      if (resolved instanceof Date) return [found, readDate(resolved, timeZone)];
    } else if (typeof found.value !== "boolean" && !isZeroDate(found.value)) {
      const reading = readDate(found.value, timeZone);
      // Global data may use a word such as `created` or `modified` for something else.
      const isMeant =
        found.own || (["date", "expires"].includes(found.key) && typeof found.value === "string");
      if ("date" in reading || isMeant) return [found, reading];
    }
  }
  return undefined;
}

function publicationDate(data: FieldReader, places: string[], timeZone: string): Date | undefined {
  const candidates = (["own", "inherited"] as const).flatMap((layer) => [
    ...data[layer](SPELLINGS.date),
    ...data[layer](SPELLINGS.published).filter(holdsDate),
    ...data[layer](SPELLINGS.created),
  ]);
  const [found, reading] = firstDate(data, candidates, timeZone) ?? [];
  if (reading && "date" in reading) return reading.date;

  const fallback = places.map((place) => dateInPath(place)).find(Boolean);
  if (!found || !reading) return fallback;
  const [what, fix] = explain(found, reading);
  if (fallback && reading.fault !== "ambiguous") {
    data.report("warning", "date", found, `${what}, so ${textOf(fallback)} from the path is used. ${fix}`);
  } else {
    data.report("error", "date", found, `${what}. ${fix}`);
  }
  return fallback;
}

function otherDate(data: FieldReader, field: "updated" | "expires", timeZone: string): Date | undefined {
  const [found, reading] = firstDate(data, data.all(SPELLINGS[field]), timeZone) ?? [];
  if (!found || !reading) return undefined;
  if ("date" in reading) return reading.date;
  const [what, fix] = explain(found, reading);
  // A page is still correct without its modification date, but not if it stays published after its expiry date.
  if (field === "updated") data.report("warning", "date", found, `${what}, so it is left out. ${fix}`);
  else if (textOf(found.value)?.toLowerCase() !== "never")
    data.report("error", "date", found, `${what}. ${fix}`);
  return undefined;
}

/** `places` are the paths and URLs in which to look for a date when the page gives none. */
export function readDates(
  data: FieldReader,
  places: string[],
  timeZone: string,
  keepsOffsets = false,
): Pick<Fields, "date" | "updated" | "expires"> {
  const shown = (date: Date | undefined): Date | undefined =>
    date && keepsOffsets ? keepOffset(date) : date;
  return {
    date: shown(publicationDate(data, places, timeZone)),
    updated: shown(otherDate(data, "updated", timeZone)),
    expires: shown(otherDate(data, "expires", timeZone)),
  };
}
