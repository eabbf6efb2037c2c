import fs from "node:fs";
import test from "ava";
import { links, texts } from "../render/select.ts";
import { buildSite, page } from "../support/site.ts";

const url = "https://example.com";
const post = (title) => page({ title, tags: ["Go"], categories: ["Notes"], series: "Basics" });
const posts = {
  "posts/2024-01-15-hello.md": post("Hello"),
  "_posts/2024-01-20-again.md": post("Again"),
  "posts/2023-05-01-old.md": post("Old"),
};

const urlsOf = (site) =>
  Object.keys(site.files())
    .filter((name) => !name.startsWith("almanac/"))
    .map((name) => `/${name.replace(/index\.html$/, "")}`)
    .sort();
const sorted = (list) => list.trim().split(/\s+/).sort();

function deadLinks(site) {
  return Object.entries(site.files())
    .filter(([name]) => name.endsWith(".html"))
    .flatMap(([name, html]) => links(html, "[href]").map((href) => [name, href.replace(url, "")]))
    .filter(([, href]) => href.startsWith("/") && !site.has(href));
}

test("every kind of page has its usual URL", async (t) => {
  const files = { ...posts, "docs/2.setup/1.First Steps.md": "Words." };
  const site = await buildSite(t, files, { options: { site: { url }, perPage: 2 } });
  t.deepEqual(
    urlsOf(site),
    sorted(`
      / /page/2/ /posts/hello/ /posts/again/ /posts/old/ /docs/setup/first-steps/
      /tags/ /tags/go/ /tags/go/page/2/ /tags/go/atom.xml
      /categories/ /categories/notes/ /categories/notes/page/2/ /categories/notes/atom.xml
      /series/ /series/basics/ /series/basics/page/2/ /series/basics/atom.xml
      /archives/ /archives/page/2/ /archives/2024/ /archives/2024/01/ /archives/2023/ /archives/2023/05/
      /sitemap/ /feed.xml /atom.xml /feed.json /sitemap.xml /robots.txt /search/ /404.html`),
  );
  t.deepEqual(deadLinks(site), []);

  t.deepEqual(texts(site.read("/"), ".post-card h2"), ["Again", "Hello"]);
  t.deepEqual(texts(site.read("/"), ".pagination a"), ["1", "2", "Older"]);
  const last = site.read("/tags/go/page/2/");
  t.deepEqual(texts(last, ".post-card h2"), ["Old"]);
  t.deepEqual(links(last, ".pagination [rel]"), ["/tags/go/"]);
  t.deepEqual(texts(last, ".pagination [aria-current=page]"), ["2"]);
  t.deepEqual(texts(site.read("/archives/2024/"), ".pagination"), []);
  t.deepEqual(texts(site.read("/tags/"), "main .ledger li"), ["Go 3"]);
});

test("generated pages give way to the site's own", async (t) => {
  const files = {
    ...posts,
    "index.md": page({ title: "Welcome" }, "My own words."),
    "search.njk": "Own search",
    "robots.txt": "Own robots",
    "tags/go.md": page({ title: "The Go language" }, "About Go."),
  };
  const before = 'c.addPassthroughCopy("robots.txt");';
  const site = await buildSite(t, files, { options: { perPage: 2 }, before });
  t.deepEqual(texts(site.read("/"), ".prose"), ["My own words."]);
  t.deepEqual(links(site.read("/"), ".pagination a"), ["/posts/"]);
  t.deepEqual(texts(site.read("/posts/page/2/"), ".post-card h2"), ["Old"]);
  t.false(site.has("/page/2/"));
  t.deepEqual([site.read("/search/"), site.read("/robots.txt")], ["Own search", "Own robots"]);

  t.deepEqual(texts(site.read("/tags/go/"), "h1"), ["The Go language"]);
  t.deepEqual(texts(site.read("/tags/go/"), ".prose"), ["About Go."]);
  t.deepEqual(texts(site.read("/tags/go/page/2/"), ".prose"), []);
  t.deepEqual(deadLinks(site), []);
});

test("a path moves a page, and every link follows", async (t) => {
  const pages = {
    home: "/journal/",
    archives: "/past/",
    sitemap: "/contents/",
    feeds: "/feeds/",
    search: "/find/",
    notFound: "/lost.html",
    robots: "/crawl.txt",
    tags: "/topics/",
    categories: false,
    series: false,
  };
  const menu = [
    { title: "Elsewhere", url: "https://example.org/" },
    { title: "Topics", url: "/topics/" },
  ];
  const site = await buildSite(t, posts, { options: { site: { url, menu }, perPage: 0, pages } });
  t.deepEqual(
    urlsOf(site),
    sorted(`
      /journal/ /posts/hello/ /posts/again/ /posts/old/ /topics/ /topics/go/ /topics/go/atom.xml
      /past/ /past/2024/ /past/2024/01/ /past/2023/ /past/2023/05/ /contents/ /sitemap.xml
      /feeds/feed.xml /feeds/atom.xml /feeds/feed.json /crawl.txt /find/ /lost.html`),
  );
  t.deepEqual(deadLinks(site), []);
  t.deepEqual(links(site.read("/topics/go/"), ".site-nav a"), ["https://example.org/", "/topics/", "/find/"]);
  t.deepEqual(texts(site.read("/topics/go/"), ".site-nav [aria-current]"), ["Topics"]);
  t.deepEqual(texts(site.read("/posts/old/"), ".tag-list li"), ["Go", "Notes", "Basics"]);
});

test("false turns a page off, and nothing links to it", async (t) => {
  const names = "home archives sitemap feeds search notFound robots tags categories series".split(" ");
  const pages = Object.fromEntries(names.map((name) => [name, false]));
  const site = await buildSite(t, posts, { options: { site: { url }, pages } });
  t.deepEqual(urlsOf(site), ["/posts/again/", "/posts/hello/", "/posts/old/"]);
  t.deepEqual(deadLinks(site), []);
  t.false(site.has("/almanac/search/pagefind.js"));
});

test("an empty site says what to do next, and skips feeds with one notice", async (t) => {
  const site = await buildSite(t, {});
  t.deepEqual(urlsOf(site), sorted("/ /404.html /robots.txt /search/ /sitemap/"));
  t.deepEqual(texts(site.read("/"), ".empty code"), ['npx almanac new "My first post"']);
  t.deepEqual(deadLinks(site), []);
  t.deepEqual(links(site.read("/"), "[rel=canonical]"), []);
  t.is(site.log.match(/Skipped feeds and sitemap\.xml/g).length, 1);
  t.is(site.read("/robots.txt"), "User-agent: *\nAllow: /\n");
});

test("any partial can be included on any page", async (t) => {
  const partials = fs.readdirSync(new URL("../../theme/partials", import.meta.url));
  const all = partials.map((name) => `{% include "original/partials/${name}" %}`).join("");
  const files = {
    ...posts,
    "guide/index.md": "Words.",
    "guide/a.md": "Words.",
    "own.njk": page({ layout: "almanac/base.njk", eleventyExcludeFromCollections: true }),
    "_theme/partials/footer.njk": `<div class="all">${all}</div>`,
  };
  const site = await buildSite(t, files);
  const pages = Object.entries(site.files()).filter(([name]) => name.endsWith(".html"));
  t.true(pages.length > 15);
  for (const [name, html] of pages) t.is(texts(html, ".all .site-footer").length, 1, name);
  t.deepEqual(deadLinks(site), []);
});
