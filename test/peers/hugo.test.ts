import { spawnSync } from "node:child_process";
import test from "ava";
import { createSite, page } from "../support/site.ts";

const HUGO = process.env.HUGO || "hugo";

const HEADINGS = `## Version 1.2
## Q&A
## max_size
## Read/write
## Café
## Café
## 日本語の見出し
## ΟΔΟΣ İki
## It's "quoted" -- and so on...
## \`a.b()\` and <b>c</b> &amp; d
## [**A link**](https://example.org/) :smile:
## *Some \`code\` inside* it
## Own {.wide #mine}
## ???
`;

const post = (title, date, more, body) => page({ title, date, ...more }, body);
const LAYOUT = {
  "layouts/all.html": "{{ if .IsNode }}{{ $pager := .Paginator }}{{ end }}<main>{{ .Content }}</main>",
};

const SITES = {
  "a blog in two languages": {
    "hugo.toml": `baseURL = "https://example.com/base/"
title = "Walks"
enableEmoji = true
ignoreFiles = ['\\.skip\\.md$']
[pagination]
pagerSize = 2
[permalinks]
posts = "/:year/:month/:day/:slug/"
[permalinks.term]
categories = "/topic/:slug/"
[languages.en]
weight = 1
[languages.zh-cn]
weight = 2
[languages.fr]
disabled = true`,
    "content/_index.md": page({ title: "Home" }),
    "content/posts/a.md": post(
      "A Walk at Dawn",
      "2024-01-01T00:30:00+09:00",
      { tags: ["Node.js", "C++", "C#", "A & B", "post"], aliases: ["/old", "near", "/old.html"] },
      `# A Walk at Dawn\n\n${HEADINGS}`,
    ),
    "content/posts/a.zh-cn.md": post("黎明 散步", "2024-01-01", { tags: ["散步"], aliases: ["/jiu/"] }),
    "content/posts/a.fr.md": post("Aube", "2024-01-01"),
    "content/posts/b/index.md": post("B", "2024-02-01", { slug: "My Slug", categories: "Sea, Sky" }),
    "content/posts/b/part.md": "A part of the bundle.",
    "content/posts/b/files/Map One.txt": "A resource.",
    "content/posts/c.md": post("What's new?", "2024-03-01", { tags: ["node.js"], url: "/Fixed/c.html" }),
    "content/posts/draft.md": post("Draft", "2024-04-01", { draft: true, tags: ["secret"] }),
    "content/posts/future.md": post("Future", "2999-01-01"),
    "content/posts/gone.md": post("Gone", "2020-01-01", { expiryDate: "2021-01-01" }),
    "content/posts/old.skip.md": post("Skipped", "2020-01-01"),
    "content/Docs/My  File (1).md": page({ title: "File" }),
    "content/Docs/plain/10-tips.md": page({ title: "Tips" }),
    "content/Docs/deep/_index.md": page({ title: "Deep", cascade: { tags: ["handed down"] } }),
    "content/Docs/deep/café_1.2.md": page({ title: "Café" }),
    "content/Docs/part/index.md": page({ headless: true }),
    "static/robots.txt": "User-agent: *",
  },
  "a config folder, ugly URLs and a folder for each language": {
    "config/_default/config.yaml": `baseURL: /
defaultContentLanguage: de
defaultContentLanguageInSubdir: true
uglyURLs: { blog: true, authors: true }
removePathAccents: true
timeZone: Asia/Tokyo
pagination: { pagerSize: 1, path: seite }
frontmatter: { date: [":filename", ":default"] }
outputFormats: { RSS: { baseName: feed } }
taxonomies: { author: authors }
markup: { goldmark: { parser: { autoHeadingIDType: blackfriday } } }`,
    "config/_default/languages.yaml":
      "de: { contentDir: content/de }\ncn: { contentDir: content/cn, locale: zh-CN }",
    "config/_default/permalinks.yaml": `page: { blog: "/:sections[last]/:06/:monthname/:weekday/:yearday/:slug" }
section: { blog: "/news/:sections[1:]" }
taxonomy: { authors: /people/ }`,
    "config/production/hugo.json": '{ "baseURL": "https://example.com" }',
    "content/de/blog/2020-01-05-Grüße.md": page({ authors: "Jo Änn", aliases: ["/alt"] }, HEADINGS),
    "content/de/blog/sub/_index.md": page({ title: "Sub" }),
    "content/de/blog/sub/b.md": post("B", "2021-12-31T23:00:00", { authors: ["Jo Änn"] }),
    "content/cn/about.md": page({ title: "关于" }),
  },
};

/** What Almanac adds to any site. */
const ADDITIONS = /(?:^|\/)(?:(?:archives|sitemap|posts)\/index|404)\.html$|\/archives\/|^archives\//;

const isRedirect = (html) => html.includes('http-equiv="refresh"');
const isPager = (name) => /(?:^|\/)(?:page|seite)\/\d/.test(name);
const all = (text, pattern) => [...text.matchAll(pattern)].map(([, found]) => found).sort();
const targetOf = (html) =>
  decodeURI(new URL(/url=([^"]+)/.exec(html)[1], "https://example.com").pathname).replace(/index\.html$/, "");

for (const [name, files] of Object.entries(SITES)) {
  test(`Hugo and Almanac agree on ${name}`, async (t) => {
    const site = createSite(
      t,
      { ...LAYOUT, ...files },
      { options: { from: "hugo", pages: { search: false } } },
    );
    const hugo = spawnSync(HUGO, ["--destination", "_hugo"], { cwd: site.dir, encoding: "utf8" });
    if (hugo.error) return t.fail(`Cannot run "${HUGO}". Install Hugo, or set HUGO to its path.`);
    t.is(hugo.status, 0, hugo.stdout + hugo.stderr);
    await site.build(["--input=content"]);
    const [theirs, ours] = [site.files("_hugo"), site.files()];
    const names = Object.keys(theirs).filter((name) => !name.endsWith("/sitemap.xml"));

    t.deepEqual(
      names.filter((name) => !(name in ours)),
      [],
      "files that are lost",
    );
    const added = Object.keys(ours).filter(
      (name) => name.endsWith(".html") && !(name in theirs) && !isRedirect(ours[name]) && !isPager(name),
    );
    t.deepEqual(
      added.filter((name) => !ADDITIONS.test(name) && !name.includes("c-sharp")),
      [],
      "pages that Hugo lacks",
    );

    for (const name of names.filter((name) => !isPager(name) && !name.includes("#"))) {
      const [old, now] = [theirs[name], ours[name]];
      if (old.includes("<rss")) {
        // A taxonomy's feed holds terms in Hugo, and pages in Almanac.
        const guids = (xml) => all(xml, /<guid[^>]*>([^<]+)/g);
        t.true(now.includes("<rss"), name);
        if (!/(?:tags|categories|people)\/\w+\.xml$/.test(name)) t.deepEqual(guids(now), guids(old), name);
      } else if (isRedirect(old)) {
        t.true(isRedirect(now), name);
        t.is(targetOf(now), targetOf(old), name);
      } else if (name.endsWith(".html")) {
        const ids = all(now, / id="([^"]+)"/g);
        t.false(isRedirect(now), name);
        t.deepEqual(
          all(old, /<h\d[^>]* id="([^"]+)"/g).filter((id) => !ids.includes(id)),
          [],
          name,
        );
      }
    }
  });
}
