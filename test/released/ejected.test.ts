import { fileURLToPath } from "node:url";
import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { readTree } from "../support/site.ts";
import { attributes, links, main, missing, textOf, texts } from "./output.ts";
import { LAYOUTS, PARTIALS } from "./theme-names.ts";
import { content, options } from "./theme-site.ts";

const released = readTree(fileURLToPath(new URL("fixtures/theme", import.meta.url)));

// Each copy prints its name, which shows that the copy was used, and not the built-in file.
function marked(name, text) {
  if (name.endsWith(".js")) return text;
  const mark = `<!--${name}-->`;
  return name.startsWith("layouts/")
    ? text.replace(/\{% block (?:head_extra|content) %\}/, `$&${mark}`)
    : mark + text;
}

const theme = Object.entries(released).map(([name, text]) => [
  `_theme/${name}`,
  Buffer.from(marked(name, text), "latin1"),
]);
const site = sharedBuild(
  test,
  { ...content, ...Object.fromEntries(theme) },
  { options, args: ["--pathprefix=/base/"] },
);

test("each ejected layout and partial is used", (t) => {
  const marks = [
    ...LAYOUTS.map((name) => `<!--layouts/${name}.njk-->`),
    ...PARTIALS.map((name) => `<!--partials/${name}.njk-->`),
  ];
  t.deepEqual(missing(Object.values(site.files()).join(""), marks), []);
});

/** A page, words in its `<main>`, and where its links lead, less the path prefix. */
for (const [url, words, targets] of [
  [
    "/",
    ["Field notes.", "Full Moon", "1 February 2024", "Half lit.", "Read more", "Older"],
    ["/posts/full/", "/posts/half/", "/tags/go/", "/page/2/"],
  ],
  ["/page/2/", ["New Moon", "3 posts", "Page 2", "Newer"], ["/posts/new/", "/"]],
  [
    "/posts/half/",
    [
      "Half lit.",
      "Ada",
      "1 min read",
      "Jan 15, 2024",
      "Updated Apr 1, 2024",
      "Part 2 of 3",
      "On this page",
      "Related posts",
      "Linked from",
      "Older New Moon",
      "Newer Full Moon",
    ],
    ["/categories/sky/", "/tags/go/", "/series/moon/", "/posts/new/", "/posts/full/"],
  ],
  [
    "/guide/",
    ["In this section", "How to install."],
    ["/guide/install/", "/guide/use/", "/guide/deep/more/"],
  ],
  ["/guide/use/", ["Previous Install", "Next Deep", "Edit this page"], ["/", "/guide/", "/guide/install/"]],
  ["/tags/", ["Go 4"], ["/tags/go/"]],
  ["/tags/go/", ["3 posts", "Pages Use"], ["/posts/full/", "/guide/use/", "/tags/go/page/2/"]],
  ["/archives/", ["February Full Moon Feb 1"], ["/archives/2023/", "/archives/2024/01/"]],
  ["/archives/2024/01/", ["January Half Moon Jan 15"], ["/archives/2023/", "/posts/half/"]],
  ["/sitemap/", ["Guide Install Use Deep More"], ["/guide/deep/more/", "/posts/new/"]],
  ["/404.html", ["Page not found", "Site map"], ["/", "/sitemap/"]],
  ["/ja/", ["手引き"], ["/ja/guide/"]],
  ["/de/", ["npx almanac new"], []],
]) {
  test(`${url} shows its facts`, (t) => {
    const shown = main(site.read(url));
    t.deepEqual(missing(textOf(shown), words), [], textOf(shown));
    t.deepEqual(
      missing(
        links(shown),
        targets.map((target) => `/base${target}`),
      ),
      [],
    );
  });
}

test("a post has its metadata, cover, contents and edit link", (t) => {
  const html = site.read("/posts/half/");
  const meta = (property) => attributes(html, "meta", "content", { property })[0];
  t.is(meta("og:url"), "https://example.com/base/posts/half/");
  t.is(meta("og:image"), "https://example.com/base/posts/moon.png");
  t.is(meta("og:description"), "Half lit.");
  t.is(meta("article:published_time"), "2024-01-15T00:00:00Z");
  const objects = texts(html, "script", { type: "application/ld+json" }).map((text) => JSON.parse(text));
  t.true(objects.some(({ headline }) => headline === "Half Moon"));
  t.deepEqual(attributes(html, "img", "src", { alt: "The moon" }), ["/base/posts/moon.png"]);
  t.deepEqual(missing(links(html), ["https://git.example/posts/half.md"]), []);
  t.is(texts(html, "a", { href: "#rise" })[0], "Rise");
});

test("the head, header and footer link to the rest of the site", (t) => {
  const html = site.read("/guide/");
  const files = ["/feed.xml", "/atom.xml", "/feed.json", "/almanac/theme.css", "/almanac/favicon.svg"];
  t.deepEqual(
    missing(
      attributes(html, "link", "href"),
      files.map((url) => `/base${url}`),
    ),
    [],
  );
  t.deepEqual(
    missing(links(html), ["/base/archives/", "/base/search/", "/base/tags/", "/base/sitemap/"]),
    [],
  );
  t.deepEqual(texts(html, "a", { hreflang: "ja", href: "/base/ja/guide/" }), ["日本語"]);
});

test("a page with a diagram loads the diagram scripts", (t) => {
  t.deepEqual(attributes(site.read("/guide/use/"), "script", "src"), [
    "/base/almanac/mermaid.js",
    "/base/almanac/diagrams.js",
  ]);
});

test("the ejected search script is published where it finds the index", (t) => {
  const html = site.read("/search/");
  const [script] = attributes(html, "script", "src");
  t.regex(script, /^\/base\/almanac\//);
  t.is(site.files()[script.replace("/base/", "")], released["assets/search.js"]);
  t.true(site.has("/almanac/search/pagefind.js"));
  t.deepEqual(attributes(html, "p", "data-found2"), ["{number} pages found"]);
});
