import test from "ava";
import { createSite, page } from "../support/site.ts";

const files = {
  "eleventy.config.js": null,
  "eleventy.config.cjs": `module.exports = function (c) {
    c.addFilter("limit", () => "my limit");
    c.addPlugin(require("eleventy-plugin-almanac"), { theme: false, overrideFilters: true });
    c.addFilter("date", () => "my date");
    c.addCollection("archives", () => ["my archives"]);
  };`,
  "_includes/own.njk": "<main>{{ content | safe }}</main>",
  "posts/2024-01-15-My_Post.md": page({ title: "Mine", layout: "own.njk", tags: ["Go"] }, "## {{ title }}"),
  "posts/draft.md": page({ title: "Draft", date: "2024-01-16", layout: "own.njk", draft: true }),
  "bare.md": "No layout.",
  "names.njk":
    "{{ [] | limit(1) }}, {{ 0 | date }}, {{ collections.archives[0] }}, {{ [1, 2] | almanacLimit(1) }}",
  "graph.njk": "{{ almanac.posts | join(' ', 'title') }}, {{ almanac.tags[0].name }}",
  "imported.11ty.js": `import { entry } from "eleventy-plugin-almanac/filters";
    export const render = ({ almanac }) => entry("/posts/2024-01-15-My_Post/", almanac).title;`,
  "drafts.njk": "{{ almanac.drafts[0].title }} {{ almanac.drafts[0].draft }} {{ collections.drafts[0].url }}",
};

const site = createSite(undefined, files);
let published;

// The second build shows drafts, so the first one's output is read before it.
test.before(async () => {
  await site.build();
  published = site.files();
  await site.build([], { ALMANAC_DRAFTS: "1" });
});
test.after.always(() => site.write({ ".": null }));

test("with theme: false in a CommonJS config, pages keep their URLs and their bytes", (t) => {
  t.like(published, {
    "posts/2024-01-15-My_Post/index.html": "<main><h2>Mine</h2>\n</main>",
    "bare/index.html": "<p>No layout.</p>\n",
  });
});

test("with theme: false, no page is generated and a draft is held back", (t) => {
  const absent = ["index.html", "tags/index.html", "404.html", "robots.txt", "posts/draft/index.html"];
  t.deepEqual(
    absent.filter((name) => name in published),
    [],
  );
});

test("the site's filters and collections keep their meaning, whether added before or after", (t) => {
  t.is(published["names/index.html"], "my limit, my date, my archives, 1");
});

test("templates read the graph", (t) => {
  t.is(published["graph/index.html"], "Mine, Go");
  t.is(published["imported/index.html"], "Mine");
});

test("ALMANAC_DRAFTS=1 builds the drafts, and lists them", (t) => {
  t.true(site.has("/posts/draft/"));
  t.is(site.read("/drafts/"), "Draft true /posts/draft/");
});
