import fs from "node:fs";
import path from "node:path";
import test from "ava";
import importSite from "../../lib/importers/hexo/index.ts";
import { createParser } from "../../lib/markdown/parser.ts";
import { folderWith } from "../support/folder.ts";

function load(t, files) {
  const root = folderWith(t, files);
  const site = importSite({ root, input: path.join(root, "source") });
  const statusOf = ({ source }) => (source.frontMatter.draft ? "heldBack" : "listed");
  return { ...site, ...site.scan({ statusOf }), root, rescan: () => site.scan({ statusOf }) };
}

const post = (keys = "", body = "") =>
  `---\ntitle: Café & Tea\n${keys.includes("date:") ? "" : "date: 2024-03-05 07:08:09\n"}${keys}\n---\n${body}`;
const packages = (dependencies) => ({ "package.json": JSON.stringify({ dependencies }) });

for (const [config, name, keys, url] of [
  ["", "Linux/My post.md", "slug: other", "/2024/03/05/Linux/My post/"],
  ["permalink: :i_month/:i_day/:hour:minute:second/:name.html", "a/b.md", "", "/3/5/070809/b.html"],
  ["permalink: :post_title/", "a.md", "", "/cafe-tea/"],
  ["permalink: p/:abbrlink.html", "a.md", "abbrlink: 1f2e", "/p/1f2e.html"],
  ["permalink: :lang/:title/\npermalink_defaults: { lang: en }", "a.md", "", "/en/a/"],
  ["permalink: :lang/:title/\nnew_post_name: :lang/:title.md", "ja/a.md", "", "/ja/a/"],
  ["permalink: :category/:title/", "a.md", "", "/uncategorized/a/"],
  [
    "permalink: :category/:title/\ncategory_map: { 日记: diary }",
    "a.md",
    "categories: [日记, C++]",
    "/diary/C/a/",
  ],
  ["permalink: :category/:title/\nfilename_case: 1", "A.md", "categories: [[X], [Y, Z]]", "/y/z/A/"],
  ["new_post_name: :year-:month-:day-:title.md", "2020-01-02-a.md", "date:", "/2020/01/02/a/"],
  ["new_post_name: :year-:month-:day-:title.md", "a b_c.md", "", "/2024/03/05/a-b-c/"],
  ["", "a.md", "permalink: x/y.html", "/x/y.html"],
  ["", "a.md", "date: 2024-03-05T01:00:00+08:00", "/2024/03/04/a/"],
  ["", "a.md", "date: 2024-03-05 01:00:00 +0800", "/2024/03/05/a/"],
  ["timezone: America/Los_Angeles", "a.md", "date: 2024-03-05 01:00:00 -0500", "/2024/03/04/a/"],
  ["", "a.md", "date: 2023-02-30", "/2023/03/02/a/"],
  ["", "a.md", "date: 03/04/2019", "/2019/03/04/a/"],
  ["", "a.md", "tags:\n\t- x", "/2024/03/05/a/"],
]) {
  test(`${JSON.stringify([config, name, keys])} is at ${url}`, (t) => {
    t.is(load(t, { "_config.yml": config, [`source/_posts/${name}`]: post(keys) }).pages[0].url, url);
  });
}

test("before Hexo 5, a post's permalink is its slug", (t) => {
  const site = load(t, { ...packages({ hexo: "^3.9.0" }), "source/_posts/a.md": post("permalink: b") });
  t.deepEqual(site.redirects, [{ url: "/b/", to: "/2024/03/05/b/" }]);
});

test("the day that a machine in UTC gives redirects to the post", (t) => {
  const site = load(t, { "_config.yml": "timezone: Asia/Shanghai", "source/_posts/a.md": post() });
  t.deepEqual(site.redirects, [{ url: "/2024/03/04/a/", to: "/2024/03/05/a/" }]);
});

test("a token with no value, and a post with no date, get warnings", (t) => {
  const [page] = load(t, { "_config.yml": "permalink: :abbrlink/", "source/_posts/a.md": "Text" }).pages;
  t.is(page.url, "/a/");
  t.deepEqual(
    page.source.problems.map(({ kind }) => kind),
    ["permalink", "date"],
  );
});

