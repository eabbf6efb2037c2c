import fs from "node:fs";
import type { Renderer } from "@takumi-rs/core";
import { memoize } from "../text/memoize.ts";

export const CARD_SIZE = { width: 1200, height: 630 };
/** No font has this character, so it is drawn as the box that stands for any missing one. */
const MISSING = "\u{10FFFD}";

/** Draws social cards from HTML, in one set of fonts. */
export class CardPainter {
  readonly #fontFiles: string[];
  #opened: Promise<Renderer> | undefined;

  constructor(fontFiles: string[]) {
    this.#fontFiles = fontFiles;
  }

  /** A PNG. `images` holds the bytes of each picture that the HTML names. */
  async paint(html: string, lang: string, images: { src: string; data: Buffer }[]): Promise<Buffer> {
    const { fromHtml } = await import("@takumi-rs/helpers/html");
    const { node, css } = fromHtml(html);
    return (await this.#renderer()).render(node, { ...CARD_SIZE, css, lang, images, format: "png" });
  }

  /** The characters of `text` that no font has. */
  async missingIn(text: string): Promise<string[]> {
    const characters = [...new Set(text)].filter((character) => !/[ -~\s]/.test(character));
    if (characters.length === 0) return [];
    const [box, ...shapes] = await Promise.all([MISSING, ...characters].map(this.#shapeOf));
    return characters.filter((_, index) => shapes[index] === box);
  }

  /** The library cannot be asked what a font covers, but it gives the outlines that it would draw. */
  readonly #shapeOf = memoize(async (text: string) => {
    const svg = await (await this.#renderer()).renderSvg({ type: "text", text }, { width: 64, height: 64 });
    return svg.match(/ d="[^"]*"/g)?.at(-1) ?? "";
  }, Infinity);

  #renderer(): Promise<Renderer> {
    return (this.#opened ??= this.#open());
  }

  async #open(): Promise<Renderer> {
    const renderer = new (await import("@takumi-rs/core")).Renderer();
    for (const file of this.#fontFiles) {
      const families = await renderer.registerFont(fs.readFileSync(file)).catch(() => []);
      if (families.length === 0) throw new Error(`${file} cannot be read as a font`);
    }
    return renderer;
  }
}
