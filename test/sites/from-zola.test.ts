import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";

const page = (frontMatter, body = "Some words.") => `+++\n${frontMatter}\n+++\n${body}\n`;
const TAGS = 'taxonomies.tags = ["Café", "Posts"]';

const site = sharedBuild(
  test,
  {
    "config.toml": `base_url = "https://example.com"
      generate_feeds = true
      feed_filenames = ["rss.xml", "atom.xml"]
      taxonomies = [{ name = "tags", feed = true, paginate_by = 1 }]`,
    "templates/index.html": "{% extends 'base.html' %}",
    "static/logo.svg": "<svg/>",
    "_theme/shortcodes/note.njk": '<aside class="{{ params.kind }}">{{ inner }}</aside>',
    "content/_index.md": page('title = "Home"', "Welcome."),
    "content/first.md": page(
      'title = "First"\npath = "2024/03/05/first"\naliases = ["old/first.html", "short"]',
    ),
    "content/blog/_index.md": page(
      'sort_by = "date"\npaginate_by = 1\npaginate_path = "p"\ngenerate_feeds = true',
    ),
    "content/blog/2024-01-01-one/index.md": page(
      `title = "One"\n${TAGS}`,
      '# One\n\nOpening.\n\n<!-- more -->\n\n## One\n\n{% note(kind="tip") %}\n**B**\n{% end %}\n\n{{ lost() }} [[bin]]',
    ),
    "content/blog/2024-01-01-one/data.csv": "a,b",
    "content/blog/two.md": page(
      `title = "Two"\ndate = 2999-01-01T23:30:00-08:00\n${TAGS}`,
      "[a](@/blog/2024-01-01-one/index.md#one-1)\n\n```js,linenos,hl_lines=2,hide_lines=1,name=a.js\nHidden\nb\n```",
    ),
    "content/go/_index.md": page('redirect_to = "blog"'),
    "content/wip/_index.md": page('title = "Hidden"\ndraft = true\ngenerate_feeds = true'),
    "content/wip/a/index.md": page('title = "Hidden"\ndate = 2024-01-01\ntaxonomies.tags = ["Hidden"]'),
    "content/undated.md": page('draft = true\ntaxonomies.tags = ["Hidden too"]'),
    "content/wip/a/hidden.csv": "Hidden",
  },
  { options: { from: "zola", pages: { search: false } }, args: ["--input=content"] },
);

test("aliases start from the root, with or without a slash", (t) => {
  for (const url of ["/old/first.html", "/short/"])
    t.regex(site.read(url), /url=[^"]*\/2024\/03\/05\/first\//);
});

test("sections and terms keep their pagers", (t) => {
  for (const url of ["/blog/p/2/", "/tags/cafe/page/2/", "/tags/posts/page/2/"])
    t.regex(site.read(url), /Opening\./);
  for (const url of ["/blog/p/1/", "/go/"]) t.regex(site.read(url), /url=[^"]*\/blog\/"/);
  t.regex(site.read("/"), /Welcome\..*First/s);
});

test("feeds keep their URLs and ids", (t) => {
  for (const folder of ["/", "/blog/", "/tags/cafe/"]) {
    t.regex(site.read(`${folder}rss.xml`), /<guid[^>]*>https:\/\/example\.com\/blog\/one\/</);
    t.regex(site.read(`${folder}atom.xml`), /<id>https:\/\/example\.com\/blog\/two\/</);
  }
});

test("a heading that repeats the title leaves its id", (t) => {
  const html = site.read("/blog/one/");
  t.regex(html, /<div id="one"><\/div>.*<h2 id="one-1"/s);
  t.is(html.match(/<h1/g).length, 1);
  t.notRegex(site.read("/blog/p/2/"), /id="one"/);
  t.regex(site.read("/blog/two/"), /href="\/blog\/one\/#one-1"/);
});

test("shortcodes run, and one with no definition is the only warning", (t) => {
  t.regex(site.read("/blog/one/"), /<aside class="tip"><p><strong>B<\/strong>.*<p>\s*\[\[bin\]\]/s);
  t.regex(site.log, /1 warning:\n.*index\.md:\d+: .*_theme\/shortcodes\/lost\.njk/);
});

test("a fence has its name, and a date its own day", (t) => {
  t.regex(site.read("/blog/two/"), /January 1, 2999|1 January 2999|Jan 1, 2999/);
  t.regex(site.read("/blog/two/"), />a\.js</);
});

test("files are copied, and nothing hidden is published", (t) => {
  t.true(site.has("/logo.svg") && site.has("/blog/one/data.csv"));
  t.notRegex(JSON.stringify(site.files()), /Hidden|wip\/|tags\/hidden/);
});
