import { isRecord, itemsOf, textOf } from "./values.ts";

/** Why a key keeps a page out of a build. */
export const HOLDS = ["private", "headless", "draft"] as const;

export type Hold = (typeof HOLDS)[number];

export const isHold = (reason: string): reason is Hold => HOLDS.includes(reason as Hold);

export type Effect =
  | Hold
  /** In no list, and with `noindex`. */
  | "unlisted"
  /** In no list, but search engines may index it. */
  | "noList"
  | "noindex"
  | "noSitemap"
  | "noSearch";

export interface HidingRule {
  /** As in the table of spellings. */
  keys: string[];
  effect: Effect;
  /** Undefined for a value that is neither true nor false. It hides too, with a warning. */
  hides: (value: unknown) => boolean | undefined;
}

const YES = ["true", "yes", "y", "on", "1"];
const NO = ["false", "no", "n", "off", "0"];

const wordOf = (value: unknown): string => textOf(value)?.toLowerCase() ?? "";

export function booleanOf(value: unknown): boolean | undefined {
  const word = wordOf(value);
  return YES.includes(word) ? true : NO.includes(word) ? false : undefined;
}

function unless(value: unknown): boolean | undefined {
  const isSet = booleanOf(value);
  return isSet === undefined ? undefined : !isSet;
}

/** Obsidian stores a property such as `status` as a list. */
const oneOf =
  (...words: string[]) =>
  (value: unknown): boolean =>
    itemsOf(value).some((item) => words.includes(wordOf(item)));

/** The directives of a robots tag, from text, a list, or a mapping such as `{ index: false }`. */
export function robotsDirectives(value: unknown): string[] {
  const items = isRecord(value)
    ? Object.entries(value).flatMap(([name, isSet]) => {
        if (booleanOf(isSet)) return name;
        return booleanOf(isSet) === false && /^(?:index|follow)$/i.test(name) ? `no${name}` : [];
      })
    : itemsOf(value);
  return items
    .flatMap((item) => wordOf(item).split(/ ?, ?|(?<![:,]) /))
    .flatMap((word) => (word === "none" ? ["noindex", "nofollow"] : word));
}

/** Hugo keeps a theme's keys under `params`, and Zola under `extra`. */
const nested = (key: string): string[] => [key, `params.${key}`, `extra.${key}`];

export const ROBOTS_KEYS = [...nested("robots"), "metaRobots", "seo.robots"];

/** The keys of other tools that hide a page. Almanac's own `draft`, `published` and `unlisted` are in flags.ts. */
export const HIDING_RULES: HidingRule[] = [
  { effect: "private", keys: [...nested("private"), "isPrivate"], hides: booleanOf },
  { effect: "private", keys: nested("password"), hides: (value) => wordOf(value) !== "false" },
  { effect: "private", keys: ["status"], hides: oneOf("private", "trash") },
  { effect: "private", keys: ["visibility"], hides: oneOf("private", "members", "paid") },
  { effect: "private", keys: ["dg-publish"], hides: unless },

  { effect: "headless", keys: ["headless"], hides: oneOf(...YES) },
  { effect: "headless", keys: ["render"], hides: oneOf(...NO) },
  { effect: "headless", keys: ["build.render", "_build.render"], hides: oneOf("never", "link", ...NO) },

  { effect: "draft", keys: ["status"], hides: oneOf("draft", "auto-draft", "pending") },

  { effect: "unlisted", keys: ["status", "visibility"], hides: oneOf("hidden", "unlisted") },
  { effect: "noList", keys: ["build.list", "_build.list"], hides: oneOf("never", "local", ...NO) },

  {
    effect: "noindex",
    keys: [...nested("noindex"), "seo.noindex", "robotsNoIndex", "preventIndexing"],
    hides: oneOf(...YES),
  },
  { effect: "noindex", keys: ROBOTS_KEYS, hides: (value) => robotsDirectives(value).includes("noindex") },

  { effect: "noSitemap", keys: ["sitemap"], hides: oneOf(...NO) },
  {
    effect: "noSitemap",
    keys: [
      "sitemap.disable",
      "sitemap.exclude",
      "sitemap.ignore",
      "excludeFromSitemap",
      "sitemapExclude",
      "sitemapIgnore",
    ],
    hides: oneOf(...YES),
  },

  { effect: "noSearch", keys: ["search", "searchable", "inSearchIndex", "pagefind"], hides: oneOf(...NO) },
  {
    effect: "noSearch",
    keys: [
      "search.exclude",
      "searchExclude",
      "searchHidden",
      "excludeSearch",
      "excludeFromSearch",
      "hiddenFromSearch",
    ],
    hides: oneOf(...YES),
  },
];
