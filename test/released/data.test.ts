import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { unbuilt } from "./output.ts";
import { probe, readProbes } from "./probes.ts";

const BODY = "One *two*.\n\nThree four.";

/** A path that Nunjucks, Liquid and JavaScript write alike -> its value, as the site's filter `show` prints it. */
const FIELDS = {
  "collections.posts": "/posts/first/ /posts/in-njk/ /posts/in-liquid/ /posts/in-js/ /posts/last/",
  "collections.posts[0].data.title": "First",
  "collections.drafts": "",
  "collections.tags": "/tags/go/ /tags/sky/",
  "collections.categories": "/categories/work/",
  "collections.archives": "/archives/2024/ /archives/2023/",

  "almanac.site.title": "Notes",
  "almanac.posts": "/posts/last/ /posts/in-js/ /posts/in-liquid/ /posts/in-njk/ /posts/first/",
  "almanac.drafts": "",
  "almanac.pages": "/guide/ /guide/one/ /guide/two/ /",
  "almanac.tags": "/tags/go/ /tags/sky/",
  "almanac.categories": "/categories/work/",
  "almanac.taxonomies.series": "/series/moon/",
  "almanac.archives": "/archives/2024/ /archives/2023/",
  "almanac.root.url": "/",
  "almanac.languages.en.posts[0].title": "Last",

  "post.url": "/posts/in-njk/",
  "post.title": "In njk",
  "post.slug": "in-njk",
  "post.description": "In brief.",
  "post.lang": "en",
  "post.date": "2024-01-15T00:00:00.000Z",
  "post.updated": "2024-04-01T00:00:00.000Z",
  "post.draft": "false",
  "post.unlisted": "false",
  "post.isPost": "true",
  "post.author": "Bo",
  "post.author.name": "Bo",
  "post.author.email": "bo@example.com",
  "post.author.url": "https://bo.example/",
  "post.authors[1].name": "Cy",
  "post.cover.src": "https://example.org/moon.png",
  "post.cover.alt": "The moon",
  "post.section": "posts",
  "post.source": "posts/in-njk.md",
  "post.outputPath": "./_site/posts/in-njk/index.html",
  "post.editUrl": "https://git.example/posts/in-njk.md",
  "post.meta.mood": "calm",
  "post.content": "<p>One <em>two</em>.</p>\n<p>Three four.</p>",
  "post.markdown": BODY,
  "post.text": "One two. Three four.",
  "post.summary": "<p>In brief.</p>",
  "post.truncated": "true",
  "post.wordCount": "4",
  "post.readingTime": "1",
  "post.tags": "/tags/go/ /tags/sky/",
  "post.categories": "/categories/work/",
  "post.terms.series": "/series/moon/",
  "post.prev.url": "/posts/first/",
  "post.next.url": "/posts/in-liquid/",
  "post.related[0].url": "/posts/first/",
  "post.series.term.name": "Moon",
  "post.series.position": "2",
  "post.series.total": "3",
  "post.series.prev.url": "/posts/first/",
  "post.series.next.url": "/posts/last/",
  "post.translations": "",
  "post.prev.author.name": "Ada",

  "doc.isPost": "false",
  "doc.summary": "<p>Opening.</p>",
  "doc.siblings": "/guide/two/",
  "doc.backlinks": "/guide/two/",
  "doc.breadcrumbs": "/ /guide/ /guide/one/",
  "doc.node.title": "One",
  "doc.node.url": "/guide/one/",
  "doc.node.parent.title": "Guide",
  "doc.node.parent.children": "/guide/one/ /guide/two/",
  "doc.node.entry.source": "guide/one.md",
  "doc.toc.level": "0",
  "doc.toc.children[0].level": "2",
  "doc.toc.children[0].id": "first-steps",
  "doc.toc.children[0].title": "First Steps",
  "doc.toc.children[0].children[0].id": "details",

  "almanac.tags[0].name": "Go",
  "almanac.tags[0].title": "The Go language",
  "almanac.tags[0].slug": "go",
  "almanac.tags[0].url": "/tags/go/",
  "almanac.tags[0].taxonomy": "tags",
  "almanac.tags[0].description": "All about Go.",
  "almanac.tags[0].posts": "/posts/in-njk/ /posts/first/",
  "almanac.tags[0].pages": "/guide/one/",
  "almanac.tags[1].title": "The sky",

  "almanac.archives[0].year": "2024",
  "almanac.archives[0].url": "/archives/2024/",
  "almanac.archives[1].posts": "/posts/first/",
  "almanac.archives[0].months": "/archives/2024/03/ /archives/2024/02/ /archives/2024/01/",
  "almanac.archives[0].months[1].year": "2024",
  "almanac.archives[0].months[1].month": "2",
  "almanac.archives[0].months[1].url": "/archives/2024/02/",
  "almanac.archives[0].months[1].posts": "/posts/in-js/ /posts/in-liquid/",
};

