import fs from "node:fs";
import path from "node:path";
import { relativePath } from "../output/files.ts";
import { error, ProblemError } from "../problems.ts";
import type { UiStrings } from "../routes/types.ts";
import { isRecord } from "../source/values.ts";
import { shortHash } from "../text/hash.ts";
import { isKnownLanguage, languageKey } from "../text/languages.ts";
import { memoize } from "../text/memoize.ts";
import { didYouMean } from "../text/nearest.ts";
import type { Layer } from "./layers.ts";

type Phrase = string | Partial<Record<Intl.LDMLPluralRule, string>>;

const NO_VALUES = {};

/** The theme's UI strings in one language. A missing string falls back to English. */
export class Strings implements UiStrings {
  readonly #phrases = new Map<string, { phrase: Phrase; formOf: (count: number) => Intl.LDMLPluralRule }>();

  /** Changes whenever a string changes. */
  readonly digest: string;

  constructor(layers: Layer[], language: string) {
    const parts = languageKey(language).split("-");
    for (const code of new Set(["en", ...parts.map((_, index) => parts.slice(0, index + 1).join("-"))])) {
      // A page's `lang` may hold anything.
      const plurals = new Intl.PluralRules(isKnownLanguage(code) ? code : "en");
      const formOf = memoize((count: number) => plurals.select(count));
      for (const { folder, files } of layers.toReversed()) {
        const name = [...files].find((file) => languageKey(file) === `strings/${code}.json`);
        const phrases = name ? readPhrases(path.join(folder, name)) : [];
        for (const [key, phrase] of phrases) this.#phrases.set(key, { phrase, formOf });
      }
    }
    this.digest = shortHash(JSON.stringify([...this.#phrases]), 16);
  }

  find(key: string, values: Record<string, unknown> = NO_VALUES): string | undefined {
    const { phrase, formOf } = this.#phrases.get(key) ?? {};
    const text =
      typeof phrase === "object" ? (phrase[formOf!(Number(values.count))] ?? phrase.other) : phrase;
    if (!text?.includes("{")) return text;
    return text.replace(/\{(\w+)\}/g, (slot, name: string) => (name in values ? String(values[name]) : slot));
  }

  get(key: string, values?: Record<string, unknown>): string {
    const text = this.find(key, values);
    if (text !== undefined) return text;
    const hint = didYouMean(key, this.#phrases.keys()) || " Add it to _theme/strings/en.json.";
    throw new Error(`the theme has no string "${key}".${hint}`);
  }
}

function readPhrases(file: string): [string, Phrase][] {
  const fault = (message: string, line?: number): ProblemError =>
    new ProblemError([error("strings", { file: relativePath(".", file), line }, message)]);
  const text = fs.readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    throw fault(
      `not valid JSON: ${message}`,
      position ? text.slice(0, Number(position)).split("\n").length : undefined,
    );
  }
  if (!isRecord(parsed)) throw fault('strings must be an object, such as { "readMore": "Continue" }.');
  const wrong = Object.keys(parsed).find((key) => !isPhrase(parsed[key]));
  if (wrong) throw fault(`"${wrong}" must be text, or plural forms such as { "one": "…", "other": "…" }.`);
  return Object.entries(parsed) as [string, Phrase][];
}

function isPhrase(value: unknown): boolean {
  const isText = (form: unknown): boolean => typeof form === "string";
  return isText(value) || (isRecord(value) && "other" in value && Object.values(value).every(isText));
}
