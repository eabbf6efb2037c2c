import fs from "node:fs";
import path from "node:path";
import test from "ava";
import importSite from "../../lib/importers/jekyll/index.ts";
import { folderWith } from "../support/folder.ts";
import { page } from "../support/site.ts";

/** Imports a site that has `outside.txt` beside its folder. */
function imported(t, config, files, prepare = () => {}) {
  const all = { ...(config && { "_config.yml": JSON.stringify(config) }), ...files };
  const inSite = Object.entries(all).map(([name, text]) => [`site/${name}`, text]);
  const root = path.join(folderWith(t, { "outside.txt": "Secret", ...Object.fromEntries(inSite) }), "site");
  prepare(root);
  const site = importSite({ root, input: root });
  const content = site.scan({
    output: path.join(root, "dist"),
    statusOf: ({ source: { frontMatter } }) =>
      frontMatter.draft || frontMatter.published === false ? "heldBack" : "listed",
  });
  const pageAt = (name) => content.pages.find((each) => each.path === name);
  return { ...site, ...content, pageAt };
}
const urls = (items) => items.map(({ url }) => url).sort();
const POST = "_posts/2024-03-05-My v1.2.md";

for (const [config, name, fields, url] of [
  [{}, POST, {}, "/2024/03/05/My-v1.2.html"],
  [{}, `Blog/${POST}`, { categories: "a B", category: "c d" }, "/blog/a/b/c d/2024/03/05/My-v1.2.html"],
  [{}, "_posts/deep/24-3-5-你好.markdown", {}, "/2024/03/05/你好.html"],
  [{ permalink: "pretty" }, POST, { slug: "New" }, "/2024/03/05/New/"],
  [{ permalink: "ordinal" }, POST, {}, "/2024/065/My-v1.2.html"],
  [{ permalink: "weekdate" }, POST, {}, "/2024/W10/Tue/My-v1.2.html"],
  [{ permalink: "none" }, POST, {}, "/My-v1.2.html"],
  [{ permalink: "/:short_year_:i_month/:long_month/:slug" }, POST, {}, "/24_3/March/my-v1-2.html"],
  [{ permalink: ":slugified_categories/:name/" }, POST, { categories: ["A b"] }, "/a-b/2024-03-05-my-v1-2/"],
  [{ permalink: "/:day/:hour/" }, POST, { date: "2024-03-05 23:30 -0500" }, "/06/04/"],
  [{ permalink: "/:day/:hour/", timezone: "Asia/Tokyo" }, POST, { date: "2024-03-05 23:30:00" }, "/05/23/"],
  [{}, "docs/About.md", {}, "/docs/About.html"],
  [{ permalink: "/:title/" }, "about.html", {}, "/about/"],
  [{}, "docs/index.md", {}, "/docs/"],
  [{}, "a.md", { permalink: "b" }, "/b.html"],
  [{ collections: { notes: { output: true } } }, "_notes/x/A.md", {}, "/notes/x/A.html"],
  [
    { collections_dir: "c", collections: { n: { output: true, permalink: "/:title/" } } },
    "c/_n/A b.md",
    {},
    "/A-b/",
  ],
  [{ source: "src" }, "src/a.md", {}, "/a.html"],
  [
    {
      defaults: [
        { scope: { path: "*/b" }, values: { permalink: "/near/" } },
        { scope: { path: "", type: "pages" }, values: { permalink: "/far/" } },
        { scope: { path: "a/b/c", type: "posts" }, values: { permalink: "/other/" } },
      ],
    },
    "a/b/c.md",
    {},
    "/near/",
  ],
]) {
  test(`${name} is at ${url}`, (t) => {
    t.is(imported(t, config, { [name]: page(fields) }).pageAt(name).url, url);
  });
}

test("a time with seconds and no quotes is in UTC", (t) => {
  const site = imported(t, { timezone: "Asia/Tokyo" }, { [POST]: "---\ndate: 2024-03-05 23:30:00\n---\n" });
  t.like(site.pageAt(POST), {
    url: "/2024/03/06/My-v1.2.html",
    source: { frontMatter: { date: "2024-03-06T08:30:00.000+09:00" } },
  });
});

