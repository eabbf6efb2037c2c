import test from "ava";
import iconv from "iconv-lite";
import { problemsOf, useGraph } from "../support/graph.ts";

const yaml = (keys, body = "Words.") => `---\n${keys}\n---\n${body}\n`;
const titled = (title, body) => yaml(`title: ${title}\ntags: [x]`, body);
const FRENCH = "“Déjà vu” coûte 5 €";
const JAPANESE = "これは日本語の記事です";
const CHINESE = "这是一篇中文文章的标题";

/** Each of these is titled "Café", tagged "x" and says "Words.". */
const SAME_PAGE = {
  "mark.md": `\uFEFF${titled("Café")}`,
  "crlf.md": titled("Café").replaceAll("\n", "\r\n"),
  "cr.md": titled("Café").replaceAll("\n", "\r"),
  "utf16le.md": iconv.encode(titled("Café"), "utf16le", { addBOM: true }),
  "utf16be.md": iconv.encode(titled("Café"), "utf16be", { addBOM: true }),
  "blank-lines.md": `\n\n${titled("Café")}`,
  "toml.md": '+++\ntitle = "Café"\ntags = ["x"]\n+++\nWords.\n',
  "named-toml.md": '---toml\ntitle = "Café"\ntags = ["x"]\n---\nWords.\n',
  "zola.md": '+++\ntitle = "Café"\n[taxonomies]\ntags = ["x"]\n+++\nWords.\n',
  "json.md": '{\n  "title": "Café",\n  "tags": ["x"]\n}\nWords.\n',
  "named-json.md": '---json\n{ "title": "Café", "tags": ["x"] }\n---\nWords.\n',
  "script.md": '---js\n{ title: "Café", tags: ["x"] }\n---\nWords.\n',
  "hexo.md": "title: Café\ntags: x\n---\nWords.\n",
  "long-fences.md": "----\ntitle: Café\ntags: x\n----\nWords.\n",
  "dots.md": "---\ntitle: Café\ntags: x\n...\nWords.\n",
  "pasted.md": yaml("title:\u00A0Café\ntags:\u00A0x"),
  "capitals.md": yaml("Title: Café\nTAGS: x"),
  "heading.md": yaml("tags: x", "# Café\n\nWords."),
  "echo.md": titled("Café", "# café:\n\nWords."),
  "long-ending.markdown": titled("Café"),
  "capital-ending.MD": titled("Café"),
};

const NAMES = [
  ["My [first] (real) note.md", "/names/my-first-real-note/", "My [first] (real) note"],
  ["cre\u0300me.md", "/names/creme/", "Crème"],
  ["br\u00fbl\u00e9e.md", "/names/brulee/", "Brûlée"],
  ["日本語 入門.md", "/names/日本語-入門/", "日本語 入門"],
  ["100% {{sure}}?.md", "/names/100-sure/", "100% {{sure}}?"],
  ["2.setup/1.First Steps.md", "/names/setup/first-steps/", "First Steps"],
  ["constructor/index.md", "/names/constructor/", "Constructor"],
  ["home/index.en.md", "/names/home/", "Home"],
];

const TAGS = [
  ["tags: go", ["go"]],
  ["tags: Go", ["go"]],
  ["tag: '#go'", ["go"]],
  ["tags: one two, three", ["one two", "three"]],
  ["tags: 2024", ["2024"]],
  ["tags: 2024-01-15", ["2024-01-15"]],
  ["tags: null", []],
  ["tags: [a, [b, [d]], null, 3.10]", ["a", "b", "d", "3.10"]],
  ["tags: __proto__", ["__proto__"]],
];
const AWKWARD_TAGS =
  "C C++ C# AI 生成AI HTTP/2 🎉 page constructor __proto__ ../x toString length then".split(" ");

