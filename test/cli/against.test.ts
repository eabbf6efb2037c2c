import path from "node:path";
import { gzipSync } from "node:zlib";
import test from "ava";
import { compareFolders, compareUrls } from "../../lib/cli/against/compare.ts";
import { readOldFolder } from "../../lib/cli/against/old-folder.ts";
import { readSitemap } from "../../lib/cli/against/sitemap.ts";
import { Snapshot } from "../../lib/cli/against/snapshot.ts";
import { themeFileTester } from "../../lib/cli/against/theme-files.ts";
import { createSite, page } from "../support/site.ts";
import { almanac, listing } from "./command.ts";

const snapshot = (files, base = "/") =>
  new Snapshot(base, new Map(Object.entries(files).map(([name, text]) => [name, { text }])));
const brief = ({ losses }) => losses.map(({ kind, url, nearest }) => `${kind} ${url} > ${nearest}`);
const lost = (old, next) => brief(compareFolders(old, next, themeFileTester(old, import.meta.dirname)));

const redirect = (to) => `<meta http-equiv=refresh content="0; url=${to}">`;
const h2 = (id, text = id) => `<h2 id="${id}">${text}</h2>`;
const rss = (...items) =>
  `<?xml version="1.0"?><rss><channel>${items.map(([link, id]) => `<item><link>https://x.org${link}</link><guid>${id}</guid></item>`).join("")}</channel></rss>`;
const sitemap = (tag, ...urls) =>
  `<set>${urls.map((url) => `<${tag}><loc>https://x.org${url}</loc></${tag}>`).join("")}</set>`;
const onPages = (html) => Object.fromEntries(["a", "b", "c"].map((name) => [`${name}.html`, html(name)]));

for (const [title, old, next, expected] of [
  ["/a.html is not /a/", { "a.html": "" }, { "a/index.html": "", "b.html": "" }, ["lost-url /a.html > /a/"]],
  ["letter case counts", { "A/index.html": "" }, { "a/index.html": "" }, ["lost-url /A/ > /a/"]],
  ["Unicode forms do not", { "e\u0301.html": h2("e\u0301") }, { "é.html": h2("%C3%A9") }, []],
  [
    "a redirect keeps a URL",
    { "a.html": h2("x") },
    { "a.html": redirect("/b/"), "b/index.html": h2("x") },
    [],
  ],
  [
    "but not one to nothing",
    { "a.html": "" },
    { "a.html": redirect("b"), "c.html": "" },
    ["lost-url /a.html > /c.html"],
  ],
  [
    "an old redirect counts if it led somewhere",
    { "x.html": redirect("https://x.org/post.html"), "dead.html": redirect("/no/"), "post.html": "" },
    { "post.html": "", "y.html": "" },
    ["lost-url /x.html > /post.html"],
  ],
  [
    "a page is found again by its title",
    { "1.html": "<h1>Low tide</h1>" },
    { "2.html": "", "sea/index.html": "<h1>Low Tide</h1>" },
    ["lost-url /1.html > /sea/"],
  ],
  [
    "pictures and documents count, and the theme's files do not",
    {
      "index.html": '<header><img src="logo.png"></header><main><img src="/js/chart.png"></main>',
      "a.css": "b { background: url('img/tile.png') }",
      ...Object.fromEntries(
        "a.js a.woff2 404.html sitemap.xml favicon.ico social-icons.svg logo.png img/tile.png js/chart.png cv.pdf"
          .split(" ")
          .map((name) => [name, ""]),
      ),
    },
    { "index.html": "", "files/cv.pdf": "" },
    ["lost-url /cv.pdf > /files/cv.pdf", "lost-url /js/chart.png > /files/cv.pdf"],
  ],
  [
    "a feed must be a feed",
    { "index.xml": rss(), "rss.xml": rss() },
    { "rss.xml": redirect("/feed.xml"), "feed.xml": rss() },
    ["lost-feed /index.xml > /feed.xml", "lost-feed /rss.xml > /feed.xml"],
  ],
  [
    "an item's id must stay, in any format, though the item may drop out",
    { "feed.xml": rss(["/a/", "1"], ["/b/", "2"], ["/c/", "3"]), "a/index.html": "" },
    {
      "feed.xml":
        '<feed><entry><id>new</id><link href="https://x.org/a/"/></entry><entry><id>2</id></entry></feed>',
      "a/index.html": "",
    },
    ["lost-feed-id 1 > new"],
  ],
  [
    "a heading is matched by its text",
    { "a.html": `${h2("q--a", "Q &amp; A")}<h3><a name="description"></a>Gone</h3>` },
    { "a.html": `<meta name="description">${h2("other", "Q & A")}` },
    ["lost-heading /a.html#q--a > /a.html#other", "lost-heading /a.html#description > /a.html#other"],
  ],
  [
    "headings of the chrome do not count",
    {
      "a.html": `<header>${h2("a")}</header><div class="has-sidebar">${h2("own")}<div id="sidebar">${h2("b")}</div></div><footer>${h2("c")}</footer>`,
      "b.html": `${h2("d")}<main><nav>${h2("e")}</nav><section id="related-work">${h2("own")}</section></main>`,
    },
    { "a.html": "", "b.html": h2("new", "own") },
    ["lost-heading /a.html#own > /a.html", "lost-heading /b.html#own > /b.html#new"],
  ],
  [
    "a class does not hide a heading that the new page has too",
    { "a.html": `<div class="sidebar-layout">${h2("a_b", "A b")}${h2("menu")}</div>` },
    { "a.html": h2("a-b", "A b") },
    ["lost-heading /a.html#a_b > /a.html#a-b"],
  ],
  [
    "headings that a layout repeats do not count",
    onPages((name) => `<h1 id="title">${name}</h1>${h2("share")}`),
    onPages((name) => `<h1 id="${name}">${name}</h1>`),
    [],
  ],
  [
    "nor those that a list shows of its posts",
    { "index.html": `<h2 id="t"><a href="a.html">A</a></h2>${h2("x")}`, "a.html": h2("x") },
    { "index.html": "", "a.html": h2("x") },
    [],
  ],
]) {
  test(title, (t) => t.deepEqual(lost(snapshot(old), snapshot(next)), expected));
}

