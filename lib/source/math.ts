import type { FieldReader } from "./field-reader.ts";

/** Whether front matter turns formulas on. It cannot turn them off, as themes put `math: false` into every new post. */
export function readMath(data: FieldReader): boolean {
  return data.all(["math", "katex", "mathjax"]).some(({ value }) => value === true);
}
