import { memoize } from "./memoize.ts";

/** A locale that `Intl` knows. Given any other, `Intl` would throw or use the machine's. */
export const localeOf: (language: string) => string = memoize((language: string) => {
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(language.replaceAll("_", "-"))[0] ?? "en";
  } catch {
    return "en";
  }
});
