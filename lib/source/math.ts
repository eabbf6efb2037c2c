import type { FieldReader } from "./field-reader.ts";

/** Whether front matter turns formulas on or off for the page. */
export function readMath(data: FieldReader): boolean | undefined {
  const switches = data.all(["math", "katex", "mathjax"]).filter(({ value }) => typeof value === "boolean");
  return switches.length > 0 ? switches.some(({ value }) => value) : undefined;
}
