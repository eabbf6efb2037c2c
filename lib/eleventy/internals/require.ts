import { error, ProblemError } from "../../problems.ts";

/** Reads a member that Eleventy does not document, by its dotted path. A release without it gets a plain error. */
export function internal<Value>(holder: unknown, path: string): Value {
  const value = path
    .split(".")
    .reduce((outer, key) => (outer as Record<string, unknown> | undefined)?.[key], holder);
  if (value !== undefined && value !== null) return value as Value;

  const message = `Almanac needs "${path}" from Eleventy, which this version of Eleventy does not have. Upgrade eleventy-plugin-almanac, or install Eleventy 3.1.`;
  throw new ProblemError([error("eleventy", {}, message)]);
}
