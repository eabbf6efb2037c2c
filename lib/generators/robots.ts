import { atRoot, ownsRoot } from "./root.ts";
import type { Generator } from "./types.ts";

export const robots: Generator = {
  option: "robots",
  generate({ graph, locale, resolver }) {
    // Crawlers look for robots.txt at the root alone.
    if (!ownsRoot(locale, graph)) return [];
    const { addresses } = locale;
    const sitemap = addresses.sitemapXml && resolver.absolute(atRoot(addresses.sitemapXml, locale));
    const url = atRoot(addresses.of("robots", "/robots.txt"), locale);
    return [{ type: "file", url, render: () => robotsTxt(sitemap) }];
  },
};

export function robotsTxt(sitemapAddress: string): string {
  return `User-agent: *\nAllow: /\n${sitemapAddress && `\nSitemap: ${sitemapAddress}\n`}`;
}
