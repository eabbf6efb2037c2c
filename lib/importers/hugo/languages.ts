import { isRecord } from "../../source/values.ts";
import { compareCodePoints } from "../../text/compare.ts";
import { isKnownLanguage } from "../../text/languages.ts";
import { flagAt, merge, recordAt, textAt, textsAt, type Data } from "../data.ts";
import { weightOf } from "./config.ts";

/** To Hugo each language is a site of its own. */
export interface Language {
  /** Hugo's name for it, as in `about.KEY.md`. It may be any word. */
  key: string;
  /** Almanac's name for it. */
  code: string;
  root: string;
  isDisabled: boolean;
  /** Its own on top of the site's. */
  settings: Data;
  /** The plural names, which are the keys in front matter. */
  taxonomies: string[];
}

export type Kind = "home" | "section" | "taxonomy" | "term" | "page";

/** The default language comes first. */
export function readLanguages(site: Data): [Language, ...Language[]] {
  const defined = recordAt(site, "languages");
  const keys = Object.keys(defined).sort(
    (a, b) => weightOf(defined[a]) - weightOf(defined[b]) || compareCodePoints(a, b),
  );
  const main =
    textAt(site, "defaultcontentlanguage")?.toLowerCase() ?? (keys.includes("en") ? "en" : (keys[0] ?? "en"));
  const disabled = textsAt(site, "disablelanguages").map((key) => key.toLowerCase());

  function read(key: string): Language {
    const own = recordAt(defined, key);
    const settings = { ...merge(site, own), menus: own.menus ?? site.menus };
    const tagOf = (data: Data): string | undefined => textAt(data, "locale") ?? textAt(data, "languagecode");
    const codes = keys.length > 1 ? [key, tagOf(own)] : [tagOf(settings), key];
    return {
      key,
      code: withCapitals(codes.find((code) => code && isKnownLanguage(code)) ?? key),
      root: key === main && !flagAt(site, "defaultcontentlanguageinsubdir") ? "/" : `/${key}/`,
      isDisabled: key !== main && (disabled.includes(key) || flagAt(own, "disabled") === true),
      settings,
      taxonomies: taxonomiesOf(own.taxonomies ? own : site),
    };
  }
  return [read(main), ...keys.filter((key) => key !== main).map(read)];
}

const withCapitals = (code: string): string =>
  code.replaceAll("_", "-").replace(/-[a-z]{2}$/, (region) => region.toUpperCase());

/** `indexes` is the setting's oldest name. */
function taxonomiesOf(settings: Data): string[] {
  const names = settings.taxonomies ?? settings.indexes;
  if (!isRecord(names)) return ["tags", "categories"];
  const singulars = Object.keys(names).filter((key) => key !== "_merge");
  return [...new Set(singulars.flatMap((key) => textAt(names, key)?.toLowerCase() ?? []))];
}

export function isDisabled({ settings }: Language, kind: Kind | "rss"): boolean {
  const kinds = textsAt(settings, "disablekinds").map((name) => name.toLowerCase());
  return kinds.includes(kind) || (kind === "taxonomy" && kinds.includes("taxonomyterm"));
}

export function pagerSizeOf({ settings }: Language): number {
  return Number(textAt(settings, "pagination.pagersize") ?? textAt(settings, "paginate")) || 10;
}
