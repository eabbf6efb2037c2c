import test from "ava";
import { attributes, links, select, texts } from "../render/select.ts";
import { canvas } from "../support/pictures.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const many = (length, make) => Object.fromEntries(Array.from({ length }, (_, index) => make(index + 1)));
const HEADINGS = "Opening.\n\n## One\n\n### Inner\n\n## Two\n\nSee [the guide](../guide/index.md).";

const site = sharedBuild(
  test,
  {
    "posts/2024-03-05-full.md": page(
      {
        title: "Full",
        description: "All of it.",
        author: { name: "Ada", url: "/about/" },
        tags: ["Go", "C#"],
        categories: ["Notes"],
        series: "Basics",
        updated: "2024-04-01",
        cover: { src: "cover.png", alt: "A field" },
      },
      HEADINGS,
    ),
    "posts/cover.png": await canvas(2, 1).png().toBuffer(),
    "posts/2024-02-01-first.md": page({ title: "First", tags: ["Go"], series: "Basics" }, "All there is."),
    "posts/2024-04-01-draft.md": page({ title: "Unfinished", draft: true, toc: false }, HEADINGS),
    "posts/2023-06-01-bare.md": page({ title: "Bare" }, "```mermaid\nflowchart LR\n  A --> B\n```"),
    ...many(13, (n) => [
      `posts/2020-01-${n + 10}-part-${n}.md`,
      page({ title: `Part ${n}`, series: "Long" }),
    ]),
    "about.md": page({ title: "About" }),
    "hidden.md": page({ title: "Hidden", unlisted: true }),
    "odd.md": page({ title: "Odd", lang: "not a code", unlisted: true }),
    "guide/index.md": page({ title: "Guide" }),
    "guide/1.setup/1.install.md": page({ title: "Install" }),
    "guide/1.setup/2.upgrade.md": page({ title: "Upgrade" }),
    ...many(40, (n) => [`guide/2.rules/rule-${n}.md`, page({ title: `Rule ${n}` })]),
  },
  {
    options: {
      site: {
        title: "Notes",
        description: "Of things.",
        url: "https://example.com/",
        author: "Bo",
        editUrl: "https://example.com/edit",
      },
      drafts: true,
      perPage: 4,
    },
  },
);

const textsOn = (url, selector) => texts(site.read(url), selector);
const linksOn = (url, selector) => links(site.read(url), selector);
const meta = (url, key) => attributes(site.read(url), `meta[${key}]`, "content")[0];
const structured = (url) => textsOn(url, "[type=application/ld+json]").map((text) => JSON.parse(text));

test("a post shows all that it has", (t) => {
  const url = "/posts/full/";
  t.deepEqual(texts(site.read(url), "title"), ["Full · Notes"]);
  t.deepEqual(textsOn(url, ".page-header .byline span"), ["Notes", "Part 2 of 2", "Ada", "1 min read"]);
  t.deepEqual(textsOn(url, ".page-header time"), ["Mar 5, 2024"]);
  t.like(select(site.read(url), ".cover")[0].attribs, { src: "/posts/cover.png", alt: "A field" });
  t.deepEqual(linksOn(url, ".toc a"), ["#one", "#inner", "#two"]);
  t.deepEqual(linksOn(url, ".tag-list a"), [
    "/tags/go/",
    "/tags/c-sharp/",
    "/categories/notes/",
    "/series/basics/",
  ]);
  t.deepEqual(textsOn(url, ".entry-footer span"), ["Updated Apr 1, 2024", "Edit this page"]);
  t.deepEqual(linksOn(url, ".entry-footer span a"), ["https://example.com/edit/posts/2024-03-05-full.md"]);
  t.deepEqual(textsOn(url, ".series li"), ["First", "Full"]);
  t.deepEqual(textsOn(url, ".related a"), ["First"]);
  t.deepEqual(textsOn(url, ".neighbours a"), ["Older First", "Newer Unfinished"]);
});

test("a post shows nothing that it lacks", (t) => {
  for (const part of [
    ".cover",
    ".toc",
    ".tag-list",
    ".series",
    ".related",
    ".backlinks",
    ".draft",
    ".lede",
  ]) {
    t.deepEqual(textsOn("/posts/bare/", part), [], part);
  }
  t.deepEqual(textsOn("/posts/bare/", ".page-header span")[0], "Bo");
  t.deepEqual(textsOn("/posts/draft/", ".toc"), []);
});

test("a draft is marked on its page and its card", (t) => {
  t.deepEqual(textsOn("/posts/draft/", ".draft"), ["Draft"]);
  t.deepEqual(textsOn("/", ".post-card .draft"), ["Draft"]);
});

test("a card says Read more only when its summary is cut", (t) => {
  t.deepEqual(linksOn("/tags/go/", ".post-card h2 a"), ["/posts/full/", "/posts/first/"]);
  t.deepEqual(linksOn("/tags/go/", ".read-more"), ["/posts/full/"]);
});

test("a long series shows the parts on either side", (t) => {
  t.deepEqual(textsOn("/posts/part-7/", ".series li"), ["Part 6", "Part 7", "Part 8"]);
  t.deepEqual(attributes(site.read("/posts/part-7/"), ".series ol", "start"), ["6"]);
});

