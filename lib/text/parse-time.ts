export interface Time {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes ahead of UTC, where the text says. */
  offset: number | undefined;
}

const CLOCK = /^(\d{1,2})(?::(\d{1,2})(?::(\d{1,2})(?:[.,](\d+))?)?)?(?: ?([ap])\.?m\b\.?)? ?(.*)$/i;
/** ISO 8601 may leave the colons out. */
const COMPACT_CLOCK = /^(\d\d)(\d\d)(\d\d)?(?![\d:])/;
/** A name after an offset only repeats it: `+0200 CEST`, `GMT+0200 (Central European Summer Time)`. */
const OFFSET = /^(?:gmt|utc)?([+-])(\d{1,2}):?([0-5]\d)?(?: [a-z]{2,5}| \([^()]+\)|\[[^\]]+\])?$/i;

/** Hours ahead of UTC: the names of RFC 822, and common ones that have a single meaning. */
const NAMED_ZONES = new Map(
  Object.entries({
    ...{ z: 0, ut: 0, utc: 0, gmt: 0 },
    ...{ est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7 },
    ...{ cet: 1, cest: 2, eet: 2, eest: 3, msk: 3, jst: 9, kst: 9, aest: 10, aedt: 11, nzst: 12, nzdt: 13 },
  }),
);

/** Reads the part of a date that follows the day, such as `10:30`, `10:30:00 +0200` or `3 pm EST`. */
export function parseTime(text: string): Time | "impossible" | "unreadable" {
  const withColons = text.replace(COMPACT_CLOCK, (_, h: string, m: string, s = "00") => `${h}:${m}:${s}`);
  const [, hours, minutes, seconds, fraction = "", half, zone = ""] = CLOCK.exec(withColons) ?? [];
  if (hours === undefined || (minutes ?? half) === undefined) return "unreadable";
  const offset = readOffset(zone);
  if (zone !== "" && offset === undefined) return "unreadable";

  let hour = Number(hours);
  const minute = Number(minutes ?? 0);
  const second = Number(seconds ?? 0);
  const millisecond = Number(fraction.slice(0, 3).padEnd(3, "0"));
  if (half !== undefined) {
    if (hour > 12) return "impossible";
    hour = (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  }
  const isEndOfDay = hour === 24 && minute + second + millisecond === 0;
  if ((hour > 23 && !isEndOfDay) || minute > 59 || second > 59) return "impossible";
  if (Math.abs(offset ?? 0) >= 24 * 60) return "impossible";
  return { hour, minute, second, millisecond, offset };
}

function readOffset(zone: string): number | undefined {
  const named = NAMED_ZONES.get(zone.toLowerCase());
  if (named !== undefined) return named * 60;
  const [, sign, hours, minutes = 0] = OFFSET.exec(zone) ?? [];
  return sign === undefined ? undefined : (Number(hours) * 60 + Number(minutes)) * (sign === "-" ? -1 : 1);
}
