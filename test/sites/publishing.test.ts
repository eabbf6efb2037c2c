import test from "ava";
import { attributes, links, texts } from "../render/select.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { createSite, page } from "../support/site.ts";

const ADDRESS = "https://sam.example/blog/";
const pictures = { "posts/a.svg": "<svg/>", "posts/b.png": "" };
const site = sharedBuild(
  test,
  {
    ...pictures,
    "posts/old.md": page({
      title: "Old",
      date: "2020-01-01",
      pinned: true,
      tags: ["dev/css"],
      author: "Ann",
    }),
    "posts/mid.md": page({ title: "Mid", date: "2022-01-01", featured: true, ogImage: "/drawn-later.png" }),
    "posts/new.md": page({
      title: "New",
      date: "2024-01-01",
      tags: ["dev/js", "dev/css"],
      authors: ["Ann", { name: "Bo", url: "https://bo.example/" }],
      cover: { image: "a.svg", caption: "By *Cy* <b>" },
      ogImage: "b.png",
    }),
    "own.njk": '<a href="/posts/old/">Old</a>',
    CNAME: "sam.example",
    _headers: "",
  },
  {
    imports: 'import { HtmlBasePlugin } from "@11ty/eleventy";',
    before: 'c.addPlugin(HtmlBasePlugin); c.addPassthroughCopy("_headers");',
    options: {
      site: { url: ADDRESS },
      perPage: 2,
      nestedTags: true,
      taxonomies: ["tags", "authors"],
      pages: { search: false },
      strict: true,
    },
  },
);
const cardsOn = (url) => texts(site.read(url), ".post-card h2");

test("a pinned post leads the home page, once, and is marked only there", (t) => {
  t.deepEqual(["/", "/page/2/"].map(cardsOn), [["Old", "New"], ["Mid"]]);
  t.deepEqual(texts(site.read("/"), ".pinned"), ["Pinned"]);
  t.deepEqual(texts(site.read("/tags/dev/"), ".pinned"), []);
  t.deepEqual(
    JSON.parse(site.read("/feed.json")).items.map(({ title }) => title),
    ["New", "Mid", "Old"],
  );
  t.regex(site.log, /posts\/mid\.md:4: featured does not move a post/);
});

test("a byline leads to each author's page", (t) => {
  t.deepEqual(links(site.read("/posts/new/"), ".page-header .byline a"), [
    "/blog/authors/ann/",
    "/blog/authors/bo/",
  ]);
  t.deepEqual(cardsOn("/authors/ann/"), ["New", "Old"]);
});

test("a parent tag's page, count and feed agree, and it is linked with its children", (t) => {
  t.deepEqual(cardsOn("/tags/dev/"), ["New", "Old"]);
  t.deepEqual(texts(site.read("/tags/"), ".term-index li"), ["dev 2", "dev/css 2", "dev/js 1"]);
  t.is(site.read("/tags/dev/atom.xml").match(/<entry>/g).length, 2);
  t.deepEqual(links(site.read("/tags/dev/"), ".term-index a"), ["/blog/tags/dev-css/", "/blog/tags/dev-js/"]);
  t.true(links(site.read("/tags/dev-css/"), ".breadcrumbs a").includes("/blog/tags/dev/"));
});

test("ogImage is shared and not shown, and a cover has its caption", (t) => {
  const html = site.read("/posts/new/");
  t.deepEqual(attributes(html, "meta[property=og:image]", "content"), [`${ADDRESS}posts/b.png`]);
  t.true(site.has("/posts/b.png"));
  t.deepEqual(attributes(html, "img.cover", "src"), ["/blog/posts/a.svg"]);
  t.deepEqual(texts(html, "figcaption"), ["By Cy <b>"]);
  t.regex(site.log, /posts\/mid\.md:5: image "\/drawn-later\.png" finds no file/);
});

test("the path in site.url is in each link once, by the HTML base plugin in the site's own pages", (t) => {
  t.deepEqual(links(site.read("/own/"), "a"), ["/blog/posts/old/"]);
  t.is(JSON.parse(site.read("/feed.json")).items[0].id, `${ADDRESS}posts/new/`);
  for (const [name, text] of Object.entries(site.files()))
    t.notRegex(text, /blog\/blog|(?:href|src)="\/(?!blog\/)/, name);
});

test("a host's file that nothing copies gets a notice", (t) => {
  t.regex(site.log, /CNAME: this file is not copied to the output.*addPassthroughCopy\("CNAME"\)/);
  t.notRegex(site.log, /_headers/);
});

test("--pathprefix=/ wins over site.url", async (t) => {
  const other = createSite(
    t,
    { "own.njk": '{{ "/a/" | url }}' },
    { options: { site: { url: ADDRESS }, pages: false } },
  );
  await other.build(["--pathprefix=/"]);
  t.is(other.read("/own/"), "/a/");
});
