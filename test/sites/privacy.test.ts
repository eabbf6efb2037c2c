import { gunzipSync } from "node:zlib";
import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const date = "2024-01-15";
const own = (fields, body) => page({ layout: "own.njk", ...fields }, body);
const SCRIPT = "Words.<script>unsafe()</script>";

const site = sharedBuild(
  test,
  {
    "_data/status.json": '"draft"',
    "_data/build.json": '{ "render": "never" }',
    "_data/private.json": '{ "key": 1 }',
    "_includes/own.njk": "{{ content | safe }}",
    "list.njk": page(
      { eleventyExcludeFromCollections: true },
      "{% for post in collections.posts %}[{{ post.data.title }}]{% endfor %}",
    ),

    "posts/password.md": page({ title: "Secret", date, password: "secret" }),
    "posts/launch.md": page({ title: "Secret", date, publishDate: "2999-01-01" }),
    "secret/_index.md": page({ cascade: { private: true } }),
    "secret/plan.md": "Secret",
    "secret-base.md": page({ layout: "almanac/base.njk", private: true }),
    "moved.md": page({ title: "Moved", redirect: "secret/plan.md" }),

    "posts/comments.md": page(
      {
        title: "Trip %%secret%%",
        date,
        tags: ["a%%secret%%"],
        description: "Short <!-- secret -->%%secret%%",
      },
      "%%\n[secret](secret.md) {{ secret }}\n%%\n## Day %%secret%%\n[Broken](gone.md) {{ tag }}\n\n%% secret",
    ),
    "posts/own-comment.md": own({ title: "Open", date }, "Words %%aside%%."),
    "posts/own-ahead.md": own({ title: "Unheeded ahead", date: "2999-01-01" }),
    "posts/own-password.md": own({ title: "Unheeded password", date, password: "secret" }),
    "thanks.md": own({ title: "Unheeded thanks", noindex: true, sitemap: false }),

    "noindex.md": page({ robots: "noindex, nofollow" }, "Unfindable"),
    "copy.md": page({ canonical_url: "https://example.org/first/" }, "Findable"),
    "noindex-copy.md": page({ noindex: true, canonical: "https://example.org/second/" }),
    "posts/_index.md": page({ noindex: true }),
    "index.md": page({ title: "Home" }),

    "posts/engine.md": page({ title: "Engine", date, templateEngineOverride: "md" }, SCRIPT),
    "base.md": page({ layout: "almanac/base.njk" }, SCRIPT),
    "own-script.md": own({}, SCRIPT),
    "posts/urls.md": page({
      title: "URLs",
      date,
      author: { name: "N", url: "javascript:unsafe()" },
      cover: "javascript:unsafe()//a.png",
    }),
  },
  {
    options: {
      site: { url: "https://example.com" },
      drafts: true,
      markdown: { sanitize: true, wikilinks: false },
    },
  },
);

/** The output files that match, in their name or their content. The search index is unpacked. */
function filesWith(pattern) {
  const textOf = (name, bytes) => (/\.pf_\w+$/.test(name) ? gunzipSync(Buffer.from(bytes, "latin1")) : bytes);
  return Object.entries(site.files())
    .filter(([name, bytes]) => !name.endsWith(".js") && pattern.test(`${name} ${textOf(name, bytes)}`))
    .map(([name]) => name);
}

test("hidden pages and comments leave no trace, even with drafts on", (t) => {
  t.deepEqual(filesWith(/secret/i), []);
  t.regex(site.log, /Held back 1 future post \(posts\/launch\.md\), 4 private pages \(password, private\)\./);
});

test("a redirect to a page that is held back goes home", (t) => {
  t.regex(site.read("/moved/"), /content="0; url=\/"/);
  t.regex(site.log, /moved\.md:3: redirect to "secret\/plan\.md" leads to a page that is not published/);
});

test("messages give the lines of the file, and none is about a comment's text", (t) => {
  const lines = site.log.match(/^posts\/comments\.md:\d+.{16}/gm).sort();
  t.deepEqual(
    lines.map((line) => line.split(":")[1]),
    ["11", "11", "13"],
  );
  t.regex(site.log, /comments\.md:13: this "%%" comment is never closed/);
  t.regex(site.read("/posts/comments/"), /<h2 id="day"/);
});

test("a comment stays in a page that the site renders, and goes no further", (t) => {
  t.deepEqual(filesWith(/%%aside/), ["posts/own-comment/index.html"]);
  t.regex(site.log, /own-comment\.md:6: the site renders this page itself/);
});

test("pages that the site hides itself are written, and are only in its own lists", (t) => {
  t.true(["/posts/own-ahead/", "/posts/own-password/", "/thanks/"].every(site.has));
  t.deepEqual(filesWith(/Unheeded|href="\/thanks|com\/thanks/), ["list/index.html"]);
  t.regex(site.read("/list/"), /\[Trip\].*\[Unheeded password\].*\[Unheeded ahead\]/);
});

test("noindex and a canonical URL reach the head, the sitemap and search", (t) => {
  t.regex(site.read("/noindex/"), /<meta name="robots" content="noindex, nofollow">/);
  t.regex(site.read("/posts/"), /<meta name="robots" content="noindex">/);
  t.regex(site.read("/copy/"), /<link rel="canonical" href="https:\/\/example\.org\/first\/">/);
  t.regex(site.read("/noindex-copy/"), /<link rel="canonical" href="https:\/\/example\.org\/second\/">/);
  t.notRegex(site.read("/noindex/"), /rel="canonical"/);
  const inSitemap = (url) => site.read("/sitemap.xml").includes(`<loc>https://example.com${url}</loc>`);
  t.deepEqual(["/noindex/", "/copy/", "/posts/", "/base/"].filter(inSitemap), ["/base/"]);
  const isFound = (word) => filesWith(word).some((name) => name.endsWith(".pf_fragment"));
  t.deepEqual([/Unfindable/, /Findable/].map(isFound), [false, true]);
});

test("sanitize covers every Markdown page with the theme's look, and URLs from front matter", (t) => {
  t.deepEqual(filesWith(/unsafe\(/), ["own-script/index.html"]);
});
