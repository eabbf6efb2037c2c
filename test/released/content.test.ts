import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { attributes, redirectOf, texts, unbuilt } from "./output.ts";

const REPORTER = `
export const data = { permalink: "/entries.json", eleventyExcludeFromCollections: true };
const names = (list) => list.map(({ name }) => name).join();
const plain = (entry) => ({
  url: entry.url, title: entry.title, isPost: entry.isPost, date: entry.date, updated: entry.updated,
  lang: entry.lang, description: entry.description, summary: entry.summary.trim(), truncated: entry.truncated,
  cover: entry.cover?.src, authors: names(entry.authors), series: entry.series?.term.name,
  tags: names(entry.tags), tagUrls: entry.tags.map(({ url }) => url).join(), categories: names(entry.categories),
  children: entry.node.children.map(({ title }) => title).join(),
});
export const render = ({ almanac }) =>
  JSON.stringify(Object.fromEntries([...almanac.posts, ...almanac.pages].map((entry) => [entry.source, plain(entry)])));`;

const DAY = "2024-01-15T00:00:00.000Z";
const dated = page({ date: "2024-01-15" });
const spelled = (keys, value, fields) =>
  keys.map((key) => [`keys/${key}.md`, page({ [key]: value }), fields]);
const dates = (rows) =>
  rows.map(([written, date], index) => [
    `dates/d${index}.md`,
    `---\ndate: ${written}\n---\nWords.`,
    { date },
  ]);

