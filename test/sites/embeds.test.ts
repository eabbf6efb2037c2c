import test from "ava";
import { eventually, serveSite } from "../support/serve.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const NOTE = `[[toc]]

Opening.[^a] [Beside](beside.md) [[Nowhere]] ![Moon](moon.svg)

<!--more-->

## Phases

Waxing.[^b] [Up](#tides) ^rule

### Detail

\`\`\`js
let a = "b";
\`\`\`

## Tides

1. First
2. Second ^item

> Quoted
>
> twice ^quote

| Day |
|-----|
| Monday |

^table

[^a]: Note A.
[^b]: Note B.`;

const chain = (name, length) =>
  Object.fromEntries(
    Array.from({ length }, (_, n) => [
      `${name}${n}.md`,
      `Level ${n}.\n\n${n + 1 < length ? `![[${name}${n + 1}]]\n\n` : ""}`,
    ]),
  );

const FILES = {
  "notes/Moon.md": NOTE,
  "notes/beside.md": "Beside.",
  "notes/moon.svg": "<svg/>",
  "whole.md": "Mine.[^a]\n\nBefore ![[Moon]] after.\n\n![[Moon]]\n\n## Phases\n\n[^a]: My note.",
  "section.md": "![[Moon#Phases]]",
  "blocks.md":
    "![[Moon#^rule]]\n![[Moon#^item]]\n![[Moon#^quote]]\n![[Moon#^table]]\n\n[[Moon#^Rule]] [[Moon#^gone]]",
  "self.md": "Said once. ^once\n\n![[#^once]]\n\n[[#^once]]\n\n## See ![[beside]]\n\nThanks. ^Andrew",
  "a.md": "In A.\n\n![[b]]",
  "b.md": "In B.\n\n![[a]]",
  "Hush.md": page({ private: true, title: "Hidden title" }, "Hidden words."),
  "quiet.md": page({ unlisted: true }, "Unlisted words."),
  "_includes/own.njk": "<main>{{ content | safe }}</main>",
  "own.md": page({ layout: "own.njk" }, "Own words."),
  "others.md": page({ title: "Others" }, "![[Hush]]\n\n![[quiet]]\n\n![[own]]\n\n![[Later]] [[1, 2]]"),
  "Why?.md": "Because.",
  "C#.md": "## Basics",
  "Re: plans.md": "Plans.",
  "a#1.svg": "<svg/>",
  "names.md":
    "[a](Why?.md) [b](C#.md#basics) [[C#]] [[C##Basics]] [c](Re:%20plans.md) ![[a#1.svg]] [d](a.md?x=1.2)",
  ...chain("deep", 8),
  "large.md": `<div title="${"x".repeat(700_000)}">Large.</div>`,
  "many.md": "![[large]]\n\n".repeat(4),
};
// Windows allows neither character in a file's name.
const ON_WINDOWS = process.platform === "win32";
if (ON_WINDOWS) for (const name of ["Why?.md", "Re: plans.md"]) delete FILES[name];

const OPTIONS = { site: { url: "https://example.com" }, pages: { search: false } };
const site = sharedBuild(test, FILES, { options: OPTIONS, args: ["--pathprefix=/base/"] });
const main = (url) => /<article.*<\/main>/s.exec(site.read(url))[0];
const count = (text, part) => text.split(part).length - 1;

test("a note's links and pictures lead where they do on its own page", (t) => {
  t.is(count(main("/whole/"), '<a href="/base/notes/beside/">Beside</a>'), 2);
  t.is(count(main("/whole/"), '<img src="/base/notes/moon.svg"'), 2);
  t.true(main("/section/").includes('<a href="/base/notes/moon/#tides">Up</a>'));
});

test("no id is there twice, each anchor leads to one, and the page's headings keep theirs", (t) => {
  for (const url of ["/whole/", "/section/", "/blocks/", "/self/"]) {
    const ids = [...site.read(url).matchAll(/ id="([^"]+)"/g)].map(([, id]) => id);
    t.deepEqual(ids, [...new Set(ids)]);
    for (const [, id] of main(url).matchAll(/href="#([^"]+)"/g))
      t.true(ids.includes(decodeURIComponent(id)), id);
  }
  t.regex(main("/whole/"), /<\/div>\s*<h2 id="phases">/);
});

test("a paragraph is split around an embed, which brings no marker or contents list", (t) => {
  t.regex(main("/whole/"), /<p>Before<\/p>\n<div class="embed">.*<\/div>\n<p>after\.<\/p>/s);
  t.notRegex(main("/whole/"), /<!--more|table-of-contents|almanac-embed|<p>\s*<(div|\/p)/);
});

test("a section has its subsections, its coloured code and only its own footnotes", (t) => {
  t.regex(main("/section/"), /Waxing.*Detail.*<span[^>]*>let<.*<li value="2"[^>]*><p>Note B/s);
  t.notRegex(main("/section/"), /Opening|Tides|Note A/);
});

test("a block is a paragraph, an item, a quote or a table", (t) => {
  const html = main("/blocks/");
  t.regex(
    html,
    /Waxing.*<ol start="2"><li[^>]*>Second<\/li><\/ol>.*<blockquote>\s*<p>Quoted.*"table-scroll".*Monday/s,
  );
  t.notRegex(html, /First|Detail| \^/);
  t.true(html.includes('<a href="/base/notes/moon/#%5Erule">Moon</a>'));
  t.true(main("/notes/moon/").includes('<p id="^rule">Waxing.'));
  t.regex(site.log, /blocks\.md:6: link to "Moon#\^gone" finds no such block/);
});

test("a page embeds its own blocks, but not in a heading", (t) => {
  t.is(count(main("/self/"), "Said once.</p>"), 2);
  t.regex(main("/self/"), /<h2 id="see-beside">See <a href="\/base\/notes\/beside\/">/);
  t.true(main("/self/").includes("Thanks. ^Andrew"));
});

test("a broken link in a note is reported once, at its own file", (t) => {
  t.deepEqual(site.log.match(/\S+ link to "Nowhere"/g), ['notes/Moon.md:3: link to "Nowhere"']);
});

test("a private page gives nothing, and one with its own layout stays a link", (t) => {
  t.notRegex(main("/others/"), /Hush|Hidden|Own words|<p><\/p>/);
  t.regex(
    main("/others/"),
    /Unlisted words.*<p><a href="\/base\/own\/">own<\/a><\/p>\s*<p>Later \[\[1, 2\]\]/s,
  );
  t.regex(site.log, /others\.md:4: embed of "Hush" names a page that is not published/);
});

test("cycles, depth and size end in a link", (t) => {
  t.regex(main("/a/"), /In A.*In B\.<\/p>\n<p><a href="\/base\/a\/">a<\/a>/s);
  t.regex(main("/deep0/"), /Level 5\.<\/p>\n<p><a href="\/base\/deep6\/">/);
  t.is(count(main("/many/"), '<div class="embed">'), 2);
});

test("a cycle has a notice", (t) => {
  t.regex(site.log, /b\.md:3: embed of "a" is only a link, because that text embeds this one/);
});

(ON_WINDOWS ? test.skip : test)("a link finds a file whatever its name holds", (t) => {
  const links = [...main("/names/").matchAll(/(?:href|src)="\/base([^"]+)"[^>]*>([^<]*)/g)].map(
    ([, url, text]) => `${url} ${text}`.trim(),
  );
  for (const link of [
    "/why/ a",
    "/c-sharp/#basics b",
    "/c-sharp/ C#",
    "/c-sharp/#basics C# › Basics",
    "/re-plans/ c",
    "/a%231.svg",
    "/a/?x=1.2 d",
  ])
    t.true(links.includes(link), `${link} in ${links}`);
  t.notRegex(site.log, /names\.md/);
});