test("only what Jekyll reads is a page or a file", (t) => {
  const skipped = [
    "_a.md",
    ".b.md",
    "#c.md",
    "d.md~",
    "_x/e.md",
    "TODO.md",
    "deep/f.bak.md",
    "vendor/bundle/g.md",
    "_posts/h.md",
    "_posts/_2024-01-01-i.md",
    "_notes/j.md",
    "dist/k.md",
    "_site/l.md",
    "style.scss",
  ];
  const site = imported(
    t,
    { exclude: ["TODO.md", "*.bak.md"], include: ["_pages", ".well-known"], collections: ["notes"] },
    {
      ...Object.fromEntries([...skipped, "_pages/a.md"].map((name) => [name, page({})])),
      ...Object.fromEntries(
        [
          "README.md",
          ".well-known/a",
          ".env",
          "Gemfile",
          "package.json",
          "eleventy.config.js",
          "_notes/a.png",
        ].map((name) => [name, "x"]),
      ),
    },
    (root) => fs.symlinkSync(path.join(root, "../outside.txt"), path.join(root, "link.txt")),
  );
  t.deepEqual(
    [urls(site.pages), urls(site.files), site.texts],
    [["/_pages/a.html"], ["/.well-known/a", "/README.md"], []],
  );
});

test("on GitHub Pages, Markdown needs no front matter", (t) => {
  const files = {
    Gemfile: 'gem "github-pages"',
    CNAME: "a.example\n",
    "README.md": "a",
    "b.md": "b",
    "LICENSE.md": "c",
  };
  const site = imported(t, undefined, files);
  t.deepEqual([urls(site.pages), site.options.site.url], [["/", "/b.html"], "https://a.example"]);
});

test("of two pages with one URL, the later is kept, with a warning", (t) => {
  const site = imported(t, {}, { "a.md": page({ permalink: "/b.html" }), "b.md": page({}) });
  t.deepEqual(
    site.pages.map((each) => each.path),
    ["b.md"],
  );
  t.regex(site.problems[0].message, /b\.md has the URL \/b\.html too/);
});

test("the config gives the options, in TOML too", (t) => {
  const toml =
    'title = "T"\nurl = "https://a.example"\nbaseurl = "/b/"\nlang = "ja"\npaginate = 3\nheader_pages = ["a.md", "b.md"]';
  const site = imported(t, undefined, {
    "_config.toml": toml,
    "a.md": page({ title: "A" }),
    "b.md": page({ title: "B", published: false }),
  });
  t.like(site.options, { perPage: 3, site: { title: "T", url: "https://a.example/b", language: "ja" } });
  t.deepEqual(site.options.site.menu, [{ title: "A", url: "/a.html" }]);
});

test("a setting that is not followed gets a warning", (t) => {
  const { problems } = imported(
    t,
    { baseurl: "/b", limit_posts: 1, languages: ["en"], plugins: ["jekyll-polyglot"] },
    {},
  );
  t.deepEqual(
    problems.map(({ message }) => /"(\w+)"/.exec(message)[1]),
    ["baseurl", "languages", "limit_posts"],
  );
});

for (const [config, list, url] of [
  [{ paginate: 2 }, "/", "/page2/"],
  [{ paginate: 2 }, "/tags/a/", "/tags/a/page/2/"],
  [{ paginate: 2, paginate_path: "/blog/p:num/" }, "/blog/", "/blog/p2/"],
  [{ pagination: { enabled: true, permalink: "/older/:num/" } }, "/news/", "/news/older/2/"],
]) {
  test(`the second page of ${list} is ${url}`, (t) => {
    t.is(imported(t, config, { "blog/index.html": page({}) }).pagerUrl(list, 2), url);
  });
}

test("jekyll-archives' pages keep their URLs", (t) => {
  const archives = { enabled: ["tags", "categories", "month"], permalinks: { category: "/c/:name.html" } };
  const site = imported(
    t,
    { "jekyll-archives": archives },
    { [POST]: page({ tags: ["Node.js"], category: "Été" }) },
  );
  t.deepEqual([site.options.pages, site.termSlug("tags", "Node.js")], [{ tags: "/tag/" }, "node-js"]);
  t.deepEqual(urls(site.lists), ["/2024/03/", "/c/été.html", "/tag/node-js/"]);
});

