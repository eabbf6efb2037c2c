import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";

/** Gives the id of each heading of one page, in order. `own` is one that the author has set. `""` leaves it to Almanac. */
export type Slugger = (inline: Token, own: string | undefined) => string;

/** Makes headings get the ids that another generator gives them. */
export function headingIds(md: MarkdownIt, createSlugger: () => Slugger): void {
  md.core.ruler.before("almanac_ids", "almanac_imported_ids", ({ tokens }) => {
    const idOf = createSlugger();
    tokens.forEach((open, index) => {
      const inline = tokens[index + 1];
      if (open.type !== "heading_open" || !inline) return;
      const id = idOf(inline, open.attrGet("id") ?? undefined);
      if (id) open.attrSet("id", id);
    });
  });
}

/** Numbers the repeats of an id as most generators do: `a`, `a-1`, `a-2`. */
export function numberRepeats(slugOf: (inline: Token) => string): Slugger {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return (inline, own) => {
    const base = own ?? slugOf(inline);
    let id = base;
    while (own === undefined && base !== "" && taken.has(id)) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      id = `${base}-${repeats.get(base)}`;
    }
    taken.add(id);
    return id;
  };
}
