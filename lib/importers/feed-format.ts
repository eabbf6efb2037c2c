import type { ImportedFeed } from "./types.ts";

/** The kind of feed that one of the old site's templates writes. */
export function feedFormatOf(template: string): ImportedFeed["format"] | undefined {
  if (/<(?:rss|rdf:RDF)[\s>]/.test(template)) return "RSS";
  if (/<feed[\s>]/.test(template)) return "Atom";
  return template.includes("jsonfeed.org/version") ? "JSON" : undefined;
}
