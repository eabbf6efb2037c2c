import fs from "node:fs";
import path from "node:path";
import test from "ava";
import importSite from "../../lib/importers/hugo/index.ts";
import { createParser } from "../../lib/markdown/parser.ts";
import { optionsSchema } from "../../lib/options.ts";
import { folderWith } from "../support/folder.ts";
import { page } from "../support/site.ts";

function importFolder(root) {
  const site = importSite({ root, input: path.join(root, "content") });
  const statusOf = ({ source: { frontMatter } }) =>
    frontMatter.draft || frontMatter.headless ? "heldBack" : "listed";
  return { ...site, ...site.scan({ statusOf }) };
}

/** `pages` has the front matter or the text of each file in `content`. */
function imported(t, config, pages = {}, others = {}) {
  const content = Object.entries(pages).map(([name, data]) => [
    `content/${name}`,
    typeof data === "string" ? data : page(data),
  ]);
  return importFolder(
    folderWith(t, { "hugo.json": JSON.stringify(config), ...Object.fromEntries(content), ...others }),
  );
}

const urlsOf = (items) => items.map(({ url }) => url).sort();
const pattern = (posts) => ({ permalinks: { posts } });
const languages = { en: { weight: 1 }, "pt-br": { weight: 2 } };
const date = "2024-03-05";

for (const [config, name, data, url] of [
  [{}, "posts/2024-03-05-dated.md", {}, "/posts/2024-03-05-dated/"],
  [{}, "posts/Café_1.2.md", {}, "/posts/café_1.2/"],
  [{}, "My Docs/A & b (1).md", {}, "/my-docs/a--b-1/"],
  [{}, "a.md", { slug: "#c#" }, "/c-sharp/"],
  [{}, "g.md", { slug: "en/about" }, "/en/about/"],
  [{}, "a/b/index.md", { Slug: "A b?" }, "/a/a-b/"],
  [{}, "a/_index.md", { slug: "b" }, "/a/"],
  [{}, "a.md", { url: "/My Page.html" }, "/My Page.html"],
  [{}, "a.md", { url: "../../:year/b", date }, "/2024/b/"],
  [{ disablePathToLower: true, removePathAccents: true }, "A/Été  x.md", {}, "/A/Ete-x/"],
  [{ uglyURLs: true }, "a/b.md", {}, "/a/b.html"],
  [{ uglyURLs: { c: true } }, "a/b.md", {}, "/a/b/"],
  [pattern("/:year/:slug/"), "posts/a.md", { title: "It's C++: 日本", date }, "/2024/its-c-日本/"],
  [pattern("/:year/:month/:day/"), "posts/a.md", { date: "2024-01-01T00:30:00+09:00" }, "/2024/01/01/"],
  [pattern("/:06/:Jan/:weekdayname/:yearday/"), "posts/a.md", { pubDate: date }, "/24/mar/tuesday/65/"],
  [pattern("/:section/:filename/"), "posts/x/B/index.md", { slug: "c" }, "/posts/b/"],
  [pattern("/:sections/:slugorfilename"), "posts/x/a.md", {}, "/posts/a/"],
  [{ permalinks: { "/": "/p/:title" } }, "a.md", { title: "B" }, "/p/b/"],
  [{ permalinks: { section: { a: "/b/" } } }, "a/_index.md", {}, "/b/"],
  [{ permalinks: [{ target: { path: "/a/**" }, pattern: "/:contentbasename" }] }, "a/b.md", {}, "/b/"],
  [
    { frontmatter: { date: [":filename"] }, ...pattern("/:year/:slug") },
    "posts/2020-01-02-a.md",
    {},
    "/2020/a/",
  ],
  [{ cascade: { slug: "b" } }, "a.md", {}, "/b/"],
  [{ languages }, "a.pt-BR.md", {}, "/pt-br/a/"],
  [{ languages }, "a.fr.md", {}, "/a.fr/"],
  [{ languages }, "a.pt-br.md", { url: "b" }, "/pt-br/b/"],
  [{ languages }, "a.pt-br.md", { url: "/b" }, "/b/"],
  [{ languages: { en: { contentDir: "content/english" } } }, "english/a.md", {}, "/a/"],
  [{ module: { mounts: [{ source: "content/x", target: "content/y" }] } }, "x/a.md", {}, "/y/a/"],
]) {
  test(`${name} with ${JSON.stringify([config, data])} is at ${url}`, (t) => {
    t.deepEqual(urlsOf(imported(t, config, { [name]: data }).pages), [url]);
  });
}

for (const [config, name] of [
  [{}, ".hidden/b.md"],
  [{}, "a/part.md"],
  [{}, "a/deep/index.md"],
  [{}, "a.md"],
  [{ ignoreFiles: ["content/b\\.md$"] }, "b.md"],
  [{ languages, disableLanguages: ["pt-br"] }, "b.pt-br.md"],
  [{ module: { mounts: [{ source: "content", target: "content", excludeFiles: "/b" }] } }, "b/c.md"],
]) {
  test(`${name} beside a bundle is no page with ${JSON.stringify(config)}`, (t) => {
    const { pages, files } = imported(t, config, { "a/index.md": {}, [name]: {} });
    t.deepEqual([pages.map(({ path }) => path), pages[0].files, files], [["a/index.md"], [], []]);
  });
}

