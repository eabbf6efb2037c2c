import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const date = "2024-03-05";
const CONFIG = `
title: Kitchen
url: https://example.com/blog
post_asset_folder: true
category_dir: topics
pagination_dir: p
tag_generator: { per_page: 1 }
archive_generator: { daily: true }
feed: { type: rss2, path: rss.xml }
alias: { old/index.html: about/index.html }
`;
const BODY = `# A

Flour
Sugar

{% blockquote Someone %}
A saying.
{% endblockquote %}

{% codeblock lang:c %}
int *a = *b;
{% endcodeblock %}

## Version 1.2

{% note info %}
**Hot** {% asset_img pan.svg A pan %}
{% endnote %}

{% tabs one %}
Inside
{% endtabs %}

{% post_link linux/b %} [Game](/game.html)
`;

const site = sharedBuild(
  test,
  {
    "_config.yml": CONFIG,
    "_theme/shortcodes/note.njk": '<aside class="{{ args[0] }}">{{ inner | safe }}</aside>',
    "source/_posts/a.md": page(
      { title: "A", date, top: true, tags: ["Food", "post"], categories: ["Home", "Baking"] },
      BODY,
    ),
    "source/_posts/a/pan.svg": "<svg/>",
    "source/_posts/linux/b.md": page({
      title: "B",
      date,
      tags: "Food",
      alias: "b.html",
      sticky: 2,
      layout: "photo",
    }),
    "source/_posts/later.md": page({ title: "Later", date: "2999-01-01" }),
    "source/_posts/_off.md": page({ title: "Hidden", date }),
    "source/_posts/hidden.md": page({ title: "Hidden", date, published: false, tags: ["Hidden"] }),
    "source/_posts/hidden/hidden.svg": "<svg/>",
    "source/_drafts/hidden-draft.md": page({ title: "Hidden" }),
    "source/_discarded/old.md": page({ title: "Hidden", date }),
    "source/about/index.md": page({ title: "About" }),
    "source/tags/index.md": page({ title: "Tags", type: "tags" }, ""),
    "source/game.html": page({ layout: false }, "<!doctype html><p>Play</p>"),
  },
  { options: { from: "hexo", pages: { search: false } }, args: ["--input=source"] },
);
const post = () => site.read("/2024/03/05/a/");

test("pages, terms, pagers and archives keep their URLs", (t) => {
  for (const url of [
    "/2024/03/05/linux/b/",
    "/2999/01/01/later/",
    "/topics/Home/Baking/",
    "/tags/Food/p/2/",
    "/tags/post/",
    "/archives/2024/03/05/",
  ])
    t.regex(site.read(url), /<h1/, url);
  t.regex(site.read("/tags/"), /href="\/blog\/tags\/Food\/"/);
  t.regex(site.read("/game.html"), /^<!doctype html><p>Play<\/p>/);
});

test("what Hexo skips is not published", (t) => {
  t.deepEqual(
    Object.keys(site.files()).filter((file) => /hidden|off|discarded/i.test(file)),
    [],
  );
  t.notRegex(site.read("/sitemap/"), /Hidden/);
});

test("line breaks, built-in tags and heading ids are Hexo's", (t) => {
  t.regex(post(), /Flour<br>\nSugar/);
  t.regex(post(), /<blockquote>\s*<p>A saying.<\/p>\s*<footer><strong>Someone/);
  t.regex(post(), /<code class="language-c">/);
  t.regex(post(), /<div id="A">.*<h2 id="Version-1-2">/s);
  t.regex(post(), /<a href="\/blog\/2024\/03\/05\/linux\/b\/">B<\/a>/);
  t.regex(post(), /<img src="\/blog\/2024\/03\/05\/a\/pan.svg"/);
  t.is(site.read("/2024/03/05/a/pan.svg"), "<svg/>");
});

test("a theme's tag is a shortcode, and one with no definition keeps its text", (t) => {
  t.regex(post(), /<aside class="info">\s*<p><strong>Hot/);
  t.regex(post(), /<p>Inside<\/p>/);
  t.notRegex(post(), /\{[{%]/);
  t.regex(site.log, /1 warning:\n.*_theme\/shortcodes\/tabs.njk/);
});

test("the feed and the aliases stay", (t) => {
  t.regex(site.read("/rss.xml"), /<guid[^>]*>https:\/\/example.com\/blog\/2024\/03\/05\/a\/</);
  t.regex(site.read("/b.html"), /url=[^"]*\/blog\/2024\/03\/05\/linux\/b\//);
  t.regex(site.read("/old/"), /url=[^"]*\/blog\/about\//);
});

test("a post dated ahead makes no preview of the build", (t) => {
  t.deepEqual(
    Object.entries(site.files())
      .filter((file) => /almanac.preview/.test(file.join()))
      .map(([name]) => name),
    [],
  );
});

test("sticky and top put a post first", (t) => {
  t.regex(site.read("/"), /<main.*>B<.*>A<.*>Later</s);
});
