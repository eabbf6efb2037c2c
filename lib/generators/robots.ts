import type { Generator } from "./types.ts";

export const robots: Generator = {
  option: "robots",
  generate({ locale: { addresses }, resolver }) {
    // Crawlers look for robots.txt at the root alone.
    if (addresses.root !== "/") return [];
    const sitemap = addresses.sitemapXml && resolver.absolute(addresses.sitemapXml);
    return [{ type: "file", url: addresses.of("robots", "/robots.txt"), render: () => robotsTxt(sitemap) }];
  },
};

export function robotsTxt(sitemapAddress: string): string {
  return `User-agent: *\nAllow: /\n${sitemapAddress && `\nSitemap: ${sitemapAddress}\n`}`;
}
