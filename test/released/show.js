/** Prints a list as its titles, and a group as its key and items, so that each result is text. */
export function show(value) {
  if (Array.isArray(value)) return value.map(show).join(" ");
  return value?.items ? `${value.key}(${show(value.items)})` : String(value?.title ?? value ?? "");
}
