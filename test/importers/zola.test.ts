import path from "node:path";
import test from "ava";
import importSite from "../../lib/importers/zola/index.ts";
import { folderWith } from "../support/folder.ts";

const page = (frontMatter = "") => `+++\n${frontMatter}\n+++\n`;

function read(t, config, files = {}) {
  const root = folderWith(t, { "config.toml": config, ...files });
  const site = importSite({ root, input: path.join(root, "content") });
  return { ...site, ...site.scan() };
}

const urlsOf = (items) => items.map(({ url }) => url);

for (const [name, frontMatter, config, url] of [
  ["My Notes/Hello World.md", "", "", "/My Notes/hello-world/"],
  ["blog/2024-03-05_a.md", "", "", "/blog/a/"],
  ["blog/2024-03-05T10:00:00Z-a/index.md", "", "", "/blog/a/"],
  ["2024-03-05.md", "", "", "/2024-03-05/"],
  ["2024-03-05-a.md", "", "slugify.paths_keep_dates = true", "/2024-03-05-a/"],
  ["a.md", 'slug = "Ünï Code"', "", "/uni-code/"],
  ["Été (1)?.md", "", 'slugify.paths = "safe"', "/Été (1)/"],
  ["blog/a.md", 'path = "v1.2/A"', "", "/v1.2/A/"],
  ["blog/a.pt-BR.md", "", "[languages.pt-BR]", "/pt-BR/blog/a/"],
  ["blog/a/index.fr.md", "", 'languages = [{ code = "fr" }]', "/fr/blog/a/"],
  ["blog/_index.fr.md", "", "[languages.fr]", "/fr/blog/"],
  ["_drafts/a.md", "", "", "/_drafts/a/"],
  [".a.md", "", "", undefined],
  ["a.markdown", "", "", undefined],
  ["_index.de.md", "", "", undefined],
  ["blog/_index.md", "render = false", "", undefined],
  ["x/y/notes.md", "", 'ignored_content = ["*/{notes,todo}.md"]', undefined],
]) {
  test(`the URL of ${name} ${frontMatter} ${config}`, (t) => {
    t.is(read(t, config, { [`content/${name}`]: page(frontMatter) }).pages[0]?.url, url);
  });
}

test("zola.toml wins, and gives the options", (t) => {
  const config = `base_url = "https://a.example/b/"
    title = "New"
    default_language = "de"
    taxonomy_root = "by"
    taxonomies = [{ name = "Book authors" }, { name = "tags", render = false }]
    markdown = { smart_punctuation = true }
    languages.fr.title = "Neuf"`;
  t.like(read(t, 'title = "Old"', { "zola.toml": config }).options, {
    site: { title: { de: "New", fr: "Neuf" }, url: "https://a.example/b", language: "de" },
    languages: ["de", "fr"],
    taxonomies: ["Book-authors", "tags"],
    pages: { "Book-authors": "/by/book-authors/", tags: false },
    markdown: { typographer: true, emoji: false },
  });
});

test("a theme's menu is found", (t) => {
  const config = `[extra]
    footer_menu = [{ name = "No", url = "/no" }]
    main_menu = [{ name = "A", url = "$BASE_URL/a" }, { title = "B", path = "@/b.md" }, { name = "C", url = "https://c.example" }]`;
  const { menu } = read(t, config, { "content/b.md": page('slug = "bee"') }).options.site;
  t.deepEqual(urlsOf(menu), ["/a/", "/bee/", "https://c.example"]);
});

test("a menu's relative links lead into each language", (t) => {
  const { menu } = read(t, '[languages.fr]\n[extra]\nmenu = [{ name = "A", url = "blog" }]').options.site;
  t.deepEqual(urlsOf([...menu.en, ...menu.fr]), ["/blog/", "/fr/blog/"]);
});

test("a glob that cannot be read gives its line", (t) => {
  const { problems } = t.throws(() => read(t, '\nignored_content = ["*.{a"]'));
  t.like(problems[0], { severity: "error", line: 2 });
});

test("pages in a draft section are drafts, as are those that cannot be sorted", (t) => {
  const { pages } = read(t, "", {
    "content/a/_index.md": page("draft = true"),
    "content/a/b/c.md": page(),
    "content/d/_index.md": page('sort_by = "date"'),
    "content/d/2024-01-01-e.md": page(),
    "content/d/f.md": page(),
  });
  const drafts = pages.filter(({ source }) => source.frontMatter.draft);
  t.deepEqual(urlsOf(drafts), ["/a/", "/a/b/c/", "/d/f/"]);
  t.regex(drafts[2].source.problems[0].message, /sorted by "date"/);
});

test("a transparent section passes its pages up, where they are sorted", (t) => {
  const { lists } = read(t, "", {
    "content/a/_index.md": page('sort_by = "weight"\npaginate_by = 5'),
    "content/a/x.md": page("weight = 10"),
    "content/a/b/_index.md": page("transparent = true"),
    "content/a/b/y.md": page("weight = 9"),
    "content/a/c/z.md": page("weight = 1"),
  });
  t.like(lists, [{ url: "/a/", paths: ["a/b/y.md", "a/x.md"] }]);
});

test("assets follow their page, and ignored files stay behind", (t) => {
  const names = ["a/x.png", "a/deep/y.png", "a/x.psd", "a/x.swp", "a/.env", "s/z.png", "s/deep/no.png"];
  const { pages, files } = read(t, 'ignored_content = ["*.psd"]\nignored_static = ["*.map"]', {
    "content/a/index.md": page('path = "b"'),
    "content/s/_index.md": page(),
    ...Object.fromEntries(names.map((name) => [`content/${name}`, ""])),
    "static/js/a.js": "",
    "static/js/a.js.map": "",
  });
  t.deepEqual(urlsOf(pages.flatMap((each) => each.files)), ["/b/deep/y.png", "/b/x.png", "/s/z.png"]);
  t.deepEqual(urlsOf(files), ["/js/a.js"]);
});

for (const [config, expected, files] of [
  ["", []],
  ["generate_feeds = true", ["/atom.xml Atom"]],
  ["generate_rss = true", ["/rss.xml RSS"]],
  ['generate_feed = true\nfeed_filename = "rss.xml"', ["/rss.xml RSS"]],
  ['generate_feeds = true\nfeed_filenames = ["a.xml"]', ["/a.xml RSS"], { "templates/a.xml": "<rss>" }],
  ["[languages.fr]\ngenerate_feeds = true", ["/fr/atom.xml Atom"]],
  ['taxonomies = [{ name = "tags", feed = true }]', ["/tags/c/atom.xml Atom"]],
]) {
  test(`the feeds of ${JSON.stringify(config)}`, (t) => {
    const { feeds } = read(t, config, { "content/a.md": page('taxonomies.tags = ["C++"]'), ...files });
    t.deepEqual(
      feeds.map(({ url, format }) => `${url} ${format}`),
      expected,
    );
  });
}

test("a template that is no feed gets a warning", (t) => {
  const { problems } = read(t, 'generate_feeds = true\nfeed_filenames = ["a.ics"]');
  t.like(problems, [{ severity: "warning", line: 2 }]);
});
