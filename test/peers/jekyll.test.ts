import { spawnSync } from "node:child_process";
import path from "node:path";
import test from "ava";
import { htmlToText } from "../../lib/html/text.ts";
import { createSite, page, readTree } from "../support/site.ts";

// Builds one site with the real Jekyll and with Almanac.

const JEKYLL = process.env.JEKYLL ?? "jekyll";

const LIQUID = [
  "{{ page.title }} {{ page.url }} {{ site.data.team[1].name }} {{ site.data.facts.count | divided_by: 2 }}",
  "{% for post in site.posts %}{{ post.url }} {{ post.id }} {{ post.title }} {{ post.date | date_to_xmlschema }} {% endfor %}",
  "{% assign tags = site.tags | sort %}{% for tag in tags %}{{ tag[0] }}={{ tag[1].size }} {% endfor %}",
  '{{ site.notes | map: "title" | array_to_sentence_string }} {{ site.categories.news.first.date | date_to_string }}',
  '{{ site.posts | where: "tags", "ruby" | size }} {{ site.posts | where_exp: "p", "p.title != page.title" | size }}',
  '{% assign years = site.posts | group_by_exp: "p", "p.date | date: \'%Y\'" %}{{ years | map: "name" | join: "+" }}',
  '{{ "a b.png" | relative_url }} {{ "/é/" | absolute_url }} {{ "C++ & Co" | slugify }} {{ "a b" | cgi_escape }}',
  '{% include note.html text="Hello" who=page.title %} {% link _notes/b.md %} {% post_url 2023-12-31-Late %}',
  "{{ site.posts.last.excerpt | strip_html }} {{ site.posts.last.next.title }} {{ site.posts.last.date }}",
  "{% raw %}{{ kept }}{% endraw %} {% comment %}gone{% endcomment %} {{ nothing | default: 5 | plus: 1 }}",
];

const FILES = {
  "_config.yml": JSON.stringify({
    url: "https://example.com",
    baseurl: "/site",
    timezone: "Asia/Tokyo",
    permalink: "/:categories/:year/:month/:day/:title/",
    paginate: 2,
    paginate_path: "/older/:num/",
    exclude: ["TODO.md", "eleventy.config.js", "package.json"],
    plugins: ["jekyll-feed", "jekyll-redirect-from", "jekyll-paginate", "jekyll-archives"],
    feed: { categories: ["news"], tags: true },
    "jekyll-archives": { enabled: "all", layout: "default" },
    collections: { notes: { output: true, sort_by: "rank" } },
    defaults: [{ scope: { path: "" }, values: { layout: "default" } }],
  }),
  "_layouts/default.html": "<main>{{ content }}</main>",
  "_includes/note.html": "{{ include.text }}, {{ include.who }}",
  "_data/facts.json": '{ "count": 7 }',
  "_data/team.csv": 'name,role\nAda,a\n"Lin, Bo",b\n',
  "_posts/2022-01-05-first.md": page(
    { title: "First", tags: "ruby Node.js", redirect_from: ["/old", "/older-still/"] },
    "Opening words.\n\n## What's new in 2.0?\n\n## 你好 世界\n\n## Again\n\n## Again\n\n## Own\n{: #mine}",
  ),
  "_posts/2023-12-31-Late.md":
    "---\ndate: 2023-12-31 20:00:00\ncategories: news Big\ntags: [ruby]\n---\nText",
  "news/_posts/2024-03-06-v1.2 你好.markdown": page({ title: "Out", date: "2024-03-06 23:00 -0500" }),
  "_posts/2024-04-01-off.md": page({ published: false }),
  "_posts/2999-01-01-ahead.md": page({}),
  "_posts/undated.md": page({}),
  "_drafts/idea.md": page({}),
  "_notes/a.md": page({ title: "Ant", rank: 10 }),
  "_notes/b.md": page({ title: "Bee", rank: 9 }),
  "_notes/map.svg": "<svg/>",
  "TODO.md": page({}),
  "away.md": page({ redirect_to: "https://example.org/" }),
  "index.html": page({}, "{% for post in paginator.posts %}{{ post.title }}{% endfor %}"),
  "liquid.html": page({ title: "Out" }, LIQUID.map((line) => `<p class="result">${line}</p>`).join("\n")),
  "rss.xml": page(
    { layout: "none" },
    '<rss version="2.0">{% for p in site.posts %}<item><guid>{{ p.url | absolute_url }}</guid></item>{% endfor %}</rss>',
  ),
};

let site, theirs, ours;

test.before(async () => {
  site = createSite(undefined, FILES, { options: { from: "jekyll", pages: { search: false } } });
  const destination = path.join(site.dir, "_jekyll");
  const run = spawnSync(JEKYLL, ["build", "--disable-disk-cache", "--destination", destination], {
    cwd: site.dir,
    encoding: "utf8",
  });
  if (run.error) throw new Error(`"${JEKYLL}" cannot be run. Install Jekyll 4, or set JEKYLL to its path.`);
  if (run.status !== 0) {
    throw new Error(
      `Jekyll failed. It needs the plugins feed, redirect-from, paginate and archives.\n${run.stdout}${run.stderr}`,
    );
  }
  await site.build();
  [theirs, ours] = [readTree(destination), site.files()];
});
test.after.always(() => site?.write({ ".": null }));

/** Compares what a pattern finds, in each of Jekyll's files where it finds something. */
function compare(t, pattern, least, normalize = (text) => text) {
  const found = (text = "") => Array.from(text.matchAll(pattern), ([, match]) => normalize(match));
  const names = Object.keys(theirs).filter((name) => found(theirs[name]).length > 0);
  t.true(names.length >= least);
  for (const name of names) t.deepEqual(found(ours[name]), found(theirs[name]), name);
}

test("every file that Jekyll writes is written", (t) => {
  // That one is jekyll-redirect-from's list of its own work.
  t.deepEqual(
    Object.keys(theirs).filter((name) => !(name in ours)),
    ["redirects.json"],
  );
});

test("no page is published that Jekyll skips", (t) => {
  t.deepEqual(
    Object.keys(ours).filter((name) => /\b(?:off|ahead|undated|idea|TODO)\b/.test(name)),
    [],
  );
});

test("feeds have the same ids", (t) => {
  compare(t, /<(?:entry|item)\b.*?<(?:id|guid)[^>]*>([^<]*)/gs, 4);
});

test("redirects lead to the same pages", (t) => {
  compare(
    t,
    /http-equiv="refresh" content="0; ?url=([^"]*)/g,
    3,
    (url) => new URL(url, "https://example.com").href,
  );
});

test("headings have the same ids", (t) => {
  const idsIn = (files) =>
    Array.from(files["2022/01/05/first/index.html"].matchAll(/<h2 id="([^"]*)"/g), ([, id]) => id);
  t.is(idsIn(theirs).length, 5);
  t.deepEqual(idsIn(ours).slice(0, 5), idsIn(theirs));
});

test("Liquid gives the same text", (t) => {
  compare(t, /<p class="result">(.*?)<\/p>/gs, 1, htmlToText);
});