test("a base path is part of each URL", (t) => {
  const files = { "a/index.html": "" };
  t.deepEqual(lost(snapshot(files, "/blog/"), snapshot(files)), ["lost-url /blog/a/ > /a/"]);
  t.deepEqual(lost(snapshot(files, "/blog/"), snapshot({ "blog/a/index.html": "" })), []);
});

for (const [files, base] of [
  [{ "sitemap.xml": sitemap("url", "/blog/", "/blog/a/") }, "/blog/"],
  [{ "b.html": '<link rel="canonical" href="https://x.org/blog/b.html">' }, "/blog/"],
  [{ "b.html": '<link rel="canonical" href="https://other.org/copy/">' }, undefined],
]) {
  test(`the base path of ${JSON.stringify(files)} is ${base}`, (t) => {
    const { dir } = createSite(t, { "index.html": "", "a/index.html": "", ...files });
    t.is(readOldFolder(dir).base, base);
  });
}

test("a sitemap index is read with its parts, and its URLs are decoded", (t) => {
  const site = createSite(t, {
    "sitemap.xml": sitemap("sitemap", "/blog/en/sitemap.xml", "/blog/2.xml.gz"),
    "en/sitemap.xml": sitemap("url", "/blog", "/blog/%E6%97%A5/index.html", "/blog/a"),
    "2.xml.gz": gzipSync(sitemap("url", "/blog/b&amp;c/")),
  });
  const read = () => readSitemap(path.join(site.dir, "sitemap.xml"));
  const next = snapshot(
    { "index.html": "", "日/index.html": "", "a.html": "", "b-c/index.html": "" },
    "/blog/",
  );
  t.deepEqual(brief(compareUrls(read(), next)), ["lost-url /blog/b&c/ > /blog/b-c/"]);
  site.write({ en: null });
  t.throws(read, { message: /lists the sitemap \/blog\/en\/sitemap\.xml, which is not in the same folder/ });
});

test("the command lists losses, exits with 1 only for those, and writes nothing", async (t) => {
  const site = createSite(
    t,
    {
      "a.md": page({ title: "A", aliases: ["/a.html"] }, "## One two\n\n![](dot.svg) [Broken](no.md)"),
      "dot.svg": "<svg/>",
      "old/a.html": h2("one_two", "One two"),
      "old/dot.svg": "",
    },
    { options: { site: { url: "https://x.org" } } },
  );
  const before = listing(site);
  const { code, stdout } = await almanac(site, "check", "--against", "old", "--json", "--pathprefix=/docs/");
  t.is(code, 1);
  t.like(JSON.parse(stdout), [
    { kind: "lost-heading", url: "/docs/a.html#one_two", nearest: "/docs/a/#one-two" },
  ]);
  t.deepEqual(listing(site), before);

  site.write({ "old/a.html": h2("one-two") });
  t.like(await almanac(site, "check", "--against=old"), {
    code: 0,
    stdout:
      'Almanac compared 2 URLs, 0 feeds, 0 feed item ids and 1 heading id. Nothing is lost.\nThe site has 1 warning too. Run "npx almanac check".\n',
  });
});

for (const [against, message] of [
  ["nowhere", /no file or folder "nowhere"/],
  [".", /contains this project/],
  ["empty", /contains no HTML page/],
  ["package.json", /lists no URLs/],
]) {
  test(`refuses to compare with "${against}"`, async (t) => {
    const { code, log } = await almanac(createSite(t, { "empty/a.txt": "" }), "check", "--against", against);
    t.is(code, 1);
    t.regex(log, message);
  });
}
