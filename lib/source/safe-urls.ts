import { mayRunScript } from "../text/urls.ts";
import type { Author, Fields } from "./types.ts";

/** An author may have further URLs, under any key, for a theme to link to. */
function safeAuthor(author: Author): Author {
  const safe = Object.entries(author).filter(
    ([, value]) => typeof value !== "string" || !mayRunScript(value),
  );
  return { ...Object.fromEntries(safe), name: author.name };
}

/** Leaves out the URLs that could run a script. A redirect and a canonical URL never can. */
export function withSafeUrls(fields: Fields): Fields {
  const { authors, cover, shareImage } = fields;
  return {
    ...fields,
    authors: authors.map(safeAuthor),
    cover: cover && !mayRunScript(cover.src) ? cover : undefined,
    shareImage: shareImage && !mayRunScript(shareImage.src) ? shareImage : undefined,
  };
}