for (const [config, data, expected] of [
  [{}, { tags: "a, b", tag: "c" }, { tags: ["a, b"], tag: undefined }],
  [{}, { params: { tags: ["a"] } }, { tags: ["a"] }],
  [{}, { lastmod: date }, { date }],
  [{}, { date: "2999-01-01" }, { publishdate: "2999-01-01" }],
  [{}, { date: "2999-01-01", publishDate: date }, { date }],
  [{}, { outputs: ["json"] }, { headless: true }],
  [{ disableKinds: ["page"] }, {}, { headless: true }],
  [{ buildDrafts: true }, { draft: true }, { draft: false }],
  [{ buildExpired: true }, { expiryDate: date }, { expirydate: undefined, expiryDate: undefined }],
  [{ cascade: [{ _target: { kind: "page" }, draft: true }] }, {}, { draft: true }],
  [{ cascade: [{ target: { environment: "development" }, draft: true }] }, {}, { draft: undefined }],
  [{ baseURL: "https://a.example/b" }, { guid: "x", slug: "é" }, { guid: "https://a.example/b/%C3%A9/" }],
]) {
  test(`front matter ${JSON.stringify([config, data])}`, (t) => {
    t.like(imported(t, config, { "a.md": data }).pages[0].source.frontMatter, expected);
  });
}

test("the config folder adds to the root's file, and production wins", (t) => {
  const { options, languageRoots, menus } = importFolder(
    folderWith(t, {
      "config.toml": 'TITLE = "Root"\nPaginate = 5\n[indexes]\ntopic = "topics"',
      "config/_default/languages.yml": "en: { title: Notes }\ncn: { title: 笔记, languageCode: zh-cn }",
      "config/_default/menu.cn.toml": '[[main]]\nname = "主题"\nurl = "topics"',
      "config/_default/params.json": '{ "Author": { "name": "Jo" } }',
      "config/production/hugo.yaml": "baseURL: https://a.example/",
      "config/development/hugo.yaml": "baseURL: https://b.example/",
    }),
  );
  t.like(options, {
    site: { title: { en: "Notes", "zh-CN": "笔记" }, url: "https://a.example", author: { name: "Jo" } },
    perPage: 5,
    taxonomies: ["topics"],
  });
  t.deepEqual(languageRoots, { en: "/", "zh-CN": "/cn/" });
  t.deepEqual(menus, { "zh-CN": [{ title: "主题", url: "/cn/topics/" }] });
});

test("a config that cannot be read gives its file and line", (t) => {
  const { problems } = t.throws(() =>
    imported(t, {}, {}, { "config/_default/params.toml": "a = 1\nb = \n" }),
  );
  t.deepEqual([path.basename(problems[0].file), problems[0].line], ["params.toml", 2]);
});

for (const [config, pages, words] of [
  [
    { languages: { en: { baseURL: "https://a.example" }, fr: { baseURL: "https://b.example" } } },
    {},
    "one host",
  ],
  [{ module: { imports: [{ mounts: [{ source: "docs", target: "content" }] }] } }, {}, "other modules"],
  [{ staticDir: "../elsewhere" }, {}, "outside the project"],
  [{ ignoreFiles: ["(?P<a>b)"] }, {}, '"ignoreFiles"'],
  [{ frontmatter: { date: [":git"] } }, {}, "Git"],
  [{ outputs: { page: ["HTML", "AMP"] } }, {}, "/amp/"],
  [{}, { "a.adoc": "= A" }, "only Markdown and HTML"],
]) {
  test(`a warning says "${words}"`, (t) => {
    const { problems } = imported(t, config, pages);
    t.deepEqual(
      problems.map(({ severity, message }) => [severity, message.includes(words)]),
      [["warning", true]],
    );
  });
}

test("resources go beside their page, and no link leads out of the project", (t) => {
  const root = folderWith(t, {
    "content/a/index.md": page({ slug: "b" }),
    "content/a/x/Map.png": "",
    "content/c/d.md": "",
    "content/c/e.pdf": "",
    "static/f.css": "",
  });
  fs.symlinkSync(folderWith(t, { "g.txt": "" }), path.join(root, "static/out"), "junction");
  const { pages, files } = importFolder(root);
  t.deepEqual(urlsOf(pages.flatMap(({ files }) => files)), ["/b/x/Map.png"]);
  t.deepEqual(urlsOf(files), ["/c/e.pdf", "/f.css"]);
});

const BLOG = {
  "posts/a.md": { date, tags: ["Go"] },
  "posts/deep/b.md": { date },
  "secret/c.md": { draft: true, tags: ["secret"] },
};
const home = { disableKinds: ["section", "taxonomy", "term"] };

