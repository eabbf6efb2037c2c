import { IANAZone } from "luxon";
import { globTester } from "../../source/cascade.ts";
import { readDate } from "../../source/dates.ts";
import { titleFromName } from "../../source/location.ts";
import { isBlank, isRecord, itemsOf, textOf } from "../../source/values.ts";
import { keepOffset } from "../../text/instant.ts";
import { memoize } from "../../text/memoize.ts";
import { recordAt, textAt, textsAt, valueAt, type Data } from "../data.ts";
import { lowerKeys } from "./config.ts";
import type { HugoPage } from "./page.ts";
import { keyOf } from "./paths.ts";

const PUBLISHED = ["publishdate", "pubdate", "published"];
const MODIFIED = ["lastmod", "modified"];
const EXPIRES = ["expirydate", "unpublishdate"];
/** Where Hugo looks for each date, unless the setting `frontmatter` says otherwise. */
const DATE_KEYS = {
  date: ["date", ...PUBLISHED, ...MODIFIED],
  publishdate: [...PUBLISHED, "date"],
  lastmod: MODIFIED,
  expirydate: EXPIRES,
};
const DATED_NAME = /^(\d{4}-\d\d-\d\d)(?:[-_ T](\d\d)-(\d\d)-(\d\d))?[-_ ]*(.*)$/;

export function timeZoneOf({ language }: HugoPage): string {
  const zone = textAt(language.settings, "timezone");
  return zone && IANAZone.create(zone).isValid ? zone : "UTC";
}

/** The page's parent has been read already. */
export function readData(page: HugoPage): Pick<HugoPage, "data" | "date"> {
  const own = lowerKeys(page.file?.source.frontMatter ?? {});
  const cascaded = cascadesOf(page, own).filter((values) => isTarget(page, values.target ?? values._target));
  const data: Data = {};
  for (const { target, _target, ...values } of cascaded.reverse()) Object.assign(data, values.params, values);
  Object.assign(data, recordAt(own, "params"), own);

  const [, day, hour, minute, second, rest] = DATED_NAME.exec(page.segments.at(-1) ?? "") ?? [];
  const written: Data = { ...data, ":filename": day && (hour ? `${day}T${hour}:${minute}:${second}` : day) };
  for (const [name, usual] of Object.entries(DATE_KEYS)) {
    const key = dateKeys(page, name, usual).find(
      (key) => !isBlank(written[key]) && typeof written[key] !== "boolean",
    );
    data[name] = key && written[key];
    if (key === ":filename") data.slug ||= rest;
  }
  const reading = readDate(data.date, timeZoneOf(page));
  return { data, date: "date" in reading ? keepOffset(reading.date) : undefined };
}

function dateKeys({ language }: HugoPage, name: string, usual: string[]): string[] {
  const keys = textsAt(language.settings, `frontmatter.${name}`).map((key) => key.toLowerCase());
  if (keys.length === 0) return usual;
  return keys.flatMap((key) =>
    key === ":default" ? usual : ([PUBLISHED, MODIFIED, EXPIRES].find(([first]) => first === key) ?? key),
  );
}

/** The nearest comes first. */
function cascadesOf({ parent, language }: HugoPage, { cascade }: Data): Data[] {
  const above = parent ? cascadesOf(parent, parent.data) : itemsOf(language.settings.cascade);
  return [...itemsOf(cascade), ...above].filter(isRecord);
}

const testerOf = memoize((globs: string) => globTester(globs.split("\n")));

/** Whether a page is one that the `target` of a cascade or a permalink asks for. */
export function isTarget({ kind, segments, language }: HugoPage, target: unknown): boolean {
  const facts = {
    kind,
    path: keyOf(segments),
    lang: language.key,
    "sites.matrix.languages": language.key,
    environment: "production",
  };
  return Object.entries(facts).every(([key, fact]) => testerOf(textsAt(target, key).join("\n"))(fact));
}

/** Text is one term, even with a comma in it. */
export function termsOf({ data }: HugoPage, taxonomy: string): string[] {
  return itemsOf(data[taxonomy]).flatMap((name) => (typeof name === "boolean" ? [] : (textOf(name) ?? [])));
}

export function titleOf({ data, kind, file, segments }: HugoPage): string {
  const name = kind === "term" ? segments.slice(1).join("/") : (segments.at(-1) ?? "");
  return textAt(data, "title") ?? (file ? "" : kind === "term" ? name : titleFromName(name));
}

export const slugOf = ({ data }: HugoPage): string | undefined =>
  textAt(data, "slug")?.replace(/^-+|(?<!-)-+$/g, "") || undefined;

/** `build`, or its older name. */
export function buildOption({ data }: HugoPage, name: string): string | undefined {
  return textOf(valueAt(data.build ?? data._build, name))?.toLowerCase();
}