test("files are pages, copies or left out, as in Hexo", (t) => {
  const names =
    "a.md b/index.md _c.md .d/e.txt .well-known/f.txt g.md~ raw/h.md no/i.md j.html k.styl old/l.md CNAME";
  const site = load(t, {
    "_config.yml": "include: [.well-known/*]\nexclude: no/**\nskip_render: raw/**\nignore: ['**/old']",
    ...Object.fromEntries(names.split(" ").map((name) => [`source/${name}`, "Text"])),
    "source/_posts/_off.md": post(),
    "source/_posts/broken.md": "---\ntitle: a: b\n---\n",
    "source/m.html": "---\nlayout: false\n---\n<p>Bare</p>",
    "source/n.html": "---\nlayout: false\ndraft: true\n---\n",
    "source/o.md": "---\npermalink: p\n---\n",
  });
  t.deepEqual(
    site.pages.map(({ url }) => url),
    ["/a.html", "/b/", "/p.html"],
  );
  t.deepEqual(
    site.files.map(({ url }) => url),
    ["/.well-known/f.txt", "/CNAME", "/raw/h.md", "/j.html"],
  );
  t.deepEqual(site.texts, [{ url: "/m.html", text: "<p>Bare</p>" }]);
  t.deepEqual(
    site.problems.map(({ file, severity }) => `${path.basename(file)} ${severity}`),
    ["k.styl warning", "broken.md warning"],
  );
});

for (const [config, keys, expected] of [
  ["", "hide: true", { unlisted: true }],
  ["hide_posts: { filter: quiet }", "quiet: true", { unlisted: true }],
  [
    "hide_posts: { filter: hide, public_generators: [tag, category, archive, feed] }",
    "hide: true",
    { unlisted: undefined },
  ],
  ["encrypt: { tags: [{ name: diary, password: x }] }", "tags: diary", { private: true }],
  ["encrypt: { tags: [{ name: diary, password: x }] }", "tags: food", { private: undefined }],
  ["", "tags: a, b\ncategory: [A, B]", { tags: ["a, b"], categories: ["A", "A › B"] }],
  ["url: https://a.org/b/", "guid: 7", { guid: "https://a.org/b/2024/03/05/%E8%8C%B6/" }],
  [
    "url: https://a.org\npermalink: :year.html\npretty_urls: { trailing_html: false }",
    "",
    { guid: "https://a.org/2024" },
  ],
]) {
  test(`the front matter of ${JSON.stringify([config, keys])}`, (t) => {
    t.like(
      load(t, { "_config.yml": config, "source/_posts/茶.md": post(keys) }).pages[0].source.frontMatter,
      expected,
    );
  });
}

for (const [feed, expected] of [
  ["{}", ["Atom /atom.xml"]],
  ["{ type: rss2, path: feed }", ["RSS /feed.xml"]],
  ["{ type: [atom, rss2] }", ["Atom /atom.xml", "RSS /rss2.xml"]],
  ["{ enable: false }", []],
]) {
  test(`feed: ${feed}`, (t) => {
    const { feeds } = load(t, { "_config.yml": `feed: ${feed}` });
    t.deepEqual(
      feeds.map(({ format, url }) => `${format} ${url}`),
      expected,
    );
  });
}

test("the menu comes from the layers of the theme's config", (t) => {
  const { options } = load(t, {
    "_config.json":
      '{ "theme": "t", "language": ["zh-CN", "en"], "theme_config": { "menu": { "old": null } } }',
    "themes/t/_config.yml": "menu:\n  home: / || fa fa-home\n  old: /old/",
    "_config.t.yml": "menu:\n  More||fas fa-list:\n    音乐: music/ || fas fa-music",
  });
  t.is(options.site.language, "zh-CN");
  t.deepEqual(options.site.menu, [
    { title: "Home", url: "/" },
    { title: "音乐", url: "/music/" },
  ]);
});

test("a setting that is not followed has its line", (t) => {
  const { problems } = load(t, { "_config.yml": "title: A\nalias:\n  a/: https://example.org/" });
  t.like(problems, [{ severity: "warning", line: 2 }]);
});

test("pages outside the input folder give the option to use", (t) => {
  const { problems } = t.throws(() => load(t, { "_config.yml": "source_dir: docs" }));
  t.regex(problems[0].message, /--input=docs/);
});

const targets = {
  "_config.yml": "permalink: :title.html\npost_asset_folder: true",
  "source/_posts/other.md": post(),
  "source/_drafts/plan.md": post(),
  "source/downloads/code/a.js": "one\ntwo\nthree\n",
  "secret.js": "secret",
};
const bodyOf = ({ pages }) => pages.find((page) => page.path === "_posts/a.md").source;

