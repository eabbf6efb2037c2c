import { hasClass } from "../html/elements.ts";
import { escapeHtml } from "../html/escape.ts";
import { applyEdits, walkSource, type Edit, type PlacedElement } from "../html/source.ts";
import type { Picture } from "./picture.ts";

/** About what a tall screen shows. A picture that comes after more text than this is lazy, even the first. */
const SCREEN_OF_TEXT = 2000;
/** The page's margins, in pixels. */
const MARGINS = 40;
/** Few people can see more than 2x pixel density, so a phone with a denser screen gets a smaller image. */
const ON_A_PHONE = "(min-resolution: 2.5dppx) 66vw, 90vw";
/** A list shows many covers, and only a strip of each. */
const CARD_ON_A_PHONE = "(min-resolution: 2.5dppx) 48vw, (min-resolution: 1.5dppx) 70vw, 90vw";

export interface LocalPicture extends Pick<Picture, "width" | "height"> {
  /** Asks for copies that suit a width in CSS pixels. There may be none. */
  copiesFor(shown: number): { href: string; width: number }[];
}

export interface ResponsiveSettings {
  /** The width of the text, in pixels. */
  column: number;
  /** Undefined for an SVG, a picture of another site, and one that cannot be read. */
  find(src: string): Promise<LocalPicture | undefined>;
}

type Added = Record<string, string | number | undefined>;

/** Gives each `<img>` of a finished page what it lacks of a size, `srcset` and lazy loading. */
export async function withResponsiveImages(html: string, settings: ResponsiveSettings): Promise<string> {
  const edits = imagesIn(html).map(async ({ image, isOnScreen }): Promise<Edit> => {
    const { start, inner, attributes } = image;
    // A <source> may have another shape.
    const picture = image.parent?.name === "picture" ? undefined : await settings.find(attributes.src ?? "");
    const added: Added = {
      ...(picture && sizeOf(image, picture)),
      ...(picture && attributes.srcset === undefined && sourcesOf(image, picture, settings.column)),
      loading: isOnScreen ? undefined : "lazy",
    };
    const text = Object.entries(added)
      .filter(([name, value]) => value !== undefined && attributes[name] === undefined)
      .map(([name, value]) => ` ${name}="${escapeHtml(String(value))}"`)
      .join("");
    const written = html.slice(start, inner.start);
    // A card's template does not know whether it is the first on the page.
    const tag =
      isOnScreen && hasClass(attributes, "cover") ? written.replace(' loading="lazy"', "") : written;
    return { start, end: inner.start, text: tag.replace(/(?:(?<=["'\s])\/)?>$/, (end) => text + end) };
  });
  return applyEdits(html, await Promise.all(edits));
}

/** Images in the header are visible without scrolling, and so is the first image of the content. */
function imagesIn(html: string): { image: PlacedElement; isOnScreen: boolean }[] {
  const images: ReturnType<typeof imagesIn> = [];
  const startOfContent = Math.max(0, html.search(/<main[\s>]/), html.search(/<body[\s>]/));
  let isInContent = false;
  let passed = 0;
  walkSource(html, {
    open(image) {
      isInContent = image.start >= startOfContent;
      if (image.name !== "img") return;
      images.push({ image, isOnScreen: passed < SCREEN_OF_TEXT });
      if (isInContent) passed = Infinity;
    },
    text: (text) => (passed += isInContent ? text.trim().length : 0),
  });
  return images;
}

/** The size that the author has given, completed from the picture's shape. */
function sizeOf({ attributes }: PlacedElement, picture: LocalPicture): { width?: number; height?: number } {
  const [width, height] = [attributes.width, attributes.height].map((value) =>
    value === undefined ? undefined : Number(value.replace(/px$/, "")),
  );
  // With a percentage, or a height in a style, a size in pixels would stretch the picture.
  if (Number.isNaN(width) || Number.isNaN(height) || /height|block-size/i.test(attributes.style ?? ""))
    return {};
  const ratio = picture.width / picture.height;
  return {
    width: width ?? (height === undefined ? picture.width : Math.round(height * ratio)),
    height: height ?? (width === undefined ? picture.height : Math.round(width / ratio)),
  };
}

function sourcesOf(image: PlacedElement, picture: LocalPicture, column: number): Added {
  const isCover = hasClass(image.attributes, "cover");
  const { width = picture.width } = sizeOf(image, picture);
  const shown = isCover ? column : Math.min(width, column);
  const copies = shown > 0 ? picture.copiesFor(shown) : [];
  if (copies.length === 0) return {};
  const isCard = isCover && hasClass(image.parent?.attributes ?? {}, "post-card");
  const narrow = isCard ? CARD_ON_A_PHONE : ON_A_PHONE;
  return {
    srcset: copies.map((copy) => `${copy.href} ${copy.width}w`).join(", "),
    sizes: shown <= 320 ? `${shown}px` : `(min-width: ${shown + MARGINS}px) ${shown}px, ${narrow}`,
  };
}