/** A file, its content, and fields of its entry. */
const CASES = [
  ["posts/2024-01-15-hello.md", "Words.", { url: "/posts/hello/", title: "Hello", isPost: true, date: DAY }],
  ["_posts/2024-01-15-jekyll.md", "Words.", { url: "/posts/jekyll/", isPost: true }],
  ["post/single.md", dated, { url: "/post/single/", isPost: true }],
  ["blog/bundle/index.md", dated, { url: "/blog/bundle/", isPost: true }],
  ["content/posts/inner.md", dated, { url: "/content/posts/inner/", isPost: true }],
  ["news/_posts/2024-01-15-deep.md", "Words.", { url: "/news/posts/deep/", isPost: true }],
  [
    "notes/tagged.md",
    page({ date: "2024-01-15", tags: ["post"] }),
    { url: "/notes/tagged/", isPost: true, tags: "" },
  ],
  ["docs/2.setup/1.First Steps.md", "Words.", { url: "/docs/setup/first-steps/", isPost: false }],
  ["docs/index.md", "Words.", { url: "/docs/" }],
  ["hugo/_index.md", "Words.", { url: "/hugo/" }],
  ["repo/README.md", "Words.", { url: "/repo/" }],
  ["names/02-second.md", "Words.", { url: "/names/second/" }],
  ["names/10-tips.md", page({ slug: "10-tips" }), { url: "/names/10-tips/" }],
  ["names/My_Post.md", "Words.", { url: "/names/my-post/" }],
  ["names/Über Größe.md", "Words.", { url: "/names/uber-grosse/" }],
  ["names/日本語 入門.md", "Words.", { url: "/names/日本語-入門/" }],
  ["names/long.markdown", "Words.", { url: "/names/long/" }],
  ["names/loud.MD", "Words.", { url: "/names/loud/" }],
  [`names/${"word-".repeat(30)}end.md`, "Words.", { url: `/names/${"word-".repeat(22)}w-396099c6/` }],
  ["posts/2023-01-01-twin.md", "Older.", { url: "/posts/twin/" }],
  ["posts/2024-01-01-twin.md", "Newer.", { url: "/posts/2024-01-01-twin/" }],

  [
    "forms/toml.md",
    '+++\ntitle = "Toml"\n[taxonomies]\ntags = ["Zola"]\n+++\nWords.',
    { title: "Toml", tags: "Zola" },
  ],
  ["forms/braces.md", '{\n"title": "In braces"\n}\nWords.', { title: "In braces" }],
  ["forms/fenced.md", '---json\n{ "title": "In a fence" }\n---\nWords.', { title: "In a fence" }],
  ["forms/hexo.md", "title: No opening\ndate: 2024-01-15\n---\nWords.", { title: "No opening", date: DAY }],
  ["forms/heading.md", "# From a heading\n\nWords.", { title: "From a heading" }],
  ["forms/crlf.md", "---\r\ntitle: Two ends\r\n---\r\nWords.", { title: "Two ends" }],
  ["forms/cr.md", "---\rtitle: One end\r---\rWords.", { title: "One end" }],
  ["forms/utf16.md", Buffer.from("\uFEFF---\ntitle: Café\n---\nWords.", "utf16le"), { title: "Café" }],
  ["forms/latin.md", Buffer.from("# Café\n\nUn été très chaud à la mer.", "latin1"), { title: "Café" }],
  ["forms/repeated.md", "---\ntitle: First\ntitle: Last\n---\nWords.", { title: "Last" }],
  ["forms/capitals.md", page({ TITLE: "Loud", Slug: "quiet" }), { title: "Loud", url: "/forms/quiet/" }],
  [
    "posts/litepub.md",
    "# Lite\n\n*Jan 15, 2024*\n\n*Docs, Basics*\n\nWords.",
    { title: "Lite", date: DAY, tags: "Docs,Basics" },
  ],

  ...spelled(["date", "publishDate", "pubDate", "pub_date", "created"], "2024-01-15", { date: DAY }),
  ...spelled(["updated", "lastmod", "last_modified_at", "modified"], "2024-01-15", { updated: DAY }),
  ...spelled(["tags", "tag"], "Sea, Open Sky", {
    tags: "Sea,Open Sky",
    tagUrls: "/tags/sea/,/tags/open-sky/",
  }),
  ...spelled(["categories", "category"], ["Field Work"], { categories: "Field Work" }),
  ...spelled(["author", "by"], "Ada", { authors: "Ada" }),
  ...spelled(["authors"], ["Ada", { name: "Bo" }], { authors: "Ada,Bo" }),
  ...spelled(["description"], "In brief.", { description: "In brief.", summary: "<p>In brief.</p>" }),
  ...spelled(["summary", "excerpt"], "In *brief*.", { summary: "<p>In <em>brief</em>.</p>" }),
  ...spelled(["cover", "image", "featured_image"], "https://example.org/a.png", {
    cover: "https://example.org/a.png",
  }),
  ...spelled(["images"], ["dot.svg"], { cover: "/keys/dot.svg" }),
  ...spelled(["permalink"], "about", { url: "/about/" }),
  ...spelled(["url"], "/by-url/", { url: "/by-url/" }),
  ...spelled(["path"], "by-path", { url: "/by-path/" }),
  ...spelled(["lang"], "fr", { lang: "fr", url: "/keys/lang/" }),
  ["posts/2024-01-15-part.md", page({ series: "Moon" }), { series: "Moon" }],
  ["posts/2024-01-15-pattern.md", page({ permalink: "/:year/:title/" }), { url: "/2024/pattern/" }],
  [
    "keys/more.md",
    "One.\n\nTwo.\n\n<!--more-->\n\nThree.",
    { summary: "<p>One.</p>\n<p>Two.</p>", truncated: true },
  ],
  [
    "keys/shown.md",
    "---\ndraft: no\npublished: true\nexpires: 2999-01-01\n---\nWords.",
    { url: "/keys/shown/" },
  ],
  ["layouts/1.lacked.md", page({ layout: "page" }), { url: "/layouts/lacked/" }],
  ["layouts/2.unknown.md", page({ layout: "single" }), { url: "/layouts/unknown/" }],
  ["layouts/3.none.md", page({ layout: false }), { url: "/layouts/3.none/" }],
  ["layouts/4.engine.md", page({ templateEngineOverride: "njk,md" }), { url: "/layouts/4.engine/" }],
  ["order/index.md", "Words.", { children: "D,C,B,A,E9,E10" }],

  [
    "terms/a.md",
    page({ tags: ["Go", "C", "C++", "C#"] }),
    { tagUrls: "/tags/go/,/tags/c/,/tags/c-plus-plus/,/tags/c-sharp/" },
  ],
  [
    "terms/b.md",
    page({ tags: ["Go", "Node.js", "日本語"] }),
    { tagUrls: "/tags/go/,/tags/node-js/,/tags/日本語/" },
  ],
  ["terms/c.md", page({ tags: ["go", "all"] }), { tags: "Go" }],

  ...dates([
    ["2024-01-15", DAY],
    ["2024/1/15", DAY],
    ["January 15, 2024", DAY],
    ["15 Jan 2024", DAY],
    ["15/01/2024", DAY],
    ["15.01.2024", DAY],
    ["2024-01-15 10:30", "2024-01-15T10:30:00.000Z"],
    ["2024-01-15 10:30:00 +0200", "2024-01-15T08:30:00.000Z"],
    ["2024-01-15T10:30:00-05:00", "2024-01-15T15:30:00.000Z"],
    ["Mon, 15 Jan 2024 10:30:00 +0000", "2024-01-15T10:30:00.000Z"],
  ]),
  ["dates/2024-01-15-no-such-day.md", page({ date: "2024-02-30" }), { date: DAY }],
];

