import test from "ava";
import { robotsTxt } from "../../lib/generators/robots.ts";
import { sitemapRoutes } from "../../lib/generators/sitemap-xml.ts";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { attributes, texts } from "../render/select.ts";
import { parseXml } from "../render/xml.ts";
import { table } from "../text/table.ts";

const resolver = new UrlResolver({
  pathPrefix: "/notes/",
  siteUrl: "https://example.com",
  prefixedLater: false,
});
const pages = (length, versions) => Array.from({ length }, (_, index) => ({ url: `/${index}/`, versions }));

table("files", (count) => sitemapRoutes("/sitemap.xml", pages(count), resolver).map(({ url }) => url), [
  [0, ["/sitemap.xml"]],
  [50_000, ["/sitemap.xml"]],
  [50_001, ["/sitemap.xml", "/sitemap-1.xml", "/sitemap-2.xml"]],
]);

test("an index names its parts, which hold each URL once", (t) => {
  const [index, first, second] = sitemapRoutes("/map.xml", pages(50_001), resolver).map(({ render }) =>
    render(),
  );
  t.deepEqual(texts(parseXml(index), "sitemapindex sitemap loc"), [
    "https://example.com/notes/map-1.xml",
    "https://example.com/notes/map-2.xml",
  ]);
  t.is(new Set(first.match(/<loc>.*?</g)).size, 50_000);
  t.deepEqual(texts(parseXml(second), "urlset url loc"), ["https://example.com/notes/50000/"]);
});

test("a site in many languages splits sooner, to stay under 50 MB a file", (t) => {
  const versions = new Map(Array.from({ length: 40 }, (_, index) => [`l${index}`, `/l${index}/a-page/`]));
  const [, first] = sitemapRoutes("/sitemap.xml", pages(20_000, versions), resolver);
  t.true(Buffer.byteLength(first.render()) < 50e6);
});

test("addresses are encoded and escaped, and translations are listed", (t) => {
  const versions = new Map(Object.entries({ ja: "/ja/星/", en: "/a&b c/" }));
  const urls = [{ url: "/a&b c/", lastModified: "2024-01-15T00:00:00Z", versions }];
  const xml = parseXml(sitemapRoutes("/sitemap.xml", urls, resolver)[0].render());
  t.deepEqual(texts(xml, "loc"), ["https://example.com/notes/a&b%20c/"]);
  t.deepEqual(texts(xml, "lastmod"), ["2024-01-15T00:00:00Z"]);
  t.deepEqual(attributes(xml, "xhtml:link", "hreflang"), ["en", "ja"]);
  t.deepEqual(attributes(xml, "[hreflang=ja]", "href"), ["https://example.com/notes/ja/%E6%98%9F/"]);
});

table("robots.txt", robotsTxt, [
  ["", "User-agent: *\nAllow: /\n"],
  ["https://example.com/map.xml", "User-agent: *\nAllow: /\n\nSitemap: https://example.com/map.xml\n"],
]);
