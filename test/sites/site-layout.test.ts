import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { createSite, page } from "../support/site.ts";

const pages = ["tags", "archives", "search"];
const post = (day, fields = {}) =>
  page({ layout: "post.njk", title: `Day ${day}`, date: `2024-01-0${day}`, tags: ["Go"], ...fields });
const content = {
  "_data/meta.json": '{ "name": "Field Notes" }',
  "_includes/post.njk": "<main>{{ content | safe }}</main>",
  "posts/a.md": post(1, { title: "Less <b> & more", tags: ["Go", "{{ 6 * 7 }}"] }),
  "posts/b.md": post(2),
};
const count = (html, pattern) => html.split(pattern).length - 1;
const linksIn = (html) => [...html.matchAll(/ (?:href|src|action)="([^"]*)"/g)].map(([, url]) => url);

const chained = sharedBuild(
  test,
  {
    ...content,
    "_data/date.json": '"Last Modified"',
    "_data/description.json": '"Notes from the field"',
    "_data/eleventyComputed.js": "export default { label: (data) => `${data.title} at ${data.page.url}` };",
    "_includes/base.njk": `<title>{{ title }} | {{ meta.name }}</title>
<meta name="description" content="{{ description }}"><a href="/">{{ label }}</a>{{ content | safe }}STAMP`,
    "_includes/inner.njk": page(
      {
        layout: "base.njk",
        look: "wide",
        eleventyComputed: { caption: "{{ title | upcase }} in {{ meta.name }}" },
      },
      '<main class="{{ look }}"><h1>{{ title }}</h1>{{ content | safe }}</main><p>{{ caption }}</p>{% if pagination %}PAGER{% endif %}',
    ),
    "index.njk": "Home",
  },
  {
    args: ["--pathprefix=/notes/"],
    options: { layout: "inner.njk", pages, perPage: 1, strict: true },
    imports: 'import { HtmlBasePlugin } from "@11ty/eleventy";',
    after: `c.addPlugin(HtmlBasePlugin);
      c.addTransform("stamp", (html) => html.replace("STAMP", "<footer>Stamped</footer>"));`,
  },
);
const GENERATED = ["/tags/", "/tags/go/", "/tags/go/page/2/", "/archives/", "/archives/2024/01/", "/search/"];

test("a chain of Nunjucks layouts gets the title, the page, and global and computed data", (t) => {
  const html = chained.read("/tags/go/");
  t.true(html.startsWith("<title>Go | Field Notes</title>"));
  t.true(html.includes('<meta name="description" content="Notes from the field">'));
  t.true(html.includes(">Go at /tags/go/</a>"));
  t.regex(html, /<main class="wide"><h1>Go<\/h1>\s*<div class="almanac almanac-term"/);
});

test("a layout's computed data may be a template", (t) => {
  t.true(chained.read("/tags/go/").includes("<p>GO in Field Notes</p>"));
});

test("a layout sees no pagination, so its own pager stays away", (t) => {
  for (const url of GENERATED) t.false(chained.read(url).includes("PAGER"), url);
});

test("a global date that asks for a file's time does not stop the build", (t) => {
  t.is(chained.code, 0);
  t.true(chained.has("/almanac/search.js"));
});

test("the site's transforms run", (t) => {
  for (const url of GENERATED) t.true(chained.read(url).endsWith("<footer>Stamped</footer>"), url);
});

test("the content adds no second title, heading, header or footer", (t) => {
  for (const url of GENERATED) {
    const counts = ["<title", "<h1", "<footer", "<header"].map((tag) => count(chained.read(url), tag));
    t.deepEqual(counts, [1, 1, 1, 0], url);
  }
});

test("with HtmlBasePlugin, each link has the path prefix once, and leads to a file", (t) => {
  const links = GENERATED.flatMap((url) => linksIn(chained.read(url)));
  t.true(links.includes("/notes/almanac/search.js"));
  t.true(links.includes("/notes/tags/go/page/2/"));
  for (const link of links) t.true(link.startsWith("/notes/") && chained.has(link.slice(6)), link);
});

