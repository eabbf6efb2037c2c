import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const BODY = `{{< youtube abcdefghijk >}}

{{% details summary="More" %}}
**Inside.**
{{% /details %}}

{{< param place >}} {{< tweet user="jo" id="12" >}} {{< gist jo a1 >}} {{< instagram B2 >}}
{{< qr text="https://example.org/" />}} {{< qr >}}<plain>{{< /qr >}}
{{% comment %}}A secret.{{% /comment %}}

Term
: Its meaning.

"Quoted" -- and so on... a %% b, [[c]] and ![](/images/d.svg)

## Version 1.2

## Café

See [above](#version-12), [docs]({{< ref "docs" >}}) and [more]({{< relref "../about#us" >}}).

{{< note >}}Kept.{{< /note >}} {{< /note >}} [Its anchor](#note-1)`;

const site = sharedBuild(
  test,
  {
    "hugo.toml": `baseURL = "https://example.com/"
title = "Walks"
defaultContentLanguageInSubdir = true
paginate = 1
[permalinks]
posts = "/:year/:month/:day/:slug/"
tags = "/tag/:slug/"
[[menu.main]]
name = "Docs"
pageRef = "/docs"
weight = 1`,
    "content/posts/first.md": page(
      { title: "A Walk at Dawn", date: "2024-01-01T00:30:00+09:00", place: "Oslo", tags: ["node.js", "C#"] },
      BODY,
    ),
    "content/posts/second.md": page({ title: "Café", date: "2024-03-05", tags: ["all"], aliases: ["/old"] }),
    "content/posts/hidden/index.md": page({ title: "A secret", draft: true, tags: ["secret"], menu: "main" }),
    "content/posts/hidden/secret.txt": "A secret.",
    "content/about.md": page({ title: "About", menu: "main" }, "# About\n\n## Us"),
    "content/docs/10-my_tips.md": page({ title: "Tips" }),
    "assets/images/d.svg": "<svg/>",
    "static/CNAME": "example.com",
    "layouts/index.html": "{{ .Title }}",
  },
  { options: { from: "hugo", pages: { search: false } }, args: ["--input=content"] },
);

const WALK = "/en/2024/01/01/a-walk-at-dawn/";

test("pages, sections, terms, pagers and static files have Hugo's URLs", (t) => {
  const urls = [
    WALK,
    "/en/2024/03/05/café/",
    "/en/docs/10-my_tips/",
    "/en/posts/page/2/",
    "/en/tag/node.js/",
    "/CNAME",
  ];
  t.deepEqual(
    urls.filter((url) => !site.has(url)),
    [],
  );
  t.false(site.has("/en/tags/node.js/"));
  t.true(site.read(WALK).includes('href="/en/tag/node.js/"'));
});

test("a date keeps the day that was written", (t) => {
  t.true(site.read(WALK).includes(">Jan 1, 2024</time>"));
});

test("the site, its sections and its terms keep their feeds and item ids", (t) => {
  for (const list of ["/en/", "/en/posts/", "/en/tag/node.js/", "/en/tag/c#/"])
    t.true(site.read(`${list}index.xml`).includes(`>https://example.com${WALK}</guid>`), list);
});

test("aliases, first pagers and the root redirect", (t) => {
  const targets = {
    "/en/old/": "/en/2024/03/05/caf%C3%A9/",
    "/en/posts/page/1/": "/en/posts/",
    "/en/tag/c#/": "/en/tag/c-sharp/",
    "/": "/en/",
  };
  for (const [url, to] of Object.entries(targets)) t.true(site.read(url).includes(`url=${to}"`), url);
});

test("the root has a sitemap, robots.txt and a 404 page, though no language is there", (t) => {
  t.regex(site.read("/404.html"), /<h1/);
  t.true(site.read("/sitemap.xml").includes(WALK));
  t.true(site.read("/robots.txt").includes("Sitemap: https://example.com/sitemap.xml"));
});

test("Hugo's Markdown and built-in shortcodes render", (t) => {
  const parts = [
    "youtube-nocookie.com/embed/abcdefghijk",
    "<strong>Inside.</strong>",
    "Oslo",
    'href="https://x.com/jo/status/12"',
    'href="https://gist.github.com/jo/a1"',
    'href="https://www.instagram.com/p/B2/"',
    'href="https://example.org/"',
    "<code>&lt;plain&gt;</code>",
    "<dd>Its meaning.</dd>",
    "“Quoted” – and so on… a %% b, [[c]]",
    'src="/assets/images/d.svg"',
    '<h2 id="version-12">',
    '<h2 id="café">',
    '<a href="/en/docs/">docs</a>',
    '<a href="/en/about/#us">more</a>',
    "Kept.",
  ];
  t.deepEqual(
    parts.filter((part) => !site.read(WALK).includes(part)),
    [],
  );
});

test("a term may have the name of one of Eleventy's collections", (t) => {
  t.true(site.read("/en/2024/03/05/café/").includes('href="/en/tag/all/"'));
  t.true(site.read("/en/tag/all/").includes("Café"));
});

test("the only warning names the file for the old theme's shortcode", (t) => {
  t.false(site.read(WALK).includes("{{"));
  t.regex(site.log, /found 1 warning:\ncontent\/posts\/first\.md:28: .*_theme\/shortcodes\/note\.njk/);
});

test("the menu comes from the config and from front matter", (t) => {
  t.regex(
    /<header[^]*?<\/header>/.exec(site.read(WALK))[0],
    /"\/en\/docs\/"[^>]*>Docs<[^]*"\/en\/about\/"[^>]*>About</,
  );
});

test("nothing of a draft or a comment is published", (t) => {
  t.deepEqual(
    Object.entries(site.files())
      .filter((file) => /secret/.test(file.join()))
      .map(([name]) => name),
    [],
  );
});

test("a heading that repeats the title is shown once, and its id stays", (t) => {
  t.deepEqual(site.read("/en/about/").match(/<h1|id="about"/g), ["<h1", 'id="about"']);
});