test("the archive groups by year and month", (t) => {
  t.deepEqual(textsOn("/archives/", ".year h2"), ["2024", "2023"]);
  t.deepEqual(textsOn("/archives/", ".year h3"), ["April", "March", "February", "June"]);
  t.deepEqual(textsOn("/archives/2024/03/", ".year a"), ["Full"]);
  t.deepEqual(textsOn("/archives/2024/03/", ".breadcrumbs li"), ["Home", "Archives", "2024", "March 2024"]);
});

test("the menu comes from the tree, and marks the way to the page", (t) => {
  t.deepEqual(linksOn("/", ".site-nav a"), ["/about/", "/guide/", "/archives/", "/search/"]);
  t.deepEqual(linksOn("/guide/setup/install/", ".site-nav [aria-current=true]"), ["/guide/"]);
});

test("the side tree holds the whole folder, and opens the current branch alone", (t) => {
  t.is(linksOn("/guide/setup/install/", ".tree li a").length, 44);
  t.deepEqual(textsOn("/guide/setup/install/", ".tree [open] a"), ["Install", "Upgrade"]);
  t.deepEqual(textsOn("/guide/setup/install/", ".neighbours a"), ["Next Upgrade"]);
  t.deepEqual(textsOn("/about/", ".tree"), []);
});

test("a folder's page lists its children, and the pages that link to it", (t) => {
  t.deepEqual(textsOn("/guide/", ".children h2"), ["Setup", "Rules"]);
  t.deepEqual(textsOn("/guide/", ".children .more"), ["29 more"]);
  t.deepEqual(textsOn("/guide/", ".backlinks a").sort(), ["Full", "Unfinished"]);
});

test("the site map holds every listed page", (t) => {
  const listed = linksOn("/sitemap/", ".site-tree a");
  t.is(listed.length, 17 + 44);
  t.false(listed.includes("/hidden/"));
});

test("only a diagram and the search have scripts", (t) => {
  const scripted = Object.entries(site.files()).filter(
    ([name, text]) => name.endsWith(".html") && /<script(?! type="application\/ld\+json")/.test(text),
  );
  t.deepEqual(
    scripted.map(([name]) => name),
    ["posts/bare/index.html", "search/index.html"],
  );
});

test("a post has a canonical URL, a description and Open Graph", (t) => {
  const url = "/posts/full/";
  const expected = {
    "og:type": "article",
    "og:title": "Full",
    "og:site_name": "Notes",
    "og:description": "All of it.",
    "og:url": "https://example.com/posts/full/",
    "og:image": "https://example.com/posts/cover.png",
    "og:image:alt": "A field",
    "article:published_time": "2024-03-05T00:00:00Z",
    "article:modified_time": "2024-04-01T00:00:00Z",
  };
  for (const [key, value] of Object.entries(expected)) t.is(meta(url, `property=${key}`), value);
  t.deepEqual(linksOn(url, "[rel=canonical]"), [expected["og:url"]]);
  t.is(meta(url, "name=description"), "All of it.");
  t.true(site.has(linksOn(url, "[rel=icon]")[0]));
});

test("a description falls back to the summary, then to the site's", (t) => {
  t.is(meta("/posts/first/", "name=description"), "All there is.");
  t.is(meta("/tags/", "name=description"), "Of things.");
});

test("each page of a list is its own canonical", (t) => {
  t.deepEqual(linksOn("/page/2/", "[rel=canonical]"), ["https://example.com/page/2/"]);
  t.deepEqual(textsOn("/page/2/", "title"), ["Page 2 · Notes"]);
  t.is(meta("/page/2/", "property=og:type"), "website");
});

test("JSON-LD describes an article", (t) => {
  t.deepEqual(structured("/posts/full/")[0], {
    "@context": "https://schema.org",
    "@type": "BlogPosting",
    headline: "Full",
    description: "All of it.",
    url: "https://example.com/posts/full/",
    inLanguage: "en",
    datePublished: "2024-03-05T00:00:00Z",
    dateModified: "2024-04-01T00:00:00Z",
    image: "https://example.com/posts/cover.png",
    author: [{ "@type": "Person", name: "Ada", url: "https://example.com/about/" }],
    keywords: ["Go", "C#"],
  });
  t.deepEqual(structured("/posts/first/")[0].author, [{ "@type": "Person", name: "Bo" }]);
});

test("JSON-LD breadcrumbs skip a folder with no page", (t) => {
  const { itemListElement } = structured("/guide/setup/install/")[1];
  t.deepEqual(
    itemListElement.map(({ position, name, item }) => [position, name, item]),
    [
      [1, "Home", "https://example.com/"],
      [2, "Guide", "https://example.com/guide/"],
      [3, "Install", "https://example.com/guide/setup/install/"],
    ],
  );
});

test("unlisted pages, search and 404 are not for search engines", (t) => {
  for (const url of ["/hidden/", "/search/", "/404.html"]) {
    t.is(meta(url, "name=robots"), "noindex", url);
    t.deepEqual([linksOn(url, "[rel=canonical]"), structured(url)], [[], []], url);
  }
});

test("a page whose lang is no language has English words", (t) => {
  t.deepEqual(textsOn("/odd/", ".skip-link"), ["Skip to content"]);
});

test("a series' own page starts with its first part", (t) => {
  t.deepEqual(textsOn("/series/basics/", ".post-card h2"), ["First", "Full"]);
});
