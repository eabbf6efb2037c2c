import { memoize } from "../text/memoize.ts";

/**
 * The front-matter keys that Almanac reads, beside those in hiding-keys.ts, best spelling first. A dot reaches into a mapping. In a
 * page's own front matter `pubDate` also stands for `pubdate`, `pub_date` and `Pub Date`.
 */
export const SPELLINGS = {
  title: ["title"],
  slug: ["slug"],
  date: ["date", "publishDate", "pubDate", "pubDatetime", "publishedAt", "publishedDate", "datePublished"],
  created: ["created", "createdAt", "dateCreated"],
  updated: [
    "updated",
    "lastmod",
    "last_modified_at",
    "updatedDate",
    "updatedAt",
    "modDatetime",
    "modified",
    "lastModified",
    "lastUpdated",
    "dateModified",
  ],
  expires: ["expires", "expiryDate", "unpublishDate"],
  draft: ["draft", "isDraft"],
  published: ["published", "publish"],
  unlisted: ["unlisted", "hidden"],
  authors: [
    "authors",
    "author",
    "by",
    "taxonomies.authors",
    "extra.authors",
    "extra.author",
    "params.author",
  ],
  description: ["description"],
  summary: ["summary", "excerpt", "extra.summary"],
  cover: [
    "cover",
    "coverImage",
    "featured_image",
    "featuredImage",
    "featureImage",
    "heroImage",
    "image",
    "images",
    "banner",
    "thumbnail",
    "header.image",
    "header.overlay_image",
    "extra.cover",
    "extra.cover_image",
    "extra.image",
    "extra.thumbnail",
    "params.cover",
    "params.featured_image",
    "params.images",
  ],
  lang: ["lang"],
  translationKey: ["translationKey", "translation_key"],
  order: ["order", "weight", "nav_order", "sidebar_position", "sidebar.order"],
  template: ["template"],
  guid: ["guid"],
  canonical: [
    "canonical",
    "canonicalUrl",
    "canonicalLink",
    "seo.canonical",
    "params.canonicalUrl",
    "extra.canonicalUrl",
  ],
  url: ["url", "path"],
  aliases: ["aliases", "alias"],
  redirectFrom: ["redirect_from"],
  redirect: ["redirect", "redirect_to"],
} as const satisfies Record<string, readonly string[]>;

/** Keys inside a cover that is a mapping. */
export const COVER_SOURCE_KEYS = ["image", "src", "path", "url", "feature"];
export const COVER_ALT_KEYS = ["alt", "altText", "alt_text"];

/** Where a cover's alt text may stand, after the cover's own key with `Alt` added. */
export const COVER_ALT_SPELLINGS = ["coverAlt", "imageAlt", "heroAlt", "header.image_description", "alt"];

export const SHARE_IMAGE_SPELLINGS = ["ogImage", "socialImage", "shareImage", "header.og_image"];

/** Under either name, a taxonomy holds the authors of each page's byline. */
export const AUTHOR_TAXONOMIES = ["authors", "author"];

const SINGULARS = new Map([
  ["tags", "tag"],
  ["categories", "category"],
]);

export function singularOf(taxonomy: string): string {
  return SINGULARS.get(taxonomy) ?? taxonomy;
}

export function taxonomySpellings(taxonomy: string): string[] {
  const singular = SINGULARS.get(taxonomy);
  return [taxonomy, ...(singular ? [singular] : []), `taxonomies.${taxonomy}`];
}

/** A leading underscore stays: `_template` is some other tool's key. */
export const foldKey = memoize((key: string) => key.toLowerCase().replace(/(?<=[a-z])[-_ ](?=[a-z])/g, ""));

const TERM_KEYS = ["tags", "tag", "categories", "category", "series", "taxonomies"];
const { title, slug, description, summary, translationKey, aliases, url } = SPELLINGS;

const TEXT_KEYS = new Set(
  [TERM_KEYS, title, slug, description, summary, translationKey, aliases, url, "author", "authors", "guid"]
    .flat()
    .map(foldKey),
);

const KNOWN_KEYS = new Set(
  [...Object.values(SPELLINGS), TERM_KEYS, "layout", "permalink"].flat().map(foldKey),
);

export function isKnownKey(key: string): boolean {
  return KNOWN_KEYS.has(foldKey(key));
}

/** Under such a key `1.10` and `007` are text, not numbers. */
export function isTextKey(key: string): boolean {
  return TEXT_KEYS.has(foldKey(key));
}
