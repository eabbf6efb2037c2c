import { htmlToText } from "../../html/text.ts";
import type { AlmanacOptions } from "../../options.ts";
import { isRecord } from "../../source/values.ts";
import { flagAt, recordAt, textAt, valueAt, type Data } from "../data.ts";
import { isDisabled, pagerSizeOf, type Language } from "./languages.ts";

const EXTENSIONS = "markup.goldmark.extensions";
/** Where themes turn formulas on. */
const MATH_KEYS = [
  `${EXTENSIONS}.passthrough.enable`,
  "params.math",
  "params.math.enable",
  "params.katex",
  "params.mathjax",
];

export function optionsOf(languages: [Language, ...Language[]]): AlmanacOptions {
  const [main] = languages;
  const { settings } = main;
  function translated(
    read: (settings: Data) => string | undefined,
  ): string | Record<string, string> | undefined {
    const texts = languages.flatMap(({ code, settings }) => {
      const text = read(settings);
      return text ? [[code, text] as const] : [];
    });
    return texts.length > 1 ? Object.fromEntries(texts) : texts[0]?.[1];
  }
  return {
    site: {
      title: translated((settings) => textAt(settings, "title")),
      description: translated((settings) => htmlToText(textAt(settings, "params.description") ?? "")),
      url: baseUrlOf(main),
      author: authorOf(settings),
      language: main.code,
      timeZone: textAt(settings, "timezone"),
      params: recordAt(settings, "params"),
    },
    languages: languages.length > 1 ? languages.map(({ code }) => code) : [],
    taxonomies: [
      ...new Set(languages.flatMap((language) => (isDisabled(language, "term") ? [] : language.taxonomies))),
    ],
    perPage: pagerSizeOf(main),
    future: flagAt(settings, "buildfuture") || undefined,
    markdown: {
      wikilinks: false,
      typographer: hasTypographer(settings),
      breaks: flagAt(settings, "markup.goldmark.renderer.hardwraps") ?? false,
      emoji: flagAt(settings, "enableemoji") ?? false,
      math: MATH_KEYS.some((key) => flagAt(settings, key)),
    },
  };
}

export const hasTypographer = (settings: Data): boolean =>
  flagAt(settings, `${EXTENSIONS}.typographer`) !== false &&
  !flagAt(settings, `${EXTENSIONS}.typographer.disable`);

/** Without its last slash. A site that gives its address on the command line has only "/" here. */
export function baseUrlOf({ settings }: Language): string | undefined {
  const url = textAt(settings, "baseurl")?.replace(/^\/\//, "https://");
  return url && /^https?:\/\//i.test(url) ? url.replace(/\/$/, "") : undefined;
}

function authorOf(settings: Data): { name: string; email?: string } | undefined {
  for (const key of ["params.author", "author"]) {
    const author = [valueAt(settings, key)].flat()[0];
    const name = textAt(isRecord(author) ? author : { name: author }, "name");
    if (name) return { name, email: textAt(author, "email") };
  }
  return undefined;
}
