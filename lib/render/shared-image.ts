import { pageOf } from "../graph/entry.ts";
import type { UrlResolver } from "../links/url-resolver.ts";
import { isShareable } from "../text/file-names.ts";
import type { Layer } from "./layers.ts";
import { colorsOf } from "./style-variables.ts";
import type { Rendering, Theme } from "./theme.ts";
import type { SharedImage, View } from "./view.ts";

/** A social card as the theme has rendered it. */
export interface CardRequest {
  html: string;
  title: string;
  lang: string;
  layers: Layer[];
  /** The page's file, if it has one. */
  place: { file?: string };
}

export interface SharingParts {
  theme: Theme;
  resolver: UrlResolver;
  /** With the option `socialCards`. */
  planCard: ((request: CardRequest) => Promise<SharedImage | undefined>) | undefined;
}

type Choice = { image: SharedImage; isFromOption: boolean } | undefined;

/** The picture that a page names for sharing, else its cover, else its social card, else the site's picture. */
export function sharedImageFor(
  rendering: Rendering & { view: View },
  { theme, resolver, planCard }: SharingParts,
  { mayDraw }: { mayDraw: boolean },
): Choice | Promise<Choice> {
  const { layers, view } = rendering;
  const { entry, title, lang, almanac } = view;
  const own = [entry?.shareImage, entry?.cover].find((image) => image && isShareable(image.src));
  if (own) return { image: { url: own.src, alt: own.alt }, isFromOption: false };

  const fromOption = (card?: SharedImage): Choice => {
    const image = card ?? { url: almanac.site.image, alt: "" };
    return image.url ? { image, isFromOption: true } : undefined;
  };
  // Social networks need the card's absolute URL.
  if (!planCard || !mayDraw || !resolver.absolute("/")) return fromOption();
  const variables = { colors: colorsOf(layers) };
  return Promise.resolve(theme.render("layouts/social-card.njk", { ...rendering, variables }))
    .then((html) => planCard({ html, title, lang, layers, place: { file: entry && pageOf(entry).file } }))
    .then(fromOption);
}
