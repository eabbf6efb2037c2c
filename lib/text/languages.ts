const RIGHT_TO_LEFT_SCRIPTS = new Set(["Arab", "Hebr", "Thaa", "Syrc", "Nkoo", "Adlm", "Rohg"]);

/** Codes match in any case, with `-` or `_`. */
export function languageKey(code: string): string {
  return code.toLowerCase().replaceAll("_", "-");
}

export function isLanguageCode(code: string): boolean {
  return /^[a-z]{2,3}(-[a-z]{4})?(-([a-z]{2}|\d{3}))?(-[a-z\d]{5,8})?$/.test(languageKey(code));
}

/** A code that names a real language, as opposed to a word that merely has the shape of one. */
export function isKnownLanguage(code: string): boolean {
  return isLanguageCode(code) && Intl.PluralRules.supportedLocalesOf(languageKey(code)).length > 0;
}

export function findLanguage(code: string, languages: readonly string[]): string | undefined {
  const key = languageKey(code);
  return languages.find((language) => languageKey(language) === key);
}

export function directionOf(code: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT_SCRIPTS.has(parseLocale(code)?.maximize().script ?? "") ? "rtl" : "ltr";
}

/** The language's native name, such as "Deutsch". */
export function nativeName(code: string): string {
  const tag = parseLocale(code)?.baseName;
  if (tag === undefined) return code;
  const name = new Intl.DisplayNames([tag, "en"], { type: "language" }).of(tag) ?? code;
  return name.charAt(0).toLocaleUpperCase(tag) + name.slice(1);
}

/** A page's `lang` may hold anything. */
function parseLocale(code: string): Intl.Locale | undefined {
  try {
    return new Intl.Locale(languageKey(code));
  } catch {
    return undefined;
  }
}