const secret = (fields) => page(fields, "Heldbackword.");
const HELD_BACK = {
  "held/a.md": secret({ draft: true }),
  "held/b.md": secret({ draft: "yes" }),
  "held/c.md": secret({ draft: "soon" }),
  "held/d.md": secret({ published: false }),
  "held/e.md": secret({ publish: false }),
  "held/f.md": secret({ expires: "2020-01-01" }),
  "held/g.md": secret({ expiryDate: "2020-01-01" }),
  "held/by-data/h.md": secret({}),
  "posts/2999-01-01-ahead.md": secret({}),
  "posts/draft/2024-01-15-i.md": secret({}),
  "_drafts/j.md": secret({}),
  "drafts/k.md": secret({}),
  ".trash/old.md": secret({}),
};

const site = sharedBuild(test, {
  ...Object.fromEntries(CASES),
  ...HELD_BACK,
  "held/by-data/by-data.json": '{ "draft": true }',
  "entries.11ty.js": REPORTER,
  "keys/dot.svg": "<svg/>",
  "order/a.md": page({ sidebar_position: 4 }),
  "order/b.md": page({ nav_order: 3 }),
  "order/c.md": page({ weight: 2 }),
  "order/d.md": page({ order: 1 }),
  "order/e9.md": "Words.",
  "order/e10.md": "Words.",
  "dates/modified.md": page({ date: "Last Modified" }),
  "unlisted.md": page({ unlisted: true }),
  "hidden.md": page({ hidden: true }),
  "moves/here.md": page({ aliases: ["/old/", "/2019/old.html"], redirect_from: "/older/" }),
  "moves/away.md": page({ redirect: "https://example.org/" }),
  "moves/within.md": page({ redirect_to: "here.md" }),
});

const entries = () => JSON.parse(site.read("/entries.json"));

for (const [file, , fields] of CASES) {
  test(`${file} gives its ${Object.keys(fields).join(", ")}`, (t) => {
    t.like(entries()[file], fields);
    t.true(site.has(entries()[file].url));
  });
}

test("an opening heading that is the title is shown once", (t) => {
  t.deepEqual(texts(site.read("/forms/heading/"), "h1"), ["From a heading"]);
});

test("Last Modified is the time of the file", (t) => {
  const { mtimeMs } = fs.statSync(path.join(site.dir, "dates/modified.md"));
  t.true(Math.abs(Date.parse(entries()["dates/modified.md"].date) - mtimeMs) < 2000);
});

test("no file holds the words of a page that is held back", (t) => {
  const leaks = Object.entries(site.files()).filter(([, content]) => content.includes("Heldbackword"));
  t.deepEqual(
    leaks.map(([name]) => name),
    [],
  );
});

test("an unlisted page is built with noindex, and is in no list", (t) => {
  for (const name of ["unlisted", "hidden"]) {
    t.regex(attributes(site.read(`/${name}/`), "meta", "content", { name: "robots" })[0], /noindex/);
    t.false(`${name}.md` in entries());
  }
});

test("aliases and redirect give pages that redirect", (t) => {
  for (const url of ["/old/", "/2019/old.html", "/older/", "/moves/within/"]) {
    t.is(redirectOf(site.read(url)), "/moves/here/", url);
  }
  t.is(redirectOf(site.read("/moves/away/")), "https://example.org/");
});

test("with no options, the generated pages have their usual URLs", (t) => {
  const urls = `/ /page/2/ /tags/ /tags/go/ /categories/ /categories/field-work/ /series/ /series/moon/ /archives/
    /archives/page/2/ /archives/2024/ /archives/2024/01/ /sitemap/ /search/ /404.html /robots.txt`;
  t.deepEqual(unbuilt(site, urls.split(/\s+/)), []);
});
