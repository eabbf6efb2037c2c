import test from "ava";
import { attributes, links, select, texts } from "../render/select.ts";
import { parseXml } from "../render/xml.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const ROOT = "https://example.com/notes/";
const BODY = `Opening, with [a page](/about/).

<!--more-->

## Part

[File](../../about.md) [here](#part) [out](https://example.org/a) ![Moon](moon.svg)

<img src="moon.svg" srcset="moon.svg 2x" alt="Moon">`;

const files = {
  "posts/2024-03-05-latest/index.md": page(
    { title: "Fish & <chips>", date: "2024-03-05 10:30", updated: "2024-04-01", author: "Ada", tags: ["星"] },
    BODY,
  ),
  "posts/2024-03-05-latest/moon.svg": "<svg/>",
  ...Object.fromEntries(
    Array.from({ length: 21 }, (_, n) => [
      `posts/2023-01-${n + 10}-log-${n}.md`,
      page({ title: `Log ${n}` }),
    ]),
  ),
  "posts/2024-05-01-draft.md": page({ title: "Draft", draft: true }),
  "posts/2024-05-02-hidden.md": page({ title: "Hidden", unlisted: true }),
  "about.md": page({ title: "About", aliases: ["/me/"] }),
  "gone.md": page({ title: "Gone", redirect: "/about/" }),
};
const author = { name: "Bo", email: "bo@example.com" };
const optionsAt = (url) => ({ site: { title: "Notes", url, author, timeZone: "Asia/Tokyo" } });
const args = ["--pathprefix=/notes/"];

const SITES = {
  "a path prefix": sharedBuild(test, files, { args, options: optionsAt("https://example.com") }),
  "the HTML base plugin, and the prefix in site.url too": sharedBuild(test, files, {
    args,
    options: optionsAt(ROOT),
    imports: 'import { HtmlBasePlugin } from "@11ty/eleventy";',
    after: "c.addPlugin(HtmlBasePlugin);",
  }),
};

const POST = `${ROOT}posts/latest/`;
const TITLES = ["Fish & <chips>", ...Array.from({ length: 19 }, (_, n) => `Log ${20 - n}`)];

function isWholeAndAbsolute(t, html) {
  const about = `${ROOT}about/`;
  t.deepEqual(new Set(links(html, "a")), new Set([about, `${POST}#part`, "https://example.org/a"]));
  t.deepEqual(attributes(html, "img", "src"), [`${POST}moon.svg`, `${POST}moon.svg`]);
  t.deepEqual(attributes(html, "[srcset]", "srcset"), [`${POST}moon.svg 2x`]);
}

for (const [setting, site] of Object.entries(SITES)) {
  test(`RSS 2.0, with ${setting}`, (t) => {
    const feed = parseXml(site.read("/feed.xml"));
    const first = (selector) => texts(feed, selector)[0];
    t.deepEqual(attributes(feed, "rss", "version"), ["2.0"]);
    t.deepEqual(["title", "link", "description", "language"].map(first), ["Notes", ROOT, "Notes", "en"]);
    t.deepEqual(links(feed, "atom:link[rel=self]"), [`${ROOT}feed.xml`]);
    t.deepEqual(texts(feed, "item title"), TITLES);
    t.deepEqual(["item link", "guid", "dc:creator", "category"].map(first), [POST, POST, "Ada", "星"]);
    t.is(first("item pubDate"), "Tue, 05 Mar 2024 01:30:00 GMT");
    isWholeAndAbsolute(t, first("content:encoded"));
  });

  test(`Atom 1.0, with ${setting}`, (t) => {
    const feed = parseXml(site.read("/atom.xml"));
    const first = (selector) => texts(feed, selector)[0];
    t.deepEqual(attributes(feed, "feed", "xmlns"), ["http://www.w3.org/2005/Atom"]);
    t.deepEqual(["id", "title", "name", "email"].map(first), [
      `${ROOT}atom.xml`,
      "Notes",
      "Bo",
      author.email,
    ]);
    t.deepEqual(links(feed, "link").slice(0, 3), [`${ROOT}atom.xml`, ROOT, POST]);
    t.deepEqual(texts(feed, "entry title"), TITLES);
    t.is(new Set(texts(feed, "entry id")).size, 20);
    t.is(texts(feed, "entry updated").length, 20);
    t.deepEqual(["updated", "published"].map(first), [
      "2024-03-31T15:00:00.000Z",
      "2024-03-05T01:30:00.000Z",
    ]);
    isWholeAndAbsolute(t, first("content[type=html]"));
  });

  test(`JSON Feed 1.1, with ${setting}`, (t) => {
    const feed = JSON.parse(site.read("/feed.json"));
    t.like(feed, { version: "https://jsonfeed.org/version/1.1", title: "Notes", authors: [{ name: "Bo" }] });
    t.like(feed, { home_page_url: ROOT, feed_url: `${ROOT}feed.json` });
    t.deepEqual(
      feed.items.map(({ title }) => title),
      TITLES,
    );
    t.like(feed.items[0], { id: POST, url: POST, summary: "Opening, with a page.", tags: ["星"] });
    t.is(feed.items[0].date_published, "2024-03-05T01:30:00.000Z");
    isWholeAndAbsolute(t, feed.items[0].content_html);
  });

  test(`a term's feed holds summaries, with ${setting}`, (t) => {
    const feed = parseXml(site.read("/tags/星/atom.xml"));
    t.deepEqual(texts(feed, "title"), ["星 · Notes", "Fish & <chips>"]);
    t.deepEqual(texts(feed, "id"), [`${ROOT}tags/%E6%98%9F/atom.xml`, POST]);
    t.deepEqual(texts(feed, "summary"), [`<p>Opening, with <a href="${ROOT}about/">a page</a>.</p>`]);
    t.deepEqual(select(feed, "content"), []);
  });

  test(`sitemap.xml and robots.txt, with ${setting}`, (t) => {
    const map = parseXml(site.read("/sitemap.xml"));
    const urls = texts(map, "urlset url loc").map((address) => address.replace(ROOT, "/"));
    t.deepEqual(attributes(map, "urlset", "xmlns"), ["http://www.sitemaps.org/schemas/sitemap/0.9"]);
    t.deepEqual(
      urls.filter((url) => !/^\/(posts\/log|archives\/.)/.test(url)),
      ["/", "/about/", "/archives/", "/posts/latest/", "/sitemap/", "/tags/", "/tags/%E6%98%9F/"],
    );
    t.true(texts(map, "url").includes(`${POST}2024-04-01T00:00:00+09:00`));
    t.is(site.read("/robots.txt"), `User-agent: *\nAllow: /\n\nSitemap: ${ROOT}sitemap.xml\n`);
  });

  test(`pages announce their feeds, and each link has the prefix once, with ${setting}`, (t) => {
    t.deepEqual(
      links(site.read("/tags/星/"), "head [rel=alternate]"),
      ["tags/%E6%98%9F/atom.xml", "feed.xml", "atom.xml", "feed.json"].map((name) => `/notes/${name}`),
    );
    t.deepEqual(links(site.read("/posts/latest/"), "[rel=canonical]"), [POST]);
    const written = Object.entries(site.files())
      .filter(([name]) => name.endsWith(".html"))
      .flatMap(([, html]) =>
        [...html.matchAll(/(?:href="|src="|action="|url=)(\/[^"#]*)/g)].map(([, url]) => url),
      );
    t.true(written.length > 100);
    t.deepEqual(
      written.filter((url) => !url.startsWith("/notes/") || !site.has(decodeURI(url.slice("/notes".length)))),
      [],
    );
  });
}
