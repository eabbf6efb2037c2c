import { notice, warning, type Place, type Problem } from "../problems.ts";
import { memoize } from "../text/memoize.ts";
import { holdsDate, readDate } from "./dates.ts";
import { valueInside } from "./field-reader.ts";
import {
  booleanOf,
  HIDING_RULES,
  ROBOTS_KEYS,
  robotsDirectives,
  type Effect,
  type HidingRule,
} from "./hiding-keys.ts";
import { foldKey, SPELLINGS } from "./spellings.ts";
import { describe, isBlank, isRecord } from "./values.ts";

/** Data that applies to a page: its front matter, what it inherits from an index file, or its data files. */
export interface Layer {
  origin: "page" | "index" | "dataFile";
  data: Record<string, unknown>;
  placeOf: (key: string) => Place;
}

/** The key that has an effect, and where it is written. */
export interface Cause {
  key: string;
  place: Place;
}

/** What a page's data says about who may see it. */
export interface Hiding {
  effects: Map<Effect, Cause>;
  /** The page is not published before this date, whatever its `date`. */
  publishDate?: Cause & { date: Date };
  /** An expiry date that is inherited from an index file. */
  expires?: Date;
  /** Directives for search engines other than `noindex`, such as `nofollow`. */
  robots: string[];
}

interface Value extends Cause {
  value: unknown;
}

const PUBLISH_DATE_KEYS = [...SPELLINGS.date.filter((key) => key !== "date"), "published"];
const ROBOTS_DIRECTIVE = /^(?:no(?:follow|archive|snippet|imageindex|translate)|max-[a-z-]+: ?[\w-]+)$/;

/** flags.ts reads these keys from a page and its data files. */
const HANDED_DOWN_RULES: HidingRule[] = [
  { effect: "draft", keys: [...SPELLINGS.draft], hides: booleanOf },
  { effect: "draft", keys: [...SPELLINGS.published], hides: (value) => booleanOf(value) === false },
  { effect: "unlisted", keys: [...SPELLINGS.unlisted], hides: booleanOf },
];

const pathOf = memoize((spelling: string) => spelling.split(".").map(foldKey));
const HIDING_KEYS = new Set(
  [
    ...[...HIDING_RULES, ...HANDED_DOWN_RULES].flatMap(({ keys }) => keys),
    ...PUBLISH_DATE_KEYS,
    ...SPELLINGS.expires,
  ].map((spelling) => pathOf(spelling)[0]),
);

/** Whether a top-level key can hide a page. */
export function isHidingKey(key: string): boolean {
  return HIDING_KEYS.has(foldKey(key));
}

/** Looks a spelling up in any letter case. The first layer that has a value decides. */
function lookupIn(
  layers: Layer[],
): ((spelling: string) => (Value & Pick<Layer, "origin">) | undefined) | undefined {
  const written = new Map<string, { layer: Layer; key: string }[]>();
  for (const layer of layers) {
    for (const key of Object.keys(layer.data).filter(isHidingKey).reverse())
      written.set(foldKey(key), [...(written.get(foldKey(key)) ?? []), { layer, key }]);
  }
  if (written.size === 0) return undefined;

  return (spelling) => {
    const [outer = "", inner] = pathOf(spelling);
    for (const { layer, key } of written.get(outer) ?? []) {
      const value = inner === undefined ? layer.data[key] : valueInside(layer.data[key], inner);
      // A data file may use such a word for a list or a mapping of its own.
      const isOtherData = layer.origin === "dataFile" && (isRecord(value) || typeof value === "function");
      if (isBlank(value) || isOtherData) continue;
      return {
        key: inner === undefined ? key : spelling,
        value,
        origin: layer.origin,
        // Finding a line costs a parse of the front matter.
        get place() {
          return layer.placeOf(key);
        },
      };
    }
    return undefined;
  };
}

/** `layers` come nearest first, so a page can undo what its folder says. */
export function readHiding(layers: Layer[], timeZone: string): { hiding: Hiding; problems: Problem[] } {
  const hiding: Hiding = { effects: new Map(), robots: [] };
  const problems: Problem[] = [];
  const find = lookupIn(layers);
  if (!find) return { hiding, problems };

  for (const rule of [...HIDING_RULES, ...HANDED_DOWN_RULES]) {
    for (const found of rule.keys.map(find)) {
      if (!found || (found.origin !== "index" && HANDED_DOWN_RULES.includes(rule))) continue;
      const hides = rule.hides(found.value);
      if (hides === false) continue;
      if (!hiding.effects.has(rule.effect)) hiding.effects.set(rule.effect, found);
      // The value is not shown: under `private` it may be the secret itself.
      const message = `${found.key} is neither true nor false, so the page is hidden. Write true or false.`;
      if (hides === undefined) problems.push(warning("flag", found.place, message));
    }
  }

  for (const found of PUBLISH_DATE_KEYS.map(find)) {
    if (!found || typeof found.value === "boolean" || hiding.publishDate) continue;
    if (foldKey(found.key) === "published" && !holdsDate(found)) continue;
    const reading = readDate(found.value, timeZone);
    if ("date" in reading) hiding.publishDate = Object.assign(found, { date: reading.date });
    else problems.push(unreadDate(found));
  }
  for (const found of SPELLINGS.expires.map(find)) {
    if (found?.origin !== "index") continue;
    const reading = readDate(found.value, timeZone);
    if ("date" in reading) hiding.expires ??= reading.date;
    else problems.push(unreadDate(found));
  }

  const directives = ROBOTS_KEYS.flatMap((key) => robotsDirectives(find(key)?.value));
  hiding.robots = [...new Set(directives)].filter((directive) => ROBOTS_DIRECTIVE.test(directive));
  return { hiding, problems };
}

function unreadDate({ key, value, place }: Value): Problem {
  const message = `${key} is ${describe(value)}, not a date, so it does not hold the page back. Write it as 2024-01-15.`;
  return notice("page-key", place, message);
}
