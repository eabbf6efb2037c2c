import type { Entry, SiteSettings } from "../graph/types.ts";
import { escapeHtml } from "../html/escape.ts";
import { isShareable } from "../text/file-names.ts";
import { flatCopy } from "../text/flatten.ts";
import type { SharedImage } from "./view.ts";

/** The picture that a page names for sharing, else its cover. */
export function ownImage({ cover }: Entry, named: string | undefined): SharedImage | undefined {
  if (named && isShareable(named)) return { url: named, alt: "" };
  return cover && isShareable(cover.src) ? { url: cover.src, alt: cover.alt } : undefined;
}

export function siteImage({ image }: SiteSettings): SharedImage | undefined {
  return image ? { url: image, alt: "" } : undefined;
}

/** For a site whose own `metadata.njk` prints no `image`. */
export function withSharedImage(page: string, address: string): string {
  if (address === "" || flatCopy(page).includes("og:image")) return page;
  const tags = `<meta property="og:image" content="${escapeHtml(address)}">
<meta name="twitter:card" content="summary_large_image">
`;
  return page.replace("</head>", (end) => tags + end);
}
