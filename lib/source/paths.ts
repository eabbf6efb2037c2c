/** Endings that make a permalink a file. Any other dot, as in `v1.2` or `asp.net`, is part of a folder's name. */
const FILE_ENDING =
  /\.(?:[sx]?html?|xml|xslt?|rss|atom|rdf|opml|json|webmanifest|txt|md|csv|ics|vcf|ya?ml|toml|css|m?js|svg|pdf|php|aspx?|jsp|cgi)$/i;

export function withEnding(path: string): string {
  return path.endsWith("/") || FILE_ENDING.test(path) ? path : `${path}/`;
}

/** A permalink as a URL path from the root: `about` is `/about/`. */
export function permalinkPath(text: string): string {
  return withEnding(`/${text.trim()}`.replace(/\/(?:\.?\/)+/g, "/"));
}
