import fs from "node:fs";
import test from "ava";
import { buildSite, createSite, page } from "../support/site.ts";

const POSTS = {
  "posts/2023-12-31-old.md": page(
    { title: "Old", tags: ["Go"], categories: ["Notes"] },
    "Old *words*.\n\nMore.",
  ),
  "posts/2024-01-15-new.markdown": page({ title: "New", tags: ["go", "C++"] }, "`{{ code }}`"),
  "posts/2024-02-01-draft.md": page({ title: "Draft", draft: true }),
};

const EXPECTED =
  "Old New | C++ Go | Notes | 2024 2023 | New Old | <p>Old <em>words</em>.</p> | Here | Jan 15, 2024 | /tags/go/";
const squeeze = (text) => text.replace(/\s+/g, " ").trim();

test.before(async ({ context }) => {
  const site = createSite(undefined, {
    ...POSTS,
    "njk.njk": page(
      { title: "Here" },
      `{% for item in collections.posts %}{{ item.data.title }} {% endfor %}
      | {{ collections.tags | join(" ", "name") }} | {{ collections.categories[0].name }}
      | {{ collections.archives | join(" ", "year") }} | {{ almanac.posts | join(" ", "title") }}
      | {{ (collections.posts[0] | entry).summary | safe }} | {{ (page | entry).title }}
      | {{ almanac.posts[0].date | date }} | {{ "GO" | tagUrl }}`,
    ),
    "liquid.liquid": page(
      { title: "Here" },
      `{% for item in collections.posts %}{{ item.data.title }} {% endfor %}
      | {{ collections.tags | map: "name" | join: " " }} | {{ collections.categories[0].name }}
      | {{ collections.archives | map: "year" | join: " " }} | {{ almanac.posts | map: "title" | join: " " }}
      | {% assign old = "/posts/old/" | entry %}{{ old.summary }} | {{ page | entry | get: "title" }}
      | {{ almanac.posts[0].date | almanacDate }} | {{ "GO" | tagUrl }}`,
    ),
    "script.11ty.js": `export const data = { title: "Here" };
      export function render({ collections, almanac, page }) {
        const all = (list, read) => list.map(read).join(" ");
        return [
          all(collections.posts, (item) => item.data.title), all(collections.tags, (term) => term.name),
          collections.categories[0].name, all(collections.archives, (it) => it.year), all(almanac.posts, (it) => it.title),
          this.entry(collections.posts[0]).summary, this.entry(page).title, this.date(almanac.posts[0].date), this.tagUrl("GO"),
        ].join(" | ");
      }`,
    "by-tag.njk": page(
      { pagination: { data: "collections.tags", size: 1, alias: "term" }, permalink: "/by/{{ term.slug }}/" },
      '{{ term.posts | join(" ", "title") }}',
    ),
    "a-list.liquid": page(
      { pagination: { data: "collections.posts", size: 1, reverse: true } },
      "{{ pagination.items[0].content }}",
    ),
    "a-cards.njk": '{% set posts = ["/z-own/" | entry] %}{% include "almanac/partials/post-list.njk" %}',
    "z-own.njk": "<p>Rendered {{ 1 + 1 }} late.</p>",
    "changelog.md": "# Release notes and the history of every version",
    "markdown.njk": '{{ "**b** <i>" | markdownify }}',
  });
  await site.build();
  context.site = site;
});
test.after.always(({ context }) => context.site && fs.rmSync(context.site.dir, { recursive: true }));

for (const engine of ["njk", "liquid", "script"]) {
  test(`collections, the global and filters work in ${engine}`, (t) => {
    t.is(squeeze(t.context.site.read(`/${engine}/`)), EXPECTED);
  });
}

test("a site paginates Almanac's collections", (t) => {
  const { read } = t.context.site;
  t.deepEqual([read("/by/go/"), read("/by/c-plus-plus/")].map(squeeze), ["New Old", "New"]);
  t.is(squeeze(read("/a-list/")), "<p><code>{{ code }}</code></p>");
});

test("a partial in a site's template may show a page that is rendered after it", (t) => {
  t.regex(t.context.site.read("/a-cards/"), /<p>Rendered 2 late\.<\/p>/);
});

test("the menu shows a page with a long title by its slug", (t) => {
  t.regex(t.context.site.read("/"), /<a href="\/changelog\/">Changelog<\/a>/);
});

test("markdownify needs no safe, and keeps raw HTML as text", (t) => {
  t.is(squeeze(t.context.site.read("/markdown/")), "<p><strong>b</strong> &lt;i&gt;</p>");
});

test("an overriding filter still takes the engine's own call forms", async (t) => {
  const site = await buildSite(
    t,
    {
      ...POSTS,
      "njk.njk": `{{ "C++" | slug }} {{ "The quick brown fox" | truncate(12) }} {{ "abc def" | truncate(3, true, "!") }}
        {{ almanac.posts | sort("date", "asc") | join(",", "title") }} {{ almanac.posts | sort(true, false, "title") | join(",", "title") }}`,
      "liquid.liquid": `{{ "2024-06-15" | date: "%Y" }} {{ "2024-06-15" | date: "Jan 2, 2006" }}
        {{ almanac.posts | where: "tags", "c++" | map: "title" }}`,
    },
    { options: { overrideFilters: true } },
  );
  t.is(squeeze(site.read("/njk/")), "c-plus-plus The quick… abc! Old,New Old,New");
  t.is(squeeze(site.read("/liquid/")), "2024 Jun 15, 2024 New");
});

test("markdown.templates runs the site's engine on prose, and leaves code alone", async (t) => {
  const site = await buildSite(
    t,
    { "a.md": page({ title: "A" }, "{{ title }} {% hello %} `{{ title }}`") },
    { options: { markdown: { templates: true } }, before: 'c.addShortcode("hello", () => "[b](/)");' },
  );
  t.regex(site.read("/a/"), /<p>A <a href="\/">b<\/a> <code>\{\{ title \}\}<\/code><\/p>/);
});

test("two instances of Eleventy in one process do not meet", async (t) => {
  const site = createSite(t, {
    "one/posts/2024-01-01-a.md": "# One",
    "two/posts/2024-01-01-a.md": "# Two",
    "eleventy.config.js": null,
    "both.js": `import Eleventy from "@11ty/eleventy"; import almanac from "eleventy-plugin-almanac";
      await Promise.all(["one", "two"].map((name) =>
        new Eleventy(name, "_site/" + name, { config: (c) => c.addPlugin(almanac, { site: { title: name } }) }).write()));`,
  });
  const { code, log } = await site.run("both.js");
  t.is(code, 0, log);
  t.regex(site.read("/one/posts/a/"), /<title>One · one</);
  t.regex(site.read("/two/posts/a/"), /<title>Two · two</);
  t.notRegex(site.read("/two/"), /\bOne\b/);
});
