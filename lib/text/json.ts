/** JSON in which the characters that `unsafe` matches are written as escapes too. */
export function toEscapedJson(value: unknown, unsafe: RegExp): string {
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(unsafe, escape);
}
