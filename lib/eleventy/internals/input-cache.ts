import { internal } from "./require.ts";

/** A file's text, where Eleventy has read it. */
export type TextOf = (inputPath: string) => string | undefined;

export function textsIn(templateContent: object): TextOf {
  return internal<TextOf>(templateContent, "getCached").bind(templateContent);
}