const URLS = [
  ["permalink: about", "/about/"],
  ["permalink: /old/name.html", "/old/name.html"],
  ["permalink: 1999", "/1999/"],
  ["permalink: /%E6%97%A5/", "/日/"],
  ["permalink: '/{{ page.fileSlug }}-made/'", "/4-made/"],
  [
    "permalink: /:categories/:year/:title:output_ext\ntitle: T\ndate: 2020-01-02\ncategory: A B",
    "/a-b/2020/5.html",
  ],
  ["url: hugo", "/hugo/"],
  ["path: zola", "/zola/"],
  ["url: https://example.com/elsewhere/", "/urls/8/"],
  ["path: src/main.rs", "/urls/9/"],
  ["permalink: true", "/urls/10/", /^2: permalink "true" is not a path, so the page is at \/urls\/10\//],
  ["permalink: [a]", "/urls/11/", /^2: permalink is not a path/],
  ["permalink: /a?b", "/urls/12/", /contains "\?"/],
  ["permalink: https://example.com/a/", "/urls/13/", /is an external URL/],
  ["permalink: /:week/a/", "/urls/14/", /has the unknown token ":week"/],
  [`permalink: /${"x".repeat(300)}/`, "/urls/15/", /is too long for a file's name/],
  ["Permalink: capital", "/capital/"],
];

const numbered = (folder, rows) =>
  Object.fromEntries(rows.map(([keys], index) => [`${folder}/${index}.md`, yaml(keys)]));
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

useGraph(
  test,
  {
    ...inFolder("same", SAME_PAGE),
    ...Object.fromEntries(NAMES.map(([name]) => [`names/${name}`, "Words."])),
    ...numbered("terms", TAGS),
    ...numbered(
      "awkward",
      AWKWARD_TAGS.map((name) => [`title: About ${name}\ntags: [${JSON.stringify(name)}]`]),
    ),
    ...numbered("urls", URLS),
    "terms/go.md": yaml("tags: go\ncategory: Notes"),
    "legacy/western.md": iconv.encode(titled(FRENCH), "windows-1252"),
    "legacy/japanese.md": iconv.encode(titled(JAPANESE, JAPANESE), "shift_jis"),
    "legacy/chinese.md": iconv.encode(titled(CHINESE, CHINESE), "gbk"),
    "odd/empty.md": "",
    "odd/empty-front-matter.md": "---\n---\nWords.",
    "odd/rule.md": "---\n\nWords.\n\n---\n",
    "odd/dashes.md": "--- a thought ---\n\nWords.",
    "odd/repeated.md": yaml("title: First\ntitle: Last"),
    "odd/proto.md": yaml("__proto__:\n  draft: true\nextra:\n  __proto__:\n    title: Leaked"),
    "odd/reserved.md": yaml("content: x\npage:\n  url: /x/\npagination:\n  enabled: true"),
    "posts/litepub.md": "# Overview\n\n*Nov 16, 2015*\n\n*Docs, Basics*\n\nWords.",
    "flags/quoted.md": yaml('draft: "true"'),
    "flags/yes.md": yaml("draft: yes"),
    "flags/maybe.md": yaml("draft: maybe"),
    "flags/toml.md": "+++\ndraft = true\n+++\n",
    "flags/false.md": yaml('draft: "false"'),
    "flags/no.md": yaml("draft: no"),
    "keys/authors.md": yaml("authors: [Ada, Bo]\nexcerpt: In *short*."),
    "keys/by.md": yaml("by: Cy"),
    "_includes/own.njk": "<main>{{ title }}|{{ content | safe }}</main>",
    "layouts/toml.md": '+++\ntitle = "Own"\nlayout = "own.njk"\n+++\nWords.',
    "layouts/toml-draft.md": '+++\ndraft = true\nlayout = "own.njk"\n+++\nWords.',
    "layouts/toml-bare.md": "+++\nlayout = false\n+++\nWords.",
    "layouts/toml-missing.md": '+++\nlayout = "single"\n+++\nWords.',
    "layouts/missing.md": yaml("layout: single"),
    "layouts/post.md": yaml("layout: post"),
    ".trash/deleted.md": "Thrown away.",
    "odd/._resource-fork.md": Buffer.from([0, 5, 22, 7, 0, 2, 0, 0, 255]),
  },
  { options: { site: { url: "https://example.com" } } },
);

for (const name of Object.keys(SAME_PAGE)) {
  test(`${name} gives the same page as a clean file`, (t) => {
    const { title, tags, content, url } = t.context.entries[`same/${name}`];
    t.deepEqual([title, tags, content.trim()], ["Café", ["x"], "<p>Words.</p>"]);
    t.is(url, `/same/${name.split(".")[0]}/`);
    t.regex(t.context.site.read(url), /<h1[^>]*>Café<\/h1>/);
    t.deepEqual(problemsOf(t.context.log, `same/${name}`), []);
  });
}

for (const [name, title, encoding] of [
  ["western", FRENCH, "Windows-1252"],
  ["japanese", JAPANESE, "Shift_JIS"],
  ["chinese", CHINESE, "GB(K|18030)"],
]) {
  test(`a ${name} code page is decoded, with a warning`, (t) => {
    t.is(t.context.entries[`legacy/${name}.md`].title, title);
    t.regex(
      problemsOf(t.context.log, `legacy/${name}.md`).join(),
      new RegExp(`read as ${encoding}, which is a guess`),
    );
  });
}

for (const [name, url, title] of NAMES) {
  test(`the file ${name} is at ${url}`, (t) => {
    t.like(t.context.entries[`names/${name}`], { url, title });
    t.true(t.context.site.has(url));
  });
}

TAGS.forEach(([keys, names], index) => {
  test(keys, (t) => t.deepEqual(t.context.entries[`terms/${index}.md`].tags, names));
});

test("each awkward tag has a page of its own", (t) => {
  const urls = AWKWARD_TAGS.map((name, index) => {
    const { url } = t.context.tags.find((tag) => tag.name === name);
    t.regex(url, /^\/tags\/[^./]+\/$/);
    t.true(t.context.site.read(url).includes(`href="/awkward/${index}/"`), name);
    return url;
  });
  t.is(new Set(urls).size, AWKWARD_TAGS.length);
});

URLS.forEach(([keys, url, problem], index) => {
  test(`${keys.slice(0, 50)} gives ${url}`, (t) => {
    t.is(t.context.entries[`urls/${index}.md`].url, url);
    t.true(t.context.site.has(url));
    t.regex(problemsOf(t.context.log, `urls/${index}.md`).join(), problem ?? /^$/);
  });
});

test("files with no keys are pages, named after the file", (t) => {
  const { entries } = t.context;
  t.like(entries["odd/empty.md"], { title: "Empty", content: "" });
  t.like(entries["odd/empty-front-matter.md"], { title: "Empty front matter", content: "<p>Words.</p>\n" });
  t.is(entries["odd/rule.md"].content, "<hr>\n<p>Words.</p>\n<hr>\n");
  t.is(entries["odd/dashes.md"].content, "<p>--- a thought ---</p>\n<p>Words.</p>\n");
});

test("the last of a repeated key wins, with a warning", (t) => {
  t.is(t.context.entries["odd/repeated.md"].title, "Last");
  t.deepEqual(problemsOf(t.context.log, "odd/repeated.md"), [
    '3: "title" is also set on line 2. The last one wins; remove the other.',
  ]);
});

test("a key __proto__ reaches no page", (t) => {
  t.is(t.context.entries["odd/proto.md"].title, "Proto");
  t.regex(problemsOf(t.context.log, "odd/proto.md").join(), /^2: the key "__proto__" is left out/);
});

test("keys at which Eleventy would stop are left out, each with a warning", (t) => {
  t.is(t.context.entries["odd/reserved.md"].url, "/odd/reserved/");
  t.deepEqual(
    problemsOf(t.context.log, "odd/reserved.md").map((line) => line.split(" has a")[0]),
    ['2: "content"', '3: "page"', '5: "pagination"'],
  );
});

test("LitePub's opening gives the title, date and tags", (t) => {
  t.like(t.context.entries["posts/litepub.md"], {
    title: "Overview",
    date: "2015-11-16T00:00:00.000Z",
    tags: ["Docs", "Basics"],
    content: "<p>Words.</p>\n",
  });
});

test("draft is the boolean meant, and an unclear value holds the page back", (t) => {
  const written = Object.keys(t.context.site.files()).filter((file) => file.startsWith("flags/"));
  t.deepEqual(written, ["flags/false/index.html", "flags/no/index.html"]);
  t.deepEqual(problemsOf(t.context.log, "flags/maybe.md"), [
    '2: draft is "maybe", so the page is held back. Write true or false.',
  ]);
});

test("other generators' keys are read", (t) => {
  const { entries } = t.context;
  t.deepEqual(entries["keys/authors.md"].authors, ["Ada", "Bo"]);
  t.is(entries["keys/authors.md"].summary.trim(), "<p>In <em>short</em>.</p>");
  t.deepEqual(entries["keys/by.md"].authors, ["Cy"]);
  t.deepEqual(entries["terms/go.md"].categories, ["Notes"]);
});

test("TOML front matter may choose the site's own layout, or none", (t) => {
  const { site } = t.context;
  t.is(site.read("/layouts/toml/"), "<main>Own|<p>Words.</p>\n</main>");
  t.is(site.read("/layouts/toml-bare/"), "<p>Words.</p>\n");
  t.false(site.has("/layouts/toml-draft/"));
});

test("a layout that the site lacks gives the theme, and one warning for its name", (t) => {
  const { site, log } = t.context;
  for (const name of ["missing", "toml-missing", "post"]) t.regex(site.read(`/layouts/${name}/`), /<h1/);
  t.deepEqual(log.match(/^.*has no layout.*$/gm), [
    'layouts/missing.md:2: the site has no layout "single", so this page and 1 more use the theme. Remove "layout", or add that layout.',
  ]);
});

test("hidden files are no pages", (t) => {
  t.deepEqual(
    Object.keys(t.context.site.files()).filter((file) => /trash|fork/.test(file)),
    [],
  );
  t.notRegex(t.context.log, /trash|fork/);
});
