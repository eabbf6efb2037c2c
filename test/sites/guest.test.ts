import test from "ava";
import { buildAsGuest } from "../support/guest.ts";
import { page, ELEVENTY } from "../support/site.ts";

const post = (title, date, fields, body) =>
  page({ title, date, layout: "post.njk", tags: ["posts", "Go"], ...fields }, body);

const BLOG = {
  "_includes/post.njk": "<h1>{{ title }}</h1>{{ page.date.toISOString() }} {{ content | safe }}",
  "posts/First Post.md": post("First", "2024-01-15", {}, "## Part\n\n{{ title }} [[Not a link]] [^1]"),
  "posts/2.second.md": post("Second", "2024-02-01T10:00:00+02:00", { tags: ["posts", "go"], slug: "other" }),
  "posts/later.md": post("Later", "2999-01-01", { published: false, url: "/elsewhere/", unlisted: true }),
};

// Eleventy 4 has no `slug` filter.
const slug = ELEVENTY === 4 ? "slugify" : "slug";

test("a site's filters, and those of its engines, keep their meaning", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      ...BLOG,
      "njk.njk": `{{ 1 | date }} {{ 1 | limit }} {{ 1 | summary }} {{ "a b c d e f" | truncate(4) }}
        {{ [2, 10, 1] | sort(true) }} {{ "C++ Über" | ${slug} }} {{ 1 | groupBy }}`,
      "liquid.liquid": `{{ "2024-05-05T12:00:00Z" | date: "%Y" }} {{ "abcdefgh" | truncate: 5 }} {{ 1 | limit }}
        {{ collections.posts | where: "fileSlug", "later" | size }} {{ 1 | even }}`,
      "script.11ty.js": `export default function () { return this.limit(1) + this.${slug}('C#'); }`,
      "class.11ty.js":
        "export default class { get(x) { return `own ${x}`; } render() { return this.get(1); } }",
    },
    {
      before: `c.addNunjucksFilter("date", () => "own date"); c.addFilter("limit", () => "own limit");
        c.addLiquidFilter("even", () => "own even");`,
      after: `c.addPlugin((c) => c.addFilter("summary", () => "own summary"));
        c.addNunjucksAsyncFilter("groupBy", (_, done) => done(null, "own groupBy"));`,
    },
  );
  t.regex(site.read("/njk/"), /^own date own limit own summary/);
  t.regex(site.read("/liquid/"), /^2024 ab\.\.\. own limit/);
});

test("collections that a site makes, loops over or paginates stay as they are", async (t) => {
  const list = (name) => `{% for item in collections.${name} %}{{ item.url or item }} {% endfor %}`;
  const site = await buildAsGuest(
    t,
    {
      ...BLOG,
      "tag.njk": page(
        {
          pagination: { data: "collections", size: 1, alias: "tag" },
          permalink: "/topics/{{ pagination.pageNumber }}/",
        },
        "{{ tag }}: {% for item in collections[tag] %}{{ item.url }} {% endfor %}",
      ),
      "keys.njk": page({ date: "2020-01-01" }, "{% for name, _ in collections %}{{ name }} {% endfor %}"),
      "keys-in-liquid.liquid": page(
        { date: "2020-01-02" },
        "{% for pair in collections %}{{ pair[0] }} {% endfor %}",
      ),
      "lists.njk": page(
        { date: "2020-01-03" },
        ["all", "posts", "categories", "unsorted"].map(list).join("\n"),
      ),
      "every.njk": page(
        { date: "2020-01-04", pagination: { data: "collections.all", size: 2 } },
        "{% for item in pagination.items %}{{ item.url }} {% endfor %}",
      ),
    },
    {
      before: `c.addCollection("categories", () => ["own"]);`,
      after: `c.addCollection("unsorted", (api) => api.getAll());`,
    },
  );
  t.regex(site.read("/keys/"), /\bposts\b/);
  t.notRegex(site.read("/keys/"), /almanac|archives|drafts/);
});

const OWN_URLS = ["/", "/tags/", "/tags/go/", "/feed.xml", "/sitemap.xml", "/robots.txt", "/404.html"];
const fileAt = (url) => url.replace(/\/$/, "/index.html");
const options = { site: { url: "https://example.com" } };