const liquid = sharedBuild(
  test,
  {
    ...content,
    "_includes/base.liquid": `<title>{{ title }} | {{ meta.name }}</title><h1>{{ meta.name }}</h1>
<p>{{ page.url }} {{ page.date | date: "%Y" }} {{ description | default: "No description" }}</p>{{ content }}`,
  },
  { args: ["--pathprefix=/notes/"], options: { layout: "base", pages } },
);

test("a Liquid layout gets the same data, and a heading where it prints none for the page", (t) => {
  const html = liquid.read("/tags/go/");
  t.true(html.startsWith("<title>Go | Field Notes</title>"));
  t.true(html.includes("<p>/tags/go/ 2024 No description</p>"));
  t.true(html.includes('<h1 class="almanac-title">Go</h1>'));
});

test("without HtmlBasePlugin, links have the path prefix too", (t) => {
  t.deepEqual(linksIn(liquid.read("/tags/go/")), ["/notes/posts/b/", "/notes/posts/a/", "/notes/tags/"]);
});

test("titles and tags stay text", (t) => {
  t.true(liquid.read("/archives/").includes(">Less &lt;b&gt; &amp; more</a>"));
  t.true(liquid.read("/tags/6-7/").startsWith("<title>{{ 6 * 7 }} |"));
});

test("lists are flat, so a site's rule for the last paragraph of a box leaves them their spacing", (t) => {
  t.regex(liquid.read("/tags/go/"), /Some words\.<\/p>\s*<h2 class="almanac-post-title">/);
  t.notRegex(liquid.read("/archives/"), /<section|<article/);
});

test("the optional stylesheet is published, and no page links to it", (t) => {
  t.true(liquid.has("/almanac/plain.css"));
  t.false(liquid.read("/tags/go/").includes("plain.css"));
});

test("a JavaScript layout gets the same data, and a term's description", async (t) => {
  const files = {
    ...content,
    "tags/go.md": page({ title: "Go", description: "A language", permalink: "/about-go/" }),
    "_data/eleventyComputed.js":
      "export default { description: (data) => data.description || `On ${data.title}` };",
    "_includes/base.11ty.js": `export default ({ title, description, meta, page, content }) =>
      [title, description, meta.name, page.url, content].join("|");`,
  };
  const site = createSite(t, files, { options: { layout: "base.11ty.js", pages } });
  await site.build();
  t.regex(site.read("/tags/go/"), /^Go\|A language\|Field Notes\|\/tags\/go\/\|\s*<div class="almanac /);
  t.regex(site.read("/archives/"), /^Archives\|On Archives\|/);
});

test("a layout that the site lacks is an error that names it", async (t) => {
  const site = createSite(t, content, { options: { layout: "bsae.njk", pages } });
  const { code, log } = await site.tryBuild();
  t.is(code, 1);
  t.regex(log, /option "layout" is "bsae\.njk", but the site has no such layout/);
  t.deepEqual(site.files(), {});
});

for (const [record, changes] of [
  ["kept", {}],
  ["lost", { ".cache": null }],
]) {
  test(`a build after a preview leaves no list of a draft, with the record ${record}`, async (t) => {
    const draft = post(3, { title: "Secret", date: "2023-05-01", tags: ["Go", "Secret"], draft: true });
    const options =
      '{ layout: "post.njk", pages: ["tags", "archives"], drafts: Boolean(process.env.PREVIEW) }';
    const site = createSite(t, { ...content, "posts/c.md": draft }, { options });
    await site.build([], { PREVIEW: "1" });
    t.true(site.has("/tags/secret/") && site.has("/archives/2023/"));
    site.write(changes);
    await site.build();
    t.false(site.has("/archives/2023/"));
    t.true(site.has("/tags/go/"));
    t.notRegex(JSON.stringify(site.files()), /secret/i);
  });
}
