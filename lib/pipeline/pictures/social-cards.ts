import fs from "node:fs";
import path from "node:path";
import { decodeHTML } from "entities";
import { htmlToText } from "../../html/text.ts";
import { CARD_SIZE, CardPainter } from "../../pictures/card-painter.ts";
import { notice } from "../../problems.ts";
import type { Layer } from "../../render/layers.ts";
import type { CardRequest } from "../../render/shared-image.ts";
import type { SharedImage } from "../../render/view.ts";
import { shortHash } from "../../text/hash.ts";
import { memoize } from "../../text/memoize.ts";
import type { Build } from "../build.ts";
import { reasonOf, sourceOf } from "./files.ts";

const FONT = /^fonts\/.*\.(?:[ot]t[fc]|woff2?)$/i;
const PICTURE_URLS = /\ssrc="([^"]+)"|url\(['"]?([^'")]+)/g;
/** A title still reads well without these. */
const ORNAMENT = /[\p{S}\p{Me}]/u;

/** Plans a card for each page that has no picture to share. */
export class SocialCards {
  readonly #build: Build;
  readonly #failed = new Set<string>();
  readonly #noted = new Set<string | undefined>();
  readonly #hashOfFile = memoize((file: string) => shortHash(fs.readFileSync(file), 16), Infinity);
  readonly #fontsOf = memoize((layers: Layer[]) => {
    const files = layers.flatMap(({ folder, files }) =>
      [...files].filter((name) => FONT.test(name)).map((name) => path.join(folder, name)),
    );
    return { files, painter: new CardPainter(files) };
  }, Infinity);

  constructor(build: Build) {
    this.#build = build;
  }

  /** Undefined if the card cannot be drawn well. */
  async plan(request: CardRequest): Promise<SharedImage | undefined> {
    const { files, painter } = this.#fontsOf(request.layers);
    const missing = await painter
      .missingIn(htmlToText(request.html))
      .catch((cause) => void this.#noteFailure(request, cause));
    if (!missing) return undefined;
    const letters = missing.filter((character) => !ORNAMENT.test(character));
    if (letters.length > 0) {
      const sample = letters.slice(0, 5).join("");
      return void this.#note(
        request,
        `no font has "${sample}". Put a font that has these characters in _theme/fonts/.`,
      );
    }

    const html = missing.reduce((text, character) => text.replaceAll(character, ""), request.html);
    const images = [...html.matchAll(PICTURE_URLS)].flatMap(([, attribute, inStyle]) => {
      const src = decodeHTML(attribute ?? inStyle ?? "");
      const file = sourceOf(this.#build, src);
      return file ? { src, file } : [];
    });
    const inputs = [...files, ...images.map(({ file }) => file)].map(this.#hashOfFile);
    const hash = shortHash([html, request.lang, ...inputs].join("\0"), 16);
    if (this.#failed.has(hash)) return undefined;
    const url = this.#build.pictures.use(hash, "card.png", {
      make: () =>
        painter.paint(
          html,
          request.lang,
          images.map(({ src, file }) => ({ src, data: fs.readFileSync(file) })),
        ),
      onFailure: (cause) => {
        this.#failed.add(hash);
        this.#noteFailure(request, cause);
      },
    });
    return { url, alt: request.title, ...CARD_SIZE };
  }

  #noteFailure(request: CardRequest, cause: unknown): void {
    this.#note(request, `${reasonOf(cause)}. Correct layouts/social-card.njk or the fonts in _theme/.`);
  }

  /** Once for each file, and once for all generated pages. */
  #note({ place, title }: CardRequest, reason: string): void {
    if (this.#noted.has(place.file)) return;
    this.#noted.add(place.file);
    this.#build.problems.add([
      notice("social-card", place, `"${title}" has no social card, because ${reason}`),
    ]);
  }
}