test("generated pages give way to the site's templates", async (t) => {
  const templates = OWN_URLS.map((permalink, index) => [
    `own-${index}.njk`,
    page({ permalink, eleventyExcludeFromCollections: index % 2 === 1 }, `own ${permalink}`),
  ]);
  const paginated = page(
    {
      pagination: { data: "collections.all", size: 9 },
      permalink: "/archives/",
      eleventyExcludeFromCollections: true,
    },
    "own archive",
  );
  const site = await buildAsGuest(
    t,
    { ...BLOG, ...Object.fromEntries(templates), "z.njk": paginated },
    { options },
  );
  t.regex(site.read("/posts/"), /href="\/posts\/First%20Post\/"/);
  t.true(site.added.includes("atom.xml"));
});

test("generated pages give way to copied files", async (t) => {
  const copies = OWN_URLS.map((url) => [`public${fileAt(url)}`, `own ${url}`]);
  const site = await buildAsGuest(
    t,
    { ...BLOG, ...Object.fromEntries(copies), "feeds/atom.xml": "own", "feed.json": "own" },
    {
      options,
      before: `c.ignores.add("public"); c.addPassthroughCopy({ public: "/", "feeds/*.xml": "." });
        c.addTemplateFormats("json"); c.ignores.add("package.json");`,
    },
  );
  t.deepEqual([site.read("/"), site.read("/atom.xml"), site.read("/feed.json")], ["own /", "own", "own"]);
  t.true(site.has("/archives/"));
});

test("folders, a global layout, computed permalinks and pages from data", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      "layouts/base.njk": "<title>{{ title }}</title>{{ content | safe }}",
      "data/people.json": '["Ada", "Grace"]',
      "data/eleventyComputed.js":
        "export default { permalink: (data) => data.permalink || `/x${data.page.filePathStem}.html` };",
      "src/posts/a.md": page({ title: "A", date: "2024-01-01" }),
      "src/bare.md": "# No front matter",
      "src/person.njk": page(
        {
          pagination: { data: "people", size: 1, alias: "name" },
          eleventyComputed: { title: "{{ name }}", permalink: "/{{ name }}/" },
        },
        "{{ name }}",
      ),
    },
    {
      before: `c.addGlobalData("layout", "base.njk"); c.setTemplateFormats(["md", "njk"]);`,
      after: `return { dir: { input: "src", includes: "../layouts", data: "../data" } };`,
    },
  );
  t.regex(site.read("/"), /href="\/x\/posts\/a\.html"/);
  t.regex(site.read("/archives/2024/"), /^<!doctype html>/);
});

test("a CommonJS config, input at the root, a README and pages that refuse a layout", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      ...BLOG,
      "package.json": "{}",
      "README.md": "# The project",
      "bare.md": page({ layout: false }, "*bare*"),
      "null.md": page({ layout: null }, "*null*"),
      "notes.md": page({ permalink: "/notes.txt" }, "*{{ 1 | plus: 1 }}*"),
      "none.md": page({ permalink: false }),
    },
    {
      makeConfig: (options) => ({
        "eleventy.config.js": `module.exports = (c) => { ${options ? 'c.addPlugin(require("eleventy-plugin-almanac"));' : ""} };`,
      }),
    },
  );
  t.notRegex(site.read("/sitemap/"), /README|The project/);
});

test("generated pages survive narrow --formats and static permalinks", async (t) => {
  const site = await buildAsGuest(
    t,
    { "a.njk": "a", "b.md": "b", "c.markdown": "c" },
    { args: ["--formats=njk"], before: "c.setDynamicPermalinks(false);" },
  );
  t.deepEqual(["/", "/search/", "/b/", "/c/"].map(site.has), [true, true, false, false]);
});

test("with the theme off, only drafts make a difference", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      ...BLOG,
      "plain.md": "# Plain",
      "other.markdown": "x",
      "posts/draft.md": post("Draft", "2024-03-01", { draft: true }),
    },
    { options: { theme: false }, except: ["posts/draft/index.html"] },
  );
  t.deepEqual(site.added, []);
  t.false(site.has("/posts/draft/"));
});

test("a tag named posts keeps its collection, with a warning when it lacks a post", async (t) => {
  const site = await buildAsGuest(t, {
    ...BLOG,
    "posts/untagged.md": post("Untagged", "2024-04-01", { tags: [] }),
    "count.njk": "{{ collections.posts | length }}",
  });
  t.is(site.read("/count/"), "3");
  t.regex(
    site.log,
    /posts\/untagged\.md: collections\.posts comes from the tag "posts", so it does not include this post/,
  );
});
