// V8 keeps a string made with `+` as a tree of its pieces, until something reads its characters.

/** Beyond this, a text mostly holds a page's content or a list's cards, which are in memory already. */
const SMALL_TEXT = 2500;

/** Joins the pieces, which the garbage collector would otherwise copy and trace one by one. */
export function flattened(text: string): string {
  // Reading it as a number is the cheapest way to make V8 do so.
  Number(text);
  return text;
}

export function flattenedIfSmall(text: string): string {
  return text.length < SMALL_TEXT ? flattened(text) : text;
}

/** The same characters, to read without joining the pieces of a text that shares them with others. */
export function flatCopy(text: string): string {
  return `${text} `.slice(0, -1);
}

/** A copy that keeps no larger string alive, as a slice does, and takes one byte a character where it can. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
