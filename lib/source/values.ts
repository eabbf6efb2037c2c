export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

/** Scaffolds leave keys such as `date:` and `slug: ""`, which say nothing. */
export function isBlank(value: unknown): boolean {
  if (typeof value === "string") return value.trim() === "";
  return value === undefined || value === null || (Array.isArray(value) && value.length === 0);
}

/** A scalar as one line of text; nothing for a blank, a list or a mapping. */
export function textOf(value: unknown): string | undefined {
  if (typeof value === "string") return value.replace(/[ \t\r\n]+/g, " ").trim() || undefined;
  if (typeof value === "number" || typeof value === "boolean") return String(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) {
    return value.toISOString().replace("T00:00:00.000Z", "");
  }
  return undefined;
}

/** The items of nested lists, or a lone value. Each list is read once, as a data file's may hold itself. */
export function itemsOf(value: unknown): unknown[] {
  const items: unknown[] = [];
  const seen = new Set<unknown>();
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (!Array.isArray(next)) {
      if (!isBlank(next)) items.push(next);
    } else if (!seen.has(next)) {
      seen.add(next);
      for (const item of next.toReversed()) pending.push(item);
    }
  }
  return items;
}

/** Obsidian writes a property that names a note or a file as `[[Name]]` or `[[Name|label]]`. */
export function withoutWikilink(text: string): string {
  return /^!?\[\[([^[\]|]+)(?:\|[^[\]]*)?\]\]$/.exec(text)?.[1]?.trim() ?? text;
}

export function shorten(text: string): string {
  const start = text.slice(0, 400).replace(/\s+/g, " ").trim();
  return start.length > 80 ? `${Array.from(start).slice(0, 79).join("")}…` : start;
}

/** A value as a message shows it. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (isRecord(value)) return "a mapping";
  if (typeof value === "function") return "a function";
  return `"${shorten(textOf(value) ?? String(value))}"`;
}
