import fs from "node:fs";
import { inspectPicture, isRaster, MOST_PIXELS, type Picture } from "../../pictures/picture.ts";
import { resize, RESIZE_VERSION, widthsFor } from "../../pictures/resize.ts";
import { withResponsiveImages, type LocalPicture } from "../../pictures/responsive.ts";
import { notice } from "../../problems.ts";
import { columnWidth } from "../../render/style-variables.ts";
import { flatCopy } from "../../text/flatten.ts";
import { shortHash } from "../../text/hash.ts";
import { memoize } from "../../text/memoize.ts";
import type { Build } from "../build.ts";
import { keyOfFile, placeOf, reasonOf, sourceOf } from "./files.ts";

/** A site's own stylesheet may narrow a picture and not its height. Any rule of the site's wins over this one. */
const KEEPS_SHAPE = "<style>:where(img[srcset]){height:auto}</style>\n";

/** Gives the pictures of themed pages their sizes, and plans their resized copies. */
export class Resizer {
  readonly #build: Build;
  readonly #undecodable = new Set<string>();
  #column: number | undefined;

  constructor(build: Build) {
    this.#build = build;
  }

  async adapt(page: string): Promise<string> {
    const { project, theme } = this.#build;
    if (!project.options.images || project.transformsImages) return page;
    const html = flatCopy(page);
    if (!html.includes("<img")) return page;
    const column = (this.#column ??= columnWidth(theme.layers.for(".")));
    const adapted = await withResponsiveImages(html, { column, find: (src) => this.#find(src) });
    const lacksStyles = !html.includes("/theme.css") && adapted.includes(" srcset=");
    return lacksStyles ? adapted.replace("</head>", `${KEEPS_SHAPE}</head>`) : adapted;
  }

  async #find(src: string): Promise<LocalPicture | undefined> {
    const file = sourceOf(this.#build, src);
    const picture = file && isRaster(file) ? await this.#inspect(file) : undefined;
    if (!file || !picture) return undefined;
    const hasCopies = picture.canResize && !isHuge(picture) && !this.#undecodable.has(picture.hash);
    return {
      ...picture,
      copiesFor: (shown) =>
        (hasCopies ? widthsFor(picture, shown) : []).map((width) => this.#plan(file, picture, width)),
    };
  }

  #plan(file: string, picture: Picture, width: number): { href: string; width: number } {
    const { pictures, resolver } = this.#build;
    const url = pictures.use(shortHash(picture.hash + RESIZE_VERSION, 16), `${width}.webp`, {
      async make() {
        const bytes = await fs.promises.readFile(file);
        if (shortHash(bytes, 16) !== picture.hash) throw new Error("it has changed during the build");
        return resize(bytes, picture, width);
      },
      onFailure: (cause) => {
        if (!this.#undecodable.has(picture.hash)) this.#noteDamage(file, cause);
        this.#undecodable.add(picture.hash);
      },
    });
    return { href: resolver.href(url), width };
  }

  readonly #inspect = memoize(async (file: string): Promise<Picture | undefined> => {
    const { stores, problems } = this.#build;
    const key = keyOfFile(stores.cache, "picture", file);
    const read = async (): Promise<string> =>
      JSON.stringify(await inspectPicture(await fs.promises.readFile(file)));
    try {
      const known = stores.cache.get(key) ?? stores.cache.set(key, await stores.pictures.inTurn(read));
      const picture = JSON.parse(known) as Picture;
      const { width, height, frames } = picture;
      const size = `${width} by ${height} pixels${frames > 1 ? ` in ${frames} frames` : ""}`;
      const message = `this picture has ${size}, too many to resize, so readers load the full-size file. Make it smaller.`;
      if (isHuge(picture)) problems.add([notice("picture", placeOf(file), message)]);
      return picture;
    } catch (cause) {
      return void this.#noteDamage(file, cause);
    }
  }, Infinity);

  #noteDamage(file: string, cause: unknown): void {
    const message = `this picture cannot be read (${reasonOf(cause)}), so it is not resized. Save it again from its original.`;
    this.#build.problems.add([notice("picture", placeOf(file), message)]);
  }
}

function isHuge({ width, height, frames }: Picture): boolean {
  return width * height * frames > MOST_PIXELS;
}
