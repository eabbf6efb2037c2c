import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const site = { url: "https://example.com" };
const layout = { "_includes/own.njk": "<title>{{ title }}</title><main>{{ content | safe }}</main>" };
const post = (day, fields = {}) =>
  page({ layout: "own.njk", title: `Day ${day}`, date: `2024-01-0${day}`, tags: ["Go"], ...fields });
const posts = {
  "posts/a.md": post(1, { tags: ["Go", "Nav", "featured"], series: "Tour", authors: ["Ann"] }),
  "posts/b.md": post(2, { series: "Tour" }),
  "posts/c.md": post(3, { categories: ["Work"] }),
};
const at = (permalink, body = "Mine") => page({ permalink }, body);
const listPages = (name, body) =>
  page({ pagination: { data: `collections.${name}`, size: 1, alias: "p" }, permalink: "{{ p.url }}" }, body);
const TITLES = "{% for post in p.posts %}{{ post.title }},{% endfor %}";

const near = sharedBuild(
  test,
  {
    ...layout,
    ...posts,
    "index.njk": '{{ "go" | tagUrl }}|{{ "nav" | tagUrl }}|{{ almanac.archives[0].url }}',
    "blog.njk": "My list",
    "tags.njk": at("tags.html"),
    "search.njk": at("search.html"),
    "missing.njk": at("404/index.html"),
    "year.njk": at("archives/2024.html"),
    "feed.njk": at("feed/feed.xml", "<feed/>"),
  },
  { options: { site, strict: true, excludeTerms: ["nav", "Featured"] } },
);

test("a generated page gives way to a near URL, in both directions", (t) => {
  for (const url of ["/tags/", "/search/", "/404.html", "/archives/2024/"]) t.false(near.has(url), url);
  t.true(near.has("/tags/go/"));
  t.true(near.has("/archives/2024/01/"));
});

test("links lead to the site's own page at the near URL", (t) => {
  t.is(near.read("/"), "/tags/go/||/archives/2024.html");
  t.regex(near.read("/tags/go/"), /href="\/tags\.html"/);
  t.notRegex(near.read("/tags/go/"), /href="\/(tags|search)\/"/);
});

test("excluded terms have no page, and are in no list or feed", (t) => {
  const files = near.files();
  t.deepEqual(
    Object.keys(files).filter((name) => name.startsWith("tags/")),
    ["tags/go/atom.xml", "tags/go/index.html"],
  );
  for (const name of ["atom.xml", "feed.xml", "feed.json", "posts/index.html"])
    t.notRegex(files[name], /featured|[">]Nav[<"]/, name);
});

test("a notice says how to turn off a second feed or list of posts", (t) => {
  t.regex(near.log, /Notice \(duplicate-page\): .*a feed at \/feed\/feed\.xml.*pages: \{ feeds: false \}/);
  t.regex(near.log, /a list of posts at \/blog\/.*pages: \{ home: false \}/);
});