test("Almanac's pages stand in for the old theme's", (t) => {
  const loop = (list) => `{% for post in ${list} %}<li>{{ post.title }}</li>{% endfor %}`;
  const site = imported(
    t,
    {},
    {
      [POST]: page({ tags: "a" }),
      "index.html": page({}, loop("site.posts")),
      "archive.html": page({}, loop("site.posts")),
      "topics.md": page({ layout: "tags" }, ""),
      "blog/index.html": page({}, loop("paginator.posts")),
      "tag/a.md": page({ layout: "tag_page", tag: "a" }, ""),
    },
  );
  t.deepEqual(
    site.redirects.map(({ url, to }) => `${url} ${to}`),
    ["/archive.html /archives/", "/ /", "/topics.html /tags/"],
  );
  t.deepEqual(
    site.lists.map(({ url, paths }) => [url, paths]),
    [
      ["/blog/", [POST]],
      ["/tag/a.html", [POST]],
    ],
  );
  t.is(site.pageAt("index.html"), undefined);
});

test("jekyll-feed's feeds keep their URLs and ids", (t) => {
  const feed = { path: "atom.xml", categories: ["c"], tags: true, collections: ["notes"] };
  const config = {
    url: "https://a.example",
    theme: "minima",
    feed,
    collections: { notes: { output: true } },
  };
  const site = imported(t, config, { [POST]: page({ category: "c", tags: ["t", "c++"], guid: "old" }) });
  t.deepEqual(urls(site.feeds), ["/atom.xml", "/feed/by_tag/t.xml", "/feed/c.xml", "/feed/notes.xml"]);
  t.is(site.pageAt(POST).source.frontMatter.guid, "https://a.example/c/2024/03/05/My%20v1.2");
});

for (const [format, start, item, id] of [
  ["RSS", "<rss >", "<item><guid>{{ site.url }}{{ p.url }}</guid>", "https://a.example/My-v1.2.html"],
  ["RSS", "<rss >", "<item><link>{{ p.url }}?a&amp;b</link>", "/My-v1.2.html?a&b"],
  [
    "Atom",
    "<feed><id>x</id>",
    '<entry>{% assign y = p.date | date: "%Y" %}<id>tag:a,{{ y }}</id>',
    "tag:a,2024",
  ],
  ["JSON", '{"version": "https://jsonfeed.org/version/1", "items": [', '{"id": "{{ p.slug }}"}', "My v1.2"],
]) {
  test(`a template of ${format} gives the id ${id}`, (t) => {
    const template = `${start}{% for p in site.tags.a limit: 0 %}${item}{% endfor %}`;
    const files = { [POST]: page({ tags: "a" }), "_posts/2024-01-01-b.md": "", "my.xml": page({}, template) };
    const { feeds } = imported(t, { url: "https://a.example", permalink: "none" }, files);
    t.like(feeds, [{ url: "/my.xml", format, ids: new Map([[POST, id]]) }]);
  });
}

test("Chirpy's pictures are found in the page's folder of media", (t) => {
  const post = page({ media_subpath: "/m", image: { path: "c.png" } }, "![](a.png) `![](b.png)`");
  const { source } = imported(t, { theme: "jekyll-theme-chirpy" }, { [POST]: post }).pageAt(POST);
  t.deepEqual([source.body, source.frontMatter.image.src], ["![](/m/a.png) `![](b.png)`\n", "/m/c.png"]);
});

function rendered(t, body, fields = {}) {
  const site = imported(
    t,
    { baseurl: "/b", url: "https://a.example", timezone: "America/New_York" },
    {
      "a.md": page({ title: "A", ...fields }, body),
      "part.txt": "Part",
      "secret.md": page({ published: false }, "Secret"),
      "_drafts/secret.md": page({ tags: "secret" }, "Secret"),
      "_posts/2024-03-05-one.md": page({ tags: "x y" }, "*First*\n\nSecond"),
      "_data/my team/all.csv": 'name,note\nAda,"a, ""b"""\n',
      "_includes/note.html": "<b>{{ include.text }}</b>",
      "_includes/loop.html": "{% include loop.html %}",
    },
  );
  return { body: site.pageAt("a.md").source.body.trimEnd(), problems: site.problems };
}

