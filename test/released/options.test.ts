import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import * as output from "./output.ts";
import { probesOf, readProbes } from "./probes.ts";

const { attributes, elements, feedIds, links, main, missing, prose, textOf, texts, unbuilt, xml } = output;

const options = `{
  site: {
    title: "Field Notes",
    description: "Notes from the field.",
    url: "https://example.com",
    author: { name: "Ada", email: "ada@example.com", url: "https://ada.example/", pronouns: "she" },
    language: "en-GB",
    timeZone: "Asia/Tokyo",
    menu: [{ title: "Who", url: "/about/" }],
    editUrl: "https://git.example/edit/",
    params: { motto: "Look up" },
  },
  posts: ["journal"],
  permalink: "/:folder/:categories/:year/:month/:day/:slug/:title.html",
  perPage: 2,
  taxonomies: ["tags", "categories", "series", "moods"],
  drafts: false,
  future: false,
  languages: ["en-GB"],
  theme: "./my-theme",
  pages: {
    home: "/latest/",
    tags: "/topics/",
    categories: "/kinds/",
    series: "/parts/",
    archives: "/history/",
    sitemap: "/map.xml",
    feeds: "/feeds/",
    search: "/find/",
    notFound: "/missing.html",
    robots: "/crawlers.txt",
  },
  overrideFilters: ["date"],
  markdown: { highlight: true, mermaid: true, wikilinks: true, math: true, sanitize: true, templates: true },
  schemas: { books: z.object({ pages: z.number(), date: z.date() }) },
  urlHistory: true,
  strict: true,
}`;

const SETTINGS = {
  "almanac.site.title": "Field Notes",
  "almanac.site.description": "Notes from the field.",
  "almanac.site.url": "https://example.com",
  "almanac.site.author": "Ada",
  "almanac.site.author.email": "ada@example.com",
  "almanac.site.author.url": "https://ada.example/",
  "almanac.site.author.pronouns": "she",
  "almanac.site.language": "en-GB",
  "almanac.site.timeZone": "Asia/Tokyo",
  "almanac.site.menu[0].title": "Who",
  "almanac.site.menu[0].url": "/about/",
  "almanac.site.editUrl": "https://git.example/edit/",
  "almanac.site.params.motto": "Look up",
};

const post = (title, date, fields, body) =>
  page({ title, date, categories: ["Sky"], tags: ["Go"], ...fields }, body);

const files = {
  "my-theme/partials/comments.njk": probesOf(Object.keys(SETTINGS)),
  "journal/a.md": post("New Moon", "2023-12-31T20:00:00Z", { moods: ["Calm"], series: "Moon" }),
  "journal/b.md": post(
    "Half Moon",
    "2024-02-10 08:30",
    { updated: "2024-02-11T00:00:00Z" },
    "See [[About]].",
  ),
  "journal/c.md": post("Full Moon", "2024-03-05", { slug: "full" }),
  "journal/own.md": post("Own", "2023-06-01", { permalink: "/kept/" }),
  "journal/draft.md": post("Draft", "2024-03-06", { draft: true, permalink: "/draft/" }),
  "journal/ahead.md": post("Ahead", "2999-01-01", { permalink: "/ahead/" }),
  "posts/plain.md": page({ title: "Plain" }),
  "books/dune.md": "---\ntitle: Dune\npages: 412\ndate: 2024-01-01\n---\nSand.",
  "about.md": page({ title: "About" }),
  "math.md": page({ title: "Math" }, "Inline $x^2$.\n\n$$y = 1$$"),
  "unsafe.md": page({ title: "Unsafe" }, 'Safe <b onclick="go()">words</b>.\n\n<script>go()</script>'),
  "templated.md": page({ title: "Templated", who: "Bo" }, "{{ who }} in {% founded %}: `{{ who }}`"),
  "dates.liquid": '{{ "2024-01-15" | date: "yyyy/MM/dd" }} {{ "The quick brown fox" | truncate: 12 }}',
};

const site = sharedBuild(test, files, {
  options,
  imports: 'import { z } from "zod";',
  before: 'c.addShortcode("founded", () => "1999");',
  args: ["--pathprefix=/notes/"],
});

const NEW = "/journal/sky/2024/01/01/a/new-moon.html";
const HALF = "/journal/sky/2024/02/10/b/half-moon.html";
const FULL = "/journal/sky/2024/03/05/full/full-moon.html";
const IDS = [FULL, HALF, NEW, "/kept/"].map((url) => `https://example.com/notes${url}`);

test("permalink fills each token in the site's zone, and a page's own permalink wins", (t) => {
  t.deepEqual(unbuilt(site, [NEW, HALF, FULL, "/kept/"]), []);
});