test("the last line names the kinds of page that were added", async (t) => {
  const built = createSite(t, { ...layout, ...posts }, { options: { site, pages: ["tags", "archives"] } });
  t.regex(await built.build(["--no-quiet"]), /\[almanac\] 3 posts, .* Added tags, archives\.$/m);
  t.deepEqual(
    Object.keys(built.files()).filter((name) => !/^(posts\/[abc]|tags|archives|almanac)\//.test(name)),
    [],
  );
  t.false(built.has("/tags/go/atom.xml"));
  t.notRegex(built.read("/tags/go/"), /href="\/(search\/|atom\.xml|categories\/|sitemap\/)?"/);
});

test("pages: false adds no file", async (t) => {
  const files = { ...layout, "posts/a.md": post(1, { aliases: ["/old/"] }) };
  const built = await buildSite(t, files, { options: { site, pages: false } });
  t.deepEqual(Object.keys(built.files()), ["posts/a/index.html"]);
});

test("with no posts, a notice names the folder, and no empty feed is written", async (t) => {
  const files = { ...layout, "index.njk": "Home", "articles/2024-01-01-a.md": page({ layout: "own.njk" }) };
  const built = await buildSite(t, files, { options: { site, strict: true, pages: { search: false } } });
  t.regex(built.log, /Notice \(no-posts\): .*articles\/ has 1 dated page.*posts: "articles"/);
  for (const url of ["/atom.xml", "/feed.xml", "/feed.json"]) t.false(built.has(url), url);
});

test("a theme file that extends a layout of the site's is pointed to the option", async (t) => {
  const files = { ...layout, ...posts, "_theme/layouts/base.njk": '{% extends "own.njk" %}' };
  const { code, log } = await createSite(t, files, { options: { pages: ["tags"] } }).tryBuild();
  t.is(code, 1);
  t.regex(log, /no file "own\.njk"\. To put generated pages in a layout of your own, .*option "layout"/);
});

const own = sharedBuild(
  test,
  {
    ...layout,
    ...posts,
    "index.njk": [
      '{{ "GO" | tagUrl }} {{ collections.tags[1].url }} {{ collections.archives[0].months[0].url }}',
      "{% for name, items in collections %}{{ name }} {% endfor %}",
    ].join("\n"),
    "tag.njk": listPages(
      "tagPages",
      `{{ p.term.name }} {{ p.pager.current }}/{{ p.pager.total }} ${TITLES}{% almanacPartial "pagination", { pager: p.pager } %}`,
    ),
    "category.liquid": listPages("categoryPages", `{{ p.term.name }} ${TITLES}`),
    "series.njk": listPages("seriesPages", TITLES),
    "author.njk": listPages("authorPages", TITLES),
    "archive.njk": listPages("archivePages", `{{ p.archive.year }}-{{ p.archive.month }} ${TITLES}`),
    "docs/index.njk": page({ title: "Docs" }),
    "docs/a.njk": page(
      { title: "A & B" },
      '{% for n in [1] %}{% almanacPartial "breadcrumbs" %}{% endfor %}',
    ),
    "docs/b.liquid": page({ title: "Liquid" }, '{% almanacPartial "breadcrumbs" %}'),
    "docs/c.11ty.js": `export const data = { title: "Script" };
      export function render() { return this.almanacPartial("breadcrumbs"); }`,
  },
  {
    options: {
      theme: false,
      strict: true,
      perPage: 2,
      taxonomies: ["tags", "categories", "series", "authors"],
    },
  },
);

test("a collection holds each page of each term's list", (t) => {
  t.regex(own.read("/tags/go/"), /^Go 1\/2 Day 3,Day 2,/);
  t.regex(own.read("/tags/go/page/2/"), /^Go 2\/2 Day 1,/);
  t.is(own.read("/categories/work/").trim(), "Work Day 3,");
  t.is(own.read("/series/tour/").trim(), "Day 1,Day 2,");
  t.is(own.read("/authors/ann/").trim(), "Day 1,");
});

test("archivePages holds the whole list, each year and each month", (t) => {
  t.is(own.read("/archives/").trim(), "- Day 3,Day 2,");
  t.is(own.read("/archives/2024/page/2/").trim(), "2024- Day 1,");
  t.is(own.read("/archives/2024/01/").trim(), "2024-1 Day 3,Day 2,");
});

test("URLs of lists lead to the site's own pages, with the theme off", (t) => {
  const [urls, names] = own.read("/").split("\n");
  t.is(urls, "/tags/go/ /tags/go/ /archives/2024/01/");
  t.regex(names, /\bGo\b/);
  t.notRegex(names, /Pages/);
});

test("almanacPartial prints a partial from each engine, with the theme off", (t) => {
  for (const [name, title] of Object.entries({ a: "A &amp; B", b: "Liquid", c: "Script" })) {
    const html = own.read(`/docs/${name}/`);
    t.true(html.includes('<a href="/docs/">Docs</a>'), html);
    t.true(html.includes(`<li aria-current="page">${title}</li>`), html);
  }
  t.regex(own.read("/tags/go/"), /<a href="\/tags\/go\/page\/2\/" rel="next">/);
});

test("an unknown partial stops the build, and names the nearest", async (t) => {
  const files = { "index.liquid": '{% almanacPartial "breadcrumb" %}' };
  const { code, log } = await createSite(t, files, { options: { theme: false } }).tryBuild();
  t.is(code, 1);
  t.regex(log, /partials\/breadcrumbs\.njk/);
});

test("the site's own tag pages stand beside generated ones, and Almanac links to them", async (t) => {
  const files = { ...layout, ...posts, "tag.njk": listPages("tagPages", "Mine") };
  const built = await buildSite(t, files, {
    options: { perPage: 2, strict: true, pages: { search: false } },
  });
  t.is(built.read("/tags/go/page/2/").trim(), "Mine");
  t.regex(built.read("/tags/"), /href="\/tags\/go\/"/);
});

test("the collections of list pages cover every language", async (t) => {
  const files = {
    ...layout,
    ...posts,
    "ja/posts/a.md": post(4),
    "tag.njk": listPages("tagPages", `{{ p.lang }} ${TITLES}`),
  };
  const built = await buildSite(t, files, { options: { theme: false, languages: ["en", "ja"] } });
  t.is(built.read("/ja/tags/go/").trim(), "ja Day 4,");
  t.is(built.read("/tags/go/").trim(), "en Day 3,Day 2,Day 1,");
});