for (const [written, expected] of [
  [
    "{% blockquote Ann, Book %}\n  Hi\n{% endblockquote %}",
    ">\n> Hi\n> <footer><strong>Ann</strong> <cite>Book</cite></footer>",
  ],
  ["{% pullquote right %}\nHi\n{% endpullquote %}", ">\n> Hi\n>"],
  ["{% code lang:js %}\n{% a %}\n{% endcode %}", "```js\n{% a %}\n```"],
  ["{% include_code from:2 to:2 a.js %}", '```js title="a.js"\ntwo\n```'],
  ["{% include_code ../../../secret.js %}", ""],
  ["{% post_link other %}", '<a href="/other.html">Café &amp; Tea</a>'],
  ["{% post_link other#x 'a *b*' %}", '<a href="/other.html#x">a &#42;b&#42;</a>'],
  ["{% post_link plan %}", "plan"],
  ["[a]({% post_path 'Café & Tea' %})", "[a](/other.html)"],
  [
    "{% asset_img 'x y.png' A map %}",
    '<picture><img src="/a/x%20y.png" title="A map" alt="A map"></picture>',
  ],
  [
    `{% img left /x.png 10 '"T" "A"' %}`,
    '<picture><img src="/x.png" class="left" width="10" title="T" alt="A"></picture>',
  ],
  ["{% asset_link x.pdf %}", '<a href="/a/x.pdf">x.pdf</a>'],
  ["{% link Our site https://a.org true %}", '<a href="https://a.org">Our site</a>'],
  ["{% url_for Blog blog/ %}", '<a href="/blog/">Blog</a>'],
  ["{% gist 12 a.js %}", '<script src="https://gist.github.com/12.js?file=a.js"></script>'],
  [
    "{% iframe /x 5 %}",
    '<iframe src="/x" width="5" height="300" loading="lazy" allowfullscreen="true"></iframe>',
  ],
  ["{% youtube abc %}", '{{< youtube "abc" >}}'],
  ["{% note info %}\nHi\n{% endnote %}", '{{< note "info" >}}\nHi\n{{< /note >}}'],
  ["{% raw %}{% a %}{% endraw %} `{% raw %}{{ b }}{% endraw %}` `{% c %}`", "{% a %} `{{ b }}` `{% c %}`"],
  ["{{ title }}{# secret #} {{ unknown }}", "Café &amp; Tea {{ unknown }}"],
  ["{% encrypt x %}secret{% endencrypt %}", ""],
  ["``` js My file https://a.org link\nx\n```", '```js title="My file"\nx\n```'],
  ["- a\n  ```\nx\n```", "- a\n  ```\n  x\n  ```"],
  ["a\n\n    ```\n    x\n    ```", "a\n\n```\nx\n```"],
]) {
  test(`the body ${JSON.stringify(written)}`, (t) => {
    t.is(bodyOf(load(t, { ...targets, "source/_posts/a.md": post("", written) })).body, expected);
  });
}

test("include_code follows no symbolic link out of the project", (t) => {
  const site = load(t, { ...targets, "source/_posts/a.md": post("", "\n{% include_code b.js %}") });
  const outside = load(t, { "secret.js": "secret" }).root;
  fs.symlinkSync(path.join(outside, "secret.js"), path.join(site.root, "source/downloads/code/b.js"));
  t.like(bodyOf(site.rescan()), { body: "\n", problems: [{ kind: "tag", line: 7 }] });
});

test("disableNunjucks leaves tags as text", (t) => {
  const site = load(t, { "source/_posts/a.md": post("disableNunjucks: true", "{% a %}") });
  t.like(site.pages[0], { source: { body: "{% a %}" }, tagSyntaxes: [] });
});

for (const [files, headings, ids] of [
  [{}, ["Version 1.2", "Q&A", "max_size", "Read/write", "Café"], "Version-1-2 Q-A max-size Read-write Cafe"],
  [{}, ["What's new...", "`List<T>`", "一、概述", "A", "A", "A"], "What’s-new… List 一、概述 A A-1 A-2"],
  [{ "_config.yml": "marked: { modifyAnchors: 1, smartypants: false }" }, ["It's Øk"], "it-s-ok"],
  [packages({ "hexo-renderer-markdown-it": "^7.0.0" }), ["A", "A"], "A A-2"],
  [packages({ "hexo-renderer-marked": "^5.0.0" }), ["Q&A", "I/O", "B"], "Q-amp-A Q-A I-x2F-O I-O B"],
]) {
  test(`heading ids ${ids}`, (t) => {
    const { options, dialect } = load(t, files);
    const markdown = headings.map((heading) => `## ${heading}\n`).join("");
    const html = createParser(options.markdown, [], dialect).parse(markdown, {
      source: "a.md",
      word: () => "",
    });
    t.is(Array.from(html.matchAll(/ id="([^"]+)"/g), ([, id]) => id).join(" "), ids);
  });
}

for (const [order, lines] of [
  ["-date", []],
  ["{ top: -1, date: -1 }", []],
  ["date", [4]],
  ["-updated", [4]],
]) {
  test(`order_by: ${order} gets ${lines.length} warnings`, (t) => {
    const config = `index_generator:\n  order_by: -date\ntag_generator:\n  order_by: ${order}`;
    t.deepEqual(
      load(t, { "_config.yml": config }).problems.map(({ line }) => line),
      lines,
    );
  });
}