for (const [liquid, expected, fields] of [
  ["{{ page.title }} {{ site.data.my_team.all[0].note }}", 'A a, "b"'],
  ["{% include note.html text=page.title %}{% include {{ 'note' }}.html text='a b' %}", "<b>A</b><b>a b</b>"],
  ["{% include_relative part.txt %}", "Part"],
  [
    "<div>\n\n{% highlight c %}\na<b\n{% endhighlight %}\n</div>",
    '<div>\n\n<pre><code class="language-c">a&lt;b\n</code></pre>\n</div>',
  ],
  [
    "<div markdown='1'>\n{% highlight c %}\na\n{% endhighlight %}\n</div>",
    "<div markdown='1'>\n```c\na\n```\n</div>",
  ],
  [
    "{% highlight c %}\n<div>\n{% endhighlight %}\n{% highlight c %}\n</div>\n{% endhighlight %}",
    "```c\n<div>\n```\n```c\n</div>\n```",
  ],
  ["Text\n\n    {% include /card.html %}", "Text\n\n{{< card >}}"],
  ["{% gist a/1 b.rb %}", '<script src="https://gist.github.com/a/1.js?file=b.rb"></script>'],
  [
    "{% for post in site.posts %}{% include archive-single.html %}{% endfor %}",
    '\n<p><a href="/2024/03/05/one.html">One</a></p>',
  ],
  ["{% if {{ page.title }} == 'A' %}Yes{% endif %}", "Yes"],
  ["{% comment %}\n{% if %}\n{% endcomment %}\nText", "\n\n\nText"],
  ["{{ '2024-03-05' | date: '%d %H' }} {{ site.posts[0].date }}", "05 00 2024-03-05 00:00:00 -0500"],
  [
    "{{ site.baseurl }}/{% post_url 2024-03-05-one %} {% link part.txt %}",
    "/b/2024/03/05/one.html /b/part.txt",
  ],
  [
    "{% raw %}{{ site.baseurl }}{% link a %} {{< b >}}{% endraw %}",
    "{{ site.baseurl }}{% link a %} {{</* b */>}}",
  ],
  ["{% highlight ruby linenos %}\n{{ 1 }}\n{% endhighlight %}", "```ruby linenos\n1\n```"],
  ["{{ site.posts[0].excerpt }}", "<p><em>First</em></p>"],
  ["{{ '## A b' | markdownify }}", '<h2 id="a-b">A b</h2>'],
  [
    "{{ site.posts.size }} {{ site.pages | map: 'name' }} {% for t in site.tags %}{{ t[0] }}{% endfor %}",
    "1 a.md xy",
  ],
  [
    '{% note big %}Text{% endnote %} {{< own a="b" >}}',
    '{{< note big >}}Text{{< /note >}} {{< own a="b" >}}',
  ],
  [
    "{% include embed/youtube.html id='x' %}{% include gallery id='g' %}",
    '{{< youtube id="x" >}}{{< gallery id="g" >}}',
  ],
  ["{{ page.title }}", "{{ page.title }}", { render_with_liquid: false }],
]) {
  test(`Liquid: ${JSON.stringify(liquid)}`, (t) => {
    t.deepEqual(rendered(t, liquid, fields), { body: expected, problems: [] });
  });
}

for (const fault of [
  "{% if page.title %}",
  "{% endif %}",
  "{{ unclosed",
  "{{ it's }}",
  "{% raw %}",
  "{% include ../../outside.txt %}",
  "{% include_relative ../outside.txt %}",
  "{% include_relative secret.md %}",
]) {
  test(`${fault} is reported with its line, and no text is lost`, (t) => {
    const { body, problems } = rendered(t, `{{ page.title }}\n${fault} after`);
    t.is(body, `A\n${fault} after`);
    t.deepEqual(
      problems.map(({ file, line }) => [path.basename(file), line]),
      [["a.md", 5]],
    );
  });
}

test("an include that never ends is reported in its own file", (t) => {
  t.regex(rendered(t, "{% include loop.html %}").problems[0].file, /_includes\/loop\.html$/);
});

test("an unknown filter is reported, and passes its value on", (t) => {
  const { body, problems } = rendered(t, "{{ 'a|b' | nothing | upcase }}");
  t.deepEqual([body, problems.map(({ message }) => /"(\w+)"/.exec(message)[1])], ["A|B", ["nothing"]]);
});

test("a page's own settings for jekyll-paginate-v2 replace those of the config", (t) => {
  const { paginations } = imported(
    t,
    { pagination: { enabled: true, per_page: 3 } },
    { "blog/index.html": page({ pagination: { enabled: true, permalink: "/p/:num/" } }, "") },
  );
  const { perPage, pagerUrl } = paginations.get("/blog/");
  t.deepEqual([perPage, pagerUrl("/blog/", 2)], [3, "/blog/p/2/"]);
});
