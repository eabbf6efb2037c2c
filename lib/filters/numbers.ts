import { isMissing, readNumber } from "./arguments.ts";

export function even(value: number | string | null | undefined): boolean {
  return !isMissing(value) && value !== "" && readNumber("even", value) % 2 === 0;
}

/** One more. A missing value gives `""`. */
export function inc(value: number | string | null | undefined): number | "" {
  return isMissing(value) || value === "" ? "" : readNumber("inc", value) + 1;
}
