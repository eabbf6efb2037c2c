import { isRecord, textOf } from "../../source/values.ts";
import { formatDate } from "../../text/dates.ts";
import { isGoLayout } from "../../text/go-layout.ts";
import { recordAt, textAt } from "../data.ts";
import { isTarget, slugOf, timeZoneOf, titleOf } from "./front-matter.ts";
import { sectionsOf, type HugoPage } from "./page.ts";
import { keyOf, urlize } from "./paths.ts";

const TOKEN = /\\:|:(\w+)(?:\[([^\]]{1,20})\])?/g;
/** Go's date for a page that has none. */
const ZERO_DATE = new Date("0001-01-01T00:00:00Z");
const DATE_FORMATS = new Map(
  Object.entries({ year: "y", month: "MM", monthname: "MMMM", day: "dd", weekdayname: "EEEE", yearday: "o" }),
);

/** The setting is a list of rules, or has a pattern for each section, with or without a kind above it. */
export function patternOf(page: HugoPage): string | undefined {
  const { kind, segments, language } = page;
  const { permalinks } = language.settings;
  if (Array.isArray(permalinks))
    return textAt(
      permalinks.find((rule) => isRecord(rule) && isTarget(page, rule.target)),
      "pattern",
    );

  const patterns = {
    ...(kind === "page" || kind === "term" ? recordAt({ permalinks }, "permalinks") : {}),
    ...recordAt(permalinks, kind),
  };
  const section = kind === "page" && page.parent?.kind === "home" ? "/" : keyOf(segments.slice(0, 1));
  const found = Object.entries(patterns).find(
    ([name, pattern]) => typeof pattern === "string" && keyOf(name.split("/").filter(Boolean)) === section,
  );
  return kind === "home" ? undefined : textOf(found?.[1]);
}

export function expand(pattern: string, page: HugoPage): string {
  return pattern.replace(TOKEN, (written, token?: string, range?: string) =>
    token ? (valueOf(token, range, page) ?? written) : ":",
  );
}

function valueOf(token: string, range: string | undefined, page: HugoPage): string | undefined {
  const clean = (text: string): string => urlize(text, page.language.settings);
  const slugOrTitle = (page: HugoPage): string => clean(slugOf(page) ?? titleOf(page));
  const name = page.segments.at(-1) ?? "";
  const fileName = page.kind === "page" ? name : "";
  const sections = sectionsOf(page);
  const folders = keyOf(sections.at(-1)?.segments ?? [])
    .split("/")
    .slice(1);
  switch (token) {
    case "title":
      return clean(titleOf(page));
    case "slug":
      return slugOrTitle(page);
    case "filename":
      return clean(fileName);
    case "slugorfilename":
      return clean(slugOf(page) ?? fileName);
    case "contentbasename":
      return clean(name);
    case "slugorcontentbasename":
      return clean(slugOf(page) ?? name);
    case "section":
      return folders[0];
    case "sections":
      return slice(folders, range);
    case "sectionslug":
      return slice(sections.map(slugOrTitle), "0");
    case "sectionslugs":
      return slice(sections.map(slugOrTitle), range);
    default:
      return datePart(token, page);
  }
}

/** `1`, `last`, `1:` or `:last`, as in `:sections[1:]`. */
function slice(names: string[], range = ":"): string {
  const [start, end] = range
    .split(":")
    .map((bound) => (bound === "last" ? names.length - 1 : bound ? Number(bound) : undefined));
  return names.slice(start, range.includes(":") ? end : (start ?? 0) + 1).join("/");
}

/** A token may be any of Go's layouts too, as in `:06` or `:Jan`. */
function datePart(token: string, page: HugoPage): string | undefined {
  const format = (layout: string): string =>
    formatDate(page.date ?? ZERO_DATE, layout, { timeZone: timeZoneOf(page), language: "en" });
  if (token === "weekday") return String(Number(format("c")) % 7);
  const layout = DATE_FORMATS.get(token) ?? (isGoLayout(token) ? token : undefined);
  return layout && format(layout);
}
