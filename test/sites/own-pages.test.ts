import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { buildAsGuest } from "../support/guest.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, page } from "../support/site.ts";

const site = { url: "https://example.com" };
const PIXEL = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAQAAAC1HAwCAAAAC0lEQVR42mNgYAAAAAMAASsJTYQAAAAASUVORK5CYII=",
  "base64",
);
const PLAIN = "<html><body>{{ content | safe }}</body></html>";
const post = (title, day, body, more = {}) =>
  page({ layout: "own.njk", title, date: `2024-01-0${day}`, ...more }, body);
const numbers = (name, fields = {}) =>
  page({ layout: "own.njk", n: [1, 2], pagination: { data: "n", size: 1 }, ...fields }, name);
const noticesOf = (log, kind) => log.split("\n").filter((line) => line.includes(`Notice (${kind})`));

const own = sharedBuild(
  test,
  {
    "_includes/own.njk": `{% set e = page | entry %}<html><head><link rel="stylesheet" href="/late.css"></head><body>
<h1>{{ title }}</h1><h2>Notes</h2><a href="#main">Skip</a><a href="/gone/">Gone</a>
<nav>{% for h in e.toc.children %}<a href="#{{ h.id }}">{{ h.title }}</a>{% endfor %}</nav>
<main id="main">{{ content | safe }}</main>
entry={{ e.url }}; back={{ e.backlinks | join(",", "title") }};</body></html>`,
    "posts/a.md": post("Alpha", 1, '## Notes\n\nFirst.\n\n## Alpha\n\n## Main\n\n<h2 id="set">Set</h2>', {
      tags: ["Go"],
    }),
    "posts/b.md": post(
      "Beta",
      2,
      "[A](../a/#alpha-2), [T](/themed/), [file](/files/x.txt)\n\n[no](/posts/a/#no)",
      {
        tags: ["Go"],
      },
    ),
    "posts/c.md": post("Gamma", 3, "[A](a.md) <!-- [B](/posts/b/) -->"),
    "themed.md": "# Themed\n\n[A](posts/a.md)",
    "files/x.txt": "x",
    "early.njk":
      '{{ ("/posts/a/" | entry).backlinks | join(",", "title") }}|{{ ("/themed/" | entry).backlinks[0].title }}',
    "index.njk": page(
      { layout: "own.njk", title: "Home" },
      '{% for p in collections.posts %}<a href="{{ p.url }}">x</a>{% endfor %}',
    ),
    "tag.njk": page(
      {
        layout: "own.njk",
        pagination: { data: "collections.tags", size: 1, alias: "t", addAllPagesToCollections: true },
        permalink: "/topics/{{ t.slug }}/",
      },
      '{% for p in t.posts %}<a href="{{ p.url }}">x</a>{% endfor %}',
    ),
    "blog.njk": page({ layout: "own.njk", pagination: { data: "collections.posts", size: 2 } }, "Blog"),
    "excluded.njk": numbers("Excluded", { eleventyExcludeFromCollections: true }),
    "unmapped.njk": numbers("Unmapped", { sitemap: false }),
    "all.njk": '{{ collections.all | join(" ", "url") }}',
  },
  {
    options: { site, strict: true, pages: { search: false } },
    imports: `import fs from "node:fs";
      import { IdAttributePlugin, InputPathToUrlTransformPlugin } from "@11ty/eleventy";`,
    before: `c.addPlugin(IdAttributePlugin);
      c.addPlugin(InputPathToUrlTransformPlugin);
      c.addPassthroughCopy("files");
      c.on("eleventy.after", () => fs.writeFileSync("_site/late.css", ""));`,
  },
);

test("a toc has the ids that IdAttributePlugin gives, also where the layout takes one", (t) => {
  const [, nav, main] = /<nav>(.*?)<\/nav>(.*)/s.exec(own.read("/posts/a/"));
  const ids = ["notes-2", "alpha-2", "main-2", "set"];
  t.deepEqual(
    [...nav.matchAll(/href="#(.*?)"/g)].map(([, id]) => id),
    ids,
  );
  t.deepEqual(
    [...main.matchAll(/<h2 id="(.*?)"/g)].map(([, id]) => id),
    ids,
  );
});

test("backlinks come from own and themed pages, and not from lists or comments", (t) => {
  t.regex(own.read("/posts/a/"), /back=Beta,Gamma,Themed;/);
  t.regex(own.read("/posts/b/"), /back=;/);
});

test("a template's content can read backlinks", (t) => {
  t.is(own.read("/early/"), "Beta,Gamma,Themed|Beta");
});

test("each broken link is one notice, and files that others write are not broken", (t) => {
  const notices = noticesOf(own.log, "own-page-link");
  t.is(notices.length, 2, own.log);
  t.regex(own.log, /link to "\/gone\/" finds no page, here and on 10 more pages/);
  t.regex(own.log, /posts\/b\.md:9: link to "\/posts\/a\/#no" finds no such heading/);
});

test("every paginated page has an entry, and is in the sitemap unless the site excludes it", (t) => {
  for (const url of ["/topics/go/", "/blog/", "/blog/1/", "/excluded/1/", "/unmapped/1/"]) {
    t.true(own.read(url).includes(`entry=${url};`), url);
    t.is(own.read("/sitemap.xml").includes(`${site.url}${url}<`), /topics|blog/.test(url), url);
  }
});