test("a folder that posts does not name holds pages", (t) => {
  t.deepEqual(attributes(site.read("/posts/plain/"), "body", "data-kind"), ["page"]);
  t.deepEqual(attributes(site.read(NEW), "body", "data-kind"), ["post"]);
});

test("a file of the theme folder reads each key of site", (t) => {
  t.deepEqual(readProbes(site.read(NEW)), SETTINGS);
});

test("the theme shows the site's settings, with the path prefix", (t) => {
  const html = site.read(HALF);
  t.deepEqual(attributes(html, "html", "lang"), ["en-GB"]);
  t.deepEqual(missing(texts(html, "title")[0], ["Half Moon", "Field Notes"]), []);
  t.deepEqual(missing(texts(html, "a", { href: "/notes/about/" }), ["Who", "About"]), []);
  t.deepEqual(missing(links(html), ["https://git.example/edit/journal/b.md", "https://ada.example/"]), []);
  t.deepEqual(attributes(html, "link", "href", { rel: "canonical" }), [`https://example.com/notes${HALF}`]);
});

test("pages moves each generated page", (t) => {
  const moved = `/latest/ /latest/page/2/ /topics/ /topics/go/ /topics/go/page/2/ /topics/go/atom.xml /kinds/sky/
    /parts/moon/ /moods/ /moods/calm/ /history/ /history/2024/ /history/2024/01/ /history/2023/06/ /sitemap/
    /map.xml /feeds/feed.xml /feeds/atom.xml /feeds/feed.json /find/ /missing.html /crawlers.txt`;
  t.deepEqual(unbuilt(site, moved.split(/\s+/)), []);
  const usual = ["/tags/", "/archives/", "/sitemap.xml", "/feed.xml", "/search/", "/404.html", "/robots.txt"];
  t.deepEqual(usual.filter(site.has), []);
});

test("perPage splits the post list", (t) => {
  const urls = [FULL, HALF, NEW, "/kept/"].map((url) => `/notes${url}`);
  const shown = (url) => urls.filter((post) => links(main(site.read(url))).includes(post));
  t.deepEqual([shown("/latest/"), shown("/latest/page/2/")], [urls.slice(0, 2), urls.slice(2)]);
});

test("drafts and posts dated ahead are held back", (t) => {
  t.deepEqual(["/draft/", "/ahead/"].filter(site.has), []);
});

for (const feed of ["/feeds/feed.xml", "/feeds/atom.xml", "/feeds/feed.json", "/topics/go/atom.xml"]) {
  test(`the ids in ${feed} are the posts' full URLs`, (t) => {
    t.deepEqual(feedIds(site.read(feed)), IDS);
  });
}

test("an Atom feed's own id is its full URL", (t) => {
  for (const url of ["/feeds/atom.xml", "/topics/go/atom.xml"]) {
    t.is(texts(xml(site.read(url)), "id")[0], `https://example.com/notes${url}`);
  }
});

test("a feed holds the post in full, with its dates and absolute links", (t) => {
  const feed = JSON.parse(site.read("/feeds/feed.json"));
  t.like(feed, { version: "https://jsonfeed.org/version/1.1", title: "Field Notes", language: "en-GB" });
  const { title, content_html, date_published, date_modified } = feed.items[1];
  t.is(title, "Half Moon");
  t.deepEqual(links(content_html), ["https://example.com/notes/about/"]);
  t.is(new Date(date_published).toISOString(), "2024-02-09T23:30:00.000Z");
  t.is(new Date(date_modified).toISOString(), "2024-02-11T00:00:00.000Z");
});

test("the sitemap lists the pages, and the robots file links to the sitemap", (t) => {
  t.deepEqual(
    missing(texts(xml(site.read("/map.xml")), "loc"), [...IDS, "https://example.com/notes/about/"]),
    [],
  );
  t.regex(site.read("/crawlers.txt"), /^Sitemap: https:\/\/example\.com\/notes\/map\.xml$/m);
});

test("markdown.math reads both forms of TeX", (t) => {
  t.is(elements(prose(site.read("/math/")), "math").length, 2);
});

test("markdown.sanitize removes scripts and handlers", (t) => {
  t.is(textOf(prose(site.read("/unsafe/"))), "Safe words.");
  t.notRegex(site.read("/unsafe/"), /go\(\)/);
});

test("markdown.templates runs on prose, and not on code", (t) => {
  t.is(textOf(prose(site.read("/templated/"))), "Bo in 1999: {{ who }}");
});

test("a list in overrideFilters replaces only the filters that it names", (t) => {
  t.is(site.read("/dates/"), "2024/01/15 The quick...");
});
