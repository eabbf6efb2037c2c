import type { DateTime } from "luxon";

/** Go writes a format as the way one reference moment would look: `Mon Jan 2 15:04:05 MST 2006`. */
const PART =
  /January|Jan(?![a-z])|Monday|Mon(?![a-z])|MST|PM|pm|2006|_?_2(?!006)|002|0[1-6]|15|[1-5]|[Z-]07(?::?00)?|[.,](?:0+|9+)(?!\d)/g;

const LUXON_TOKENS: Record<string, string> = {
  ...{ "2006": "yyyy", "06": "yy", "01": "MM", "1": "M" },
  ...{ Monday: "EEEE", Mon: "EEE", "02": "dd", "2": "d", "002": "ooo" },
  ...{ "15": "HH", "03": "hh", "3": "h", "04": "mm", "4": "m", "05": "ss", "5": "s", PM: "a", MST: "ZZZZ" },
};

/** Hugo's names for the language's own formats, such as `:date_long`. */
export function namedLayout(format: string): Intl.DateTimeFormatOptions | undefined {
  const [, part, style] = /^:(date|time)_(full|long|medium|short)$/.exec(format) ?? [];
  return part === undefined ? undefined : { [`${part}Style`]: style };
}

/** Text in single quotes is literal in a Luxon format, so a digit there says nothing. */
export function isGoLayout(format: string): boolean {
  return /\d|Jan|Mon/.test(format.replace(/'[^']*'/g, ""));
}

export function formatGoLayout(moment: DateTime, layout: string): string {
  return layout.replace(PART, (part) => formatPart(moment, part));
}

function formatPart(moment: DateTime, part: string): string {
  if (part === "January" || part === "Jan") return monthName(moment, part === "Jan" ? "short" : "long");
  const token = LUXON_TOKENS[part];
  if (token !== undefined) return moment.toFormat(token);
  if (part === "pm") return moment.toFormat("a").toLowerCase();
  if (part === "_2") return String(moment.day).padStart(2);
  if (part === "__2") return String(moment.ordinal).padStart(3);
  return /^[.,]/.test(part) ? formatFraction(moment, part) : formatOffset(moment, part);
}

/** Within a date, Japanese and some other languages have only a number for the month. Alone, it has a name. */
function monthName(moment: DateTime, month: "short" | "long"): string {
  const inDate = moment.toFormat(month === "long" ? "MMMM" : "MMM");
  return /^\d+$/.test(inDate) ? moment.toLocaleString({ month }) : inDate;
}

/** Zeros ask for that many digits; nines drop the zeros at the end. */
function formatFraction(moment: DateTime, part: string): string {
  const width = part.length - 1;
  const digits = moment.toFormat("SSS").slice(0, width);
  const shown = part.endsWith("9") ? digits.replace(/0+$/, "") : digits.padEnd(width, "0");
  return shown === "" ? "" : part.charAt(0) + shown;
}

function formatOffset(moment: DateTime, part: string): string {
  if (part.startsWith("Z") && moment.offset === 0) return "Z";
  return moment.toFormat(part.includes(":") ? "ZZ" : "ZZZ").slice(0, part.length);
}
