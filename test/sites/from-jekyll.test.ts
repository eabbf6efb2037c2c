import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const site = sharedBuild(
  test,
  {
    "_config.yml": [
      "url: https://example.com",
      "baseurl: /b",
      "email: a@example.com",
      "exclude: [TODO.md]",
      "plugins: [jekyll-feed]",
      "collections: { tabs: { output: true, permalink: /:title/ } }",
    ].join("\n"),
    "_data/facts.yml": "count: 7",
    "_includes/entry.html": "<li>{{ post.url | relative_url }}</li>",
    "_includes/note.html": "<b>{{ include.text }}</b>",
    "_layouts/entry.html": "<main>{{ content }}</main>",
    "_posts/2024-03-05-My-First-Post.md": page(
      { title: "A", layout: "entry" },
      '{{ page.title }}, {{ site.data.facts.count }}, {{ site.email | size }}. {% include note.html text="Hello" %} [Out]({% post_url 2024-03-06-v1.2-out %}) [In]({{ "/contact" | relative_url }}) {% aside %}Inner{% endaside %}',
    ),
    "_posts/2024-03-06-v1.2-out.md": page(
      { title: "B" },
      [
        "> Mind the gap.\n{: .prompt-tip }",
        '<div markdown="1">\n**Bold**\n</div>',
        "| a | b |\n| c | d |",
        "## A long heading\n{: #mine}",
        "<br>\nSee [this](#mine). 50%% off",
      ].join("\n\n"),
    ),
    "_posts/2024-03-07-c.md": page({ title: "C", categories: "jekyll update" }),
    "_posts/2024-03-01-quiet.md": page({ title: "Q", hidden: true }, "For subscribers."),
    "_posts/2024-03-02-off.md": page({ title: "U", hidden: true, unlisted: true }),
    "_posts/2999-01-01-ahead.md": page({ title: "Hidden" }),
    "_posts/_2024-03-06-off.md": page({ title: "Hidden" }),
    "_posts/template.md": page({ title: "Hidden" }),
    "_drafts/idea.md": page({ title: "Hidden" }),
    "_private/plan.md": page({ title: "Hidden" }),
    "_scratch.md": page({ title: "Hidden" }),
    "TODO.md": "Hidden",
    "_tabs/about.md": page({ title: "About" }, "{% for post in site.posts %}{{ post.title }}{% endfor %}"),
    "_tabs/later.md": page({ title: "Hidden", date: "2999-01-01" }),
    "contact.md": page({ title: "Contact" }),
    "snippet.md": page({ layout: null }, "{% highlight ruby %}\nputs 1\n{% endhighlight %}"),
    "index.html": page(
      { layout: "default" },
      "{% for post in site.posts %}{% include entry.html %}{% endfor %}",
    ),
    "titles.json": page({}, '{{ site.posts | map: "title" | jsonify }}'),
    "plain.html": "<p>{{ as it is }}</p>",
  },
  { options: { from: "jekyll", pages: { search: false } } },
);

test("pages have the URLs that Jekyll gives", (t) => {
  const urls = [
    "/2024/03/05/My-First-Post.html",
    "/2024/03/06/v1.2-out.html",
    "/jekyll/update/2024/03/07/c.html",
    "/about/",
    "/contact.html",
    "/",
  ];
  t.deepEqual(
    urls.filter((url) => !site.has(url)),
    [],
  );
});

test("what Jekyll skips is in no file, not even through Liquid", (t) => {
  t.deepEqual(
    Object.entries(site.files())
      .filter(([name, text]) => !name.startsWith("almanac") && /\bHidden\b/.test(text))
      .map(([name]) => name),
    [],
  );
  t.regex(site.read("/about/"), /<p>CBAUQ<\/p>/);
});

test("Liquid runs, and an include is not taken for the layout", (t) => {
  t.regex(
    site.read("/2024/03/05/My-First-Post.html"),
    /<h1>A<\/h1>.*A, 7, 13\. <b>Hello<\/b> <a href="\/b\/2024\/03\/06\/v1\.2-out\.html">Out<\/a> <a href="\/b\/contact(?:\.html)?">In<\/a> Inner/s,
  );
});

test("a page with no layout builds", (t) => {
  t.regex(site.read("/snippet.html"), /<pre.*puts/s);
});

test("kramdown's forms are read", (t) => {
  t.regex(
    site.read("/2024/03/06/v1.2-out.html"),
    /<blockquote class="prompt-tip">.*<strong>Bold<.*<td>d<.*<h2 id="mine".*href="#mine">this<\/a>\. 50%% off/s,
  );
});

test("other files are rendered if they have front matter, and copied if not", (t) => {
  t.deepEqual(
    [site.read("/titles.json"), site.read("/plain.html")],
    ['["C","B","A","U","Q"]\n', "<p>{{ as it is }}</p>"],
  );
});

test("the feed is Atom, with the old ids", (t) => {
  t.regex(site.read("/feed.xml"), /<feed.*<id>https:\/\/example\.com\/b\/2024\/03\/06\/v1\.2-out<\/id>/s);
});

test("only a plugin's tag gets a warning, which names the file to write", (t) => {
  t.regex(site.log, /found 1 warning:\n.*Post\.md:5: .*_theme\/shortcodes\/aside\.njk/);
});

test("a hidden post is off the home page, and stays in the feed", (t) => {
  t.notRegex(site.read("/"), /quiet/);
  t.regex(
    site.read("/feed.xml"),
    /<id>https:\/\/example\.com\/b\/2024\/03\/01\/quiet<\/id>.*For subscribers/s,
  );
  t.notRegex(site.read("/feed.xml"), /03\/02\/off/);
});