const paths = [...Object.keys(FIELDS), "own.url", "item.url", "almanac.builtAt"];
const probes = (print) => paths.map((path) => probe(path, print(path))).join("");
const ENTRIES = Object.entries({
  post: '"/posts/in-njk/"',
  doc: '"/guide/one/"',
  own: "page",
  item: "collections.posts[0]",
});

const files = {
  "_includes/own.njk":
    ENTRIES.map(([name, input]) => `{% set ${name} = ${input} | entry %}`).join("") +
    probes((path) => `{{ ${path} | show | safe }}`),
  "_includes/own.liquid":
    ENTRIES.map(([name, input]) => `{% assign ${name} = ${input} | entry %}`).join("") +
    probes((path) => `{{ ${path} | show }}`),
  "_includes/own.11ty.js": `export function render({ almanac, collections, page }) {
    ${ENTRIES.map(([name, input]) => `const ${name} = this.entry(${input});`).join("\n")}
    return \`${probes((path) => `\${this.show(${path})}`)}\`;
  }`,
  "posts/first.md": page({ title: "First", date: "2023-05-01", tags: ["Go", "Sky"], series: "Moon" }),
  "posts/in-njk.md": page(
    {
      title: "In njk",
      layout: "own.njk",
      date: "2024-01-15",
      updated: "2024-04-01",
      description: "In brief.",
      authors: [{ name: "Bo", email: "bo@example.com", url: "https://bo.example/" }, "Cy"],
      cover: { src: "https://example.org/moon.png", alt: "The moon" },
      tags: ["Go", "Sky"],
      categories: ["Work"],
      series: "Moon",
      mood: "calm",
    },
    BODY,
  ),
  "posts/in-liquid.md": page({ title: "In Liquid", layout: "own.liquid", date: "2024-02-01" }),
  "posts/in-js.md": page({ title: "In JavaScript", layout: "own.11ty.js", date: "2024-02-02" }),
  "posts/last.md": page({ title: "Last", date: "2024-03-01", series: "Moon" }),
  "posts/draft.md": page({ title: "Draft", layout: "own.njk", date: "2024-03-02", draft: true }),
  "guide/index.md": page({ title: "Guide" }),
  "guide/one.md": page({ title: "One", tags: ["Go"] }, "Opening.\n\n## First Steps\n\n### Details"),
  "guide/two.md": page({ title: "Two" }, "See [[One]]."),
  "tags/go.md": page({ title: "The Go language", description: "All about Go." }),
  "tags/sky/_index.md": page({ title: "The sky" }),
  "index.njk": page({ title: "Home" }, "My own home"),
  "topics.njk": page(
    {
      pagination: { data: "collections.tags", size: 1, alias: "tag" },
      permalink: "/topic/{{ tag.slug }}/",
      eleventyExcludeFromCollections: true,
    },
    "{{ tag.name }} {{ tag.posts.length }}",
  ),
};

const started = Date.now();
const site = sharedBuild(test, files, {
  options: {
    site: { title: "Notes", author: "Ada", editUrl: "https://git.example/" },
    pages: { search: false },
    strict: true,
  },
  before: `c.addFilter("show", (value) => {
    if (Array.isArray(value)) return value.map(({ url }) => url).join(" ");
    return value instanceof Date ? value.toISOString() : String(value);
  });`,
});

for (const [engine, url] of [
  ["Nunjucks", "/posts/in-njk/"],
  ["Liquid", "/posts/in-liquid/"],
  ["JavaScript", "/posts/in-js/"],
]) {
  test(`a layout in ${engine} reads every collection and field`, (t) => {
    const values = readProbes(site.read(url));
    t.like(values, { ...FIELDS, "own.url": url, "item.url": "/posts/first/" });
    t.true(Date.parse(values["almanac.builtAt"]) >= started);
  });
}

test("a template paginates over the terms", (t) => {
  t.deepEqual([site.read("/topic/go/"), site.read("/topic/sky/")], ["Go 2\n", "Sky 2\n"]);
});

test("the post list gives way to the site's own home page", (t) => {
  t.is(site.read("/"), "My own home\n");
  t.deepEqual(unbuilt(site, ["/posts/"]), []);
});