for (const [config, urls] of [
  [{}, ["/categories/index.xml", "/index.xml", "/posts/index.xml", "/tags/go/index.xml", "/tags/index.xml"]],
  [{ disableKinds: ["RSS"] }, []],
  [{ ...home, outputFormats: { RSS: { baseName: "feed", path: "sub" } } }, ["/sub/feed.xml"]],
  [
    {
      ...home,
      outputs: { home: ["html", "json", "mine"] },
      outputFormats: { mine: { mediaType: "application/atom+xml" } },
      mediaTypes: { "application/atom+xml": { suffixes: ["atom"] } },
    },
    ["/index.atom"],
  ],
]) {
  test(`feeds with ${JSON.stringify(config)}`, (t) =>
    t.deepEqual(urlsOf(imported(t, config, BLOG).feeds), urls));
}

test("each pager that Hugo may have written has a redirect to fall back on", (t) => {
  const { redirects } = imported(t, { ...home, pagination: { pagerSize: 1, path: "p" } }, BLOG);
  t.deepEqual(redirects, [
    { url: "/p/1/", to: "/" },
    { url: "/p/2/", to: "/" },
  ]);
});

test("posts are the dated pages of the main sections", (t) => {
  const pages = {
    "a/1.md": { date },
    "a/2.md": { date },
    "a/3.md": {},
    "b/1.md": { date },
    "c.md": { date },
  };
  const postsWith = (config) => urlsOf(imported(t, config, pages).pages.filter(({ isPost }) => isPost));
  t.deepEqual(postsWith({}), ["/a/1/", "/a/2/"]);
  t.deepEqual(postsWith({ params: { mainSections: ["b"] } }), ["/b/1/"]);
});

test("an alias may be relative, and gives way to a page", (t) => {
  const { pages } = imported(t, {}, { "a/b.md": { aliases: ["c", "../d.html", "/e.php", "/a/"] } });
  t.deepEqual(pages[0].aliases, ["/a/c/", "/d.html", "/e.php/"]);
});

for (const [body, expected] of [
  ['{{< ref "c.md#x" >}}', "{{< ref `/a/c.pt-br.md#x` >}}"],
  ['{{% relref "/a" %}}', "/pt-br/a/"],
  ['{{< ref path="c" lang="en" >}}', "/a/c/"],
  ['{{< ref "missing" >}}', '{{< ref "missing" >}}'],
  ['`{{< ref "c" >}}`', '`{{< ref "c" >}}`'],
  ["a{{% comment %}}\nb\n{{% /comment %}}c", "a\n\nc"],
  ["{{< a.inline >}}\n{{ now }}{{< /a.inline >}}", "{{< a.inline />}}\n"],
  ["a\n\n    {{% note %}}\n\nb\n\n    {{</* note */>}}", "a\n\n{{% note %}}\n\nb\n\n    {{</* note */>}}"],
  ["{{< twitter_simple 1 >}}", "{{< x 1 >}}"],
]) {
  test(`the body ${JSON.stringify(body)}`, (t) => {
    const { pages } = imported(t, { languages }, { "a/b.pt-br.md": body, "a/c.pt-br.md": {}, "a/c.md": {} });
    t.is(pages.find(({ path }) => path === "a/b.pt-br.md").source.body, expected);
  });
}

for (const [parser, markdown, html] of [
  [{}, "## Q&A, max_size 1.2", 'id="qa-max_size-12"'],
  [{}, "## a\n## a", 'id="a-1"'],
  [{}, "## a -- b", 'id="a--b"'],
  [{}, "## [**A b**](c) ΟΣ", 'id="a-b-οσ"'],
  [{}, "## ???", 'id="heading"'],
  [{}, '## a {.b #c onclick="d"}', '<h2 class="b" id="c">'],
  [{}, "## a {b}", ">a {b}<"],
  [{ autoHeadingIDType: "github-ascii" }, "## Café 日本", 'id="cafe-"'],
  [{ autoHeadingIDType: "blackfriday" }, "## Read/write 1.2!", 'id="read-write-1-2"'],
  [{ attribute: { block: true } }, "- a\n- b\n{.c}", '<ul class="c">'],
  [{ attribute: { block: true } }, "> a\n{title=b}", '<blockquote title="b">'],
  [{}, "a\n{.c}", "{.c}"],
]) {
  test(`Goldmark with ${JSON.stringify(parser)} reads ${JSON.stringify(markdown)}`, (t) => {
    const { options, dialect } = imported(t, { markup: { goldmark: { parser } } });
    const { parse } = createParser(optionsSchema.parse(options).markdown, [], dialect);
    const rendered = parse(markdown, { source: "a.md", word: () => undefined });
    t.true(rendered.includes(html), rendered);
  });
}

test("among several languages, the one at the root has a sitemap in its folder too", (t) => {
  t.deepEqual(
    [{ languages }, {}].map((config) => imported(t, config).languageSitemap),
    ["/en/sitemap.xml", undefined],
  );
});
