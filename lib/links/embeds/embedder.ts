import type { Page } from "../../graph/page.ts";
import { escapeHtml } from "../../html/escape.ts";
import { shortHash } from "../../text/hash.ts";
import type { Linker } from "../linker.ts";
import { copyForEmbed } from "./copy.ts";
import { Note } from "./note.ts";
import { fillSlots, markSlots } from "./slots.ts";

const MAX_DEPTH = 5;
/** Of the HTML that one page embeds, at any depth. A few notes that each embed the next many times would fill a disk. */
const MAX_CHARACTERS = 2_000_000;
const MAX_EMBEDS = 1000;

const REASONS = {
  inline: "it is inside a heading, a title or styled text. Put it on its own line.",
  noText: "that page has a layout of its own, is a template or a redirect, or does not show all of its text.",
  cycle: "that text embeds this one. Remove one of the embeds.",
  depth: `embeds can be nested at most ${MAX_DEPTH} levels deep. Embed it directly in one of the outer pages.`,
  size: `a page embeds at most ${MAX_EMBEDS} parts, and ${MAX_CHARACTERS / 1e6} million characters of HTML. Embed fewer or smaller parts.`,
};

/** The page that is being filled. */
interface Host {
  htmlOf: (page: Page) => string | undefined;
  /** A feed shows several posts on one page, so each has a prefix of its own. */
  prefix: string;
  count: number;
  characters: number;
}

const keyOf = (page: Page, id: string): string => `${page.source}#${id}`;

/** Puts the text of a note, a section or a block in the place of each `![[Note]]`. */
export class Embedder {
  readonly #linker: Linker;
  readonly #notes = new Map<Page, { html: string; note: Note }>();

  constructor(linker: Linker) {
    this.#linker = linker;
  }

  /** `html` has been through `markSlots` and the linker. */
  embed(html: string, page: Page, htmlOf: Host["htmlOf"]): string {
    const host = { htmlOf, prefix: `embed-${shortHash(page.source, 4)}`, count: 0, characters: 0 };
    return this.#fill(html, page, host, [keyOf(page, "")]);
  }

  /** `trail` lists this part and the parts that embed it. */
  #fill(html: string, from: Page, host: Host, trail: string[]): string {
    const linker = this.#linker;
    return fillSlots(html, (url, takesBlocks) => {
      const target = linker.targetOf(url, from);
      if (!target) return undefined;
      const { page, id, href, isHeldBack } = target;
      if (isHeldBack) return "";
      const refuse = (reason: keyof typeof REASONS): undefined =>
        void linker.noteNotEmbedded(url, from, REASONS[reason]);

      if (!takesBlocks) return refuse("inline");
      if (trail.includes(keyOf(page, id))) return refuse("cycle");
      if (trail.length > MAX_DEPTH) return refuse("depth");
      if (host.count >= MAX_EMBEDS || host.characters > MAX_CHARACTERS) return refuse("size");
      const note = this.#noteOf(page, host);
      if (!note) return refuse("noText");
      // The check of links reports an anchor that is missing.
      const part = note.part(id);
      if (part === undefined) return undefined;
      host.characters += part.length;
      if (host.characters > MAX_CHARACTERS) return refuse("size");

      const prefix = `${host.prefix}-${++host.count}-`;
      const filled = this.#fill(linker.linkCopy(markSlots(part), page), page, host, [
        ...trail,
        keyOf(page, id),
      ]);
      const copy = copyForEmbed(filled, { prefix, href }).trim();
      const source = escapeHtml(target.url);
      return `<div class="embed">\n${copy}\n<a class="embed-source" href="${source}" aria-label="${escapeHtml(page.title)}" title="${escapeHtml(page.title)}"></a></div>`;
    });
  }

  #noteOf(page: Page, { htmlOf }: Host): Note | undefined {
    const html = page.fields.redirect ? undefined : htmlOf(page);
    if (html === undefined) return undefined;
    if (this.#notes.get(page)?.html !== html)
      this.#notes.set(page, { html, note: new Note(this.#linker.nameBlocks(html, page)) });
    return this.#notes.get(page)?.note;
  }
}