test("collections hold only the paginated pages that the site asks for", (t) => {
  const urls = own.read("/all/").split(" ");
  t.deepEqual(urls.filter((url) => /blog|excluded|topics/.test(url)).sort(), ["/blog/", "/topics/go/"]);
});

test("feeds and cards lead to files that exist, and publish nothing else", async (t) => {
  const built = await buildSite(
    t,
    {
      "_includes/own.njk": PLAIN,
      "posts/a.md": post(
        "A",
        1,
        "See [B](/posts/b.md#top) and ![one](./one%20pic.png) ![hidden](./.hidden/h.png)\n\n![root](/art/root.png)",
        { image: "/art/cover.png" },
      ),
      "posts/b.md": post("B", 2, "Words.", { image: "/art/none.png" }),
      "posts/c.md": post("C", 3, "![mine](./mine.png)", { unlisted: true, image: "/posts/mine.png" }),
      ...Object.fromEntries(
        ["posts/one pic", "posts/.hidden/h", "posts/mine", "art/root", "art/cover"].map((name) => [
          `${name}.png`,
          PIXEL,
        ]),
      ),
    },
    {
      options: { site, pages: { search: false } },
      imports: `import { eleventyImageTransformPlugin } from "@11ty/eleventy-img";
        import { InputPathToUrlTransformPlugin } from "@11ty/eleventy";`,
      before: `c.addPlugin(eleventyImageTransformPlugin, { formats: ["png"] });
        c.addPlugin(InputPathToUrlTransformPlugin);`,
    },
  );
  const urlsIn = (html) =>
    [...html.matchAll(/(?:src|href)="(.*?)"/g)].map(([, url]) => url.replace(site.url, ""));
  const feed = Object.keys(built.files()).find((name) => name.endsWith("feed.json"));
  const { content_html } = JSON.parse(built.read(feed)).items.find(({ title }) => title === "A");
  t.deepEqual(urlsIn(content_html), ["/posts/b/#top", "/posts/one%20pic.png", "/art/root.png"]);
  for (const url of [content_html, built.read("/")].flatMap(urlsIn).filter((url) => url.startsWith("/")))
    t.true(built.has(decodeURI(url.replace(/[#?].*/, ""))), url);
  t.false(built.has("/posts/mine.png"));
  t.false(fs.existsSync(path.join(built.dir, "_site/posts/.hidden")));
  t.deepEqual(
    noticesOf(built.log, "own-page-link").map((line) => /"(.*?)"/.exec(line)[1]),
    ["/art/none.png"],
  );
});

test("a site keeps building, and its pages keep their bytes around fragments", async (t) => {
  const guest = await buildAsGuest(
    t,
    {
      "_includes/own.njk": PLAIN,
      "_data/firm.json": '{ "name": "Acme" }',
      "home.njk": page(
        { layout: "own.njk" },
        '{% for q in collections.quote %}{{ q.url }}{{ q.content | safe }}{% endfor %}{% renderFile "bits/note.md" %}',
      ),
      "quotes/Kind Words.md": page({ tags: "quote" }, "## Praise\n\n{{ firm.name }} since {% year %}."),
      "bits/note.md": "A *note*.",
      "posts/shown.md": post("Shown", 1, "Words.", { image: "/art/cover.png" }),
      "art/cover.png": PIXEL,
      "posts/wip.md": post("Unfinished", 2, "Words.", { status: "wip" }),
      "posts/posts.11tydata.js": 'export default { eleventyComputed: { draft: (d) => d.status === "wip" } };',
      "both.en.njk": page({ permalink: "/both/index.en.html" }),
      "both.de.njk": page({ permalink: "/both/index.de.html" }),
      "odd.md": page({
        layout: "own.njk",
        title: { a: 1 },
        url: "https://x y",
        aliases: 5,
        updated: "soon",
        slug: "/",
      }),
      ".well-known/other.md": "# Other",
    },
    {
      options: { site, pages: { search: false } },
      imports: 'import { RenderPlugin } from "@11ty/eleventy";',
      before: `c.addPlugin(RenderPlugin);
        c.addShortcode("year", () => "2024");
        c.addUrlTransform(({ url }) => (url.startsWith("/both/") ? "/both/" : undefined));`,
      except: [".well-known/other/index.html"],
      themed: {
        "tips/one.md": page({ tags: "tip" }, "A tip."),
        "tips.njk": "{% for tip in collections.tip %}{{ tip.content | safe }}{% endfor %}",
      },
    },
  );
  t.regex(guest.log, /posts\/wip\.md: "draft" is computed/);
  t.notRegex(guest.read("/") + guest.read("/sitemap.xml"), /wip|Praise|Kind|bits/);
  t.true(guest.read("/").includes('src="/art/cover.png"') && guest.has("/art/cover.png"));
  t.regex(guest.read("/quotes/kind-words/"), /\/quotes\/Kind%20Words\//);
  t.regex(noticesOf(guest.log, "fragment").join(), /^[^,]*tips\/one\.md: .*"layout: false"/);
  t.regex(guest.read("/tips/one/"), /<html/);
  t.regex(noticesOf(guest.log, "hidden-page").join(), /\.well-known\/other\.md: /);
});