test("text that its own page hides is in no page or feed that embeds it", async (t) => {
  const gated = await buildSite(
    t,
    {
      "locked.md": "Teaser.\n\nSwordfish.",
      "middle.md": "![[locked]]",
      "index.md": "![[locked]]",
      "posts/2024-01-01-host.md": "![[middle]]\n\nMine. [[Nowhere]]",
    },
    {
      options: { ...OPTIONS, markdown: { sanitize: true } },
      after: `c.addTransform("lock", function (html) { return this.page.url === "/locked/" ? html.replaceAll("Swordfish", "") : html; });`,
    },
  );
  t.deepEqual(
    Object.entries(gated.files()).flatMap(([name, text]) => (text.includes("Swordfish") ? name : [])),
    [],
  );
  t.regex(gated.read("/posts/host/"), /<div class="embed">\n<p><a href="\/locked\/">locked<.*Mine/s);
  t.is(count(gated.log, 'link to "Nowhere"'), 1);
});

test("under --incremental, an edit to a note reaches the pages that embed it", async (t) => {
  const served = createSite(
    t,
    { "a.md": "![[b]]", "b.md": "![[c]]", "c.md": "Old words." },
    { options: OPTIONS },
  );
  await serveSite(t, served, ["--incremental"]);
  served.write({ "c.md": "New words." });
  t.true(await eventually(() => served.read("/a/").includes("New words.")));
  served.write({ "a.md": "Above.\n\n![[b]]" });
  t.true(await eventually(() => /Above.*New words/s.test(served.read("/a/"))));
});
