/**
 * V8 keeps a string made by many `+=` as a tree of its pieces, which the garbage collector has to copy and trace
 * for as long as it lives. Reading the string as a number joins it into one piece.
 */
export function flattened(text: string): string {
  Number(text);
  return text;
}

/** A copy that keeps no larger string alive, as a slice does, and takes one byte a character where it can. */
export function detached(text: string): string {
  return Buffer.from(text).toString();
}
