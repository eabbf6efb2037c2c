import test from "ava";
import { problemsOf, useGraph } from "../support/graph.ts";
import { buildSite, createSite, page } from "../support/site.ts";

const SETUP = "/base/guide/set-up/";

/** Markdown in `notes/`, and its HTML under the path prefix `/base/`. */
const SOUND = [
  ["[a](../guide/Set%20Up.md#first-steps)", `<a href="${SETUP}#first-steps">a</a>`],
  ["[a](../guide/Set Up.md#First Steps)", `<a href="${SETUP}#first-steps">a</a>`],
  ["[a](/guide/set-up/?q=1)", `<a href="${SETUP}?q=1">a</a>`],
  ["[a](/base/guide/set-up/)", `<a href="${SETUP}">a</a>`],
  ["[a](/guide/set-up/#q--a)", `<a href="${SETUP}#q-and-a">a</a>`],
  ["[a](/guide/set-up/#setting-up)", `<a href="${SETUP}">a</a>`],
  ['<a href="../guide/Set Up.md">a</a>', `<a href="${SETUP}">a</a>`],
  ["[[Set Up]]", `<a href="${SETUP}">Set Up</a>`],
  ["[[sET uP|label]]", `<a href="${SETUP}">label</a>`],
  ["[[Set Up#First Steps|label]]", `<a href="${SETUP}#first-steps">label</a>`],
  ["[[Installing]]", `<a href="${SETUP}">Installing</a>`],
  ["[[Setting Up]]", `<a href="${SETUP}">Setting Up</a>`],
  ["[[The Command]]", '<a href="/base/guide/cli/">The Command</a>'],
  ["[[Twin]]", '<a href="/base/notes/twin/">Twin</a>'],
  ["[[guide/twin]]", '<a href="/base/guide/twin/">guide/twin</a>'],
  ["![[my photo.png|Me|40]]", '<img src="/base/attachments/my%20photo.png" alt="Me" width="40">'],
  ["`[[Set Up]] [a](b.md)`", "<code>[[Set Up]] [a](b.md)</code>"],
  ["[a](/tags/python/)", '<a href="/base/tags/python/">a</a>'],
  ["[a](/files/cv.pdf)", '<a href="/base/files/cv.pdf">a</a>'],
  ["[a](/own/#part)", '<a href="/base/own/#part">a</a>'],
  ["[a](/old-setup/)", '<a href="/base/old-setup/">a</a>'],
  ["[a](https://example.com/b.md)", '<a href="https://example.com/b.md">a</a>'],
];

/** Each is one line of a page: its Markdown, and its warning. */
const BROKEN = [
  ["`[a](gone.md)` is how to link to gone.md"],
  ["[a](gone.md)", 'link to "gone.md" finds no page. Correct the link, or add the page.'],
  ["[b](gone.md)", 'link to "gone.md" finds no page. Correct the link, or add the page.'],
  ["[a](guide/cly.md)", 'link to "guide/cly.md" finds no page. Did you mean "guide/cli.md"?'],
  ["[a](old/cli.md)", 'link to "old/cli.md" finds no page. Did you mean "guide/cli.md"?'],
  ["[a](old/Set Up.md)", 'link to "old/Set Up.md" finds no page. Did you mean "guide/Set Up.md"?'],
  ["[[The Comand]]", 'link to "The Comand" finds no page. Did you mean "The Command"?'],
  ["[[Instaling]]", 'link to "Instaling" finds no page. Did you mean "Installing"?'],
  ["[a](/archive/)", 'link to "/archive/" finds no page. Did you mean "/archives/"?'],
  [
    "[a](/2024/p1.html)",
    'link to "/2024/p1.html" finds no page. Did you mean "/posts/p1/"? The option "permalink" keeps posts at their old URLs.',
  ],
  ["[[Set Up#First Steps]]"],
  [
    "[[Set Up#First Stops]]",
    'link to "Set Up#First Stops" finds no such heading. Did you mean "#first-steps"?',
  ],
  ["[a](#nowhere)", 'link to "#nowhere" finds no such heading. Correct it, or add the heading.'],
  ["[a](/own/#parts)", 'link to "/own/#parts" finds no such heading. Did you mean "#part"?'],
  [
    "![a](attachments/my-photo.png)",
    'image "attachments/my-photo.png" finds no file. Did you mean "attachments/my photo.png"?',
  ],
  [
    "[a](www.example.com)",
    'link to "www.example.com" is read as a path in this site. Start it with "https://".',
  ],
];

const tagged = (tags) => page({ date: "2024-01-15", tags });

useGraph(
  test,
  {
    ...Object.fromEntries(SOUND.map(([body], index) => [`notes/n${index}.md`, body])),
    "guide/Set Up.md": page(
      { aliases: ["Installing", "/old-setup/"] },
      "# Setting Up\n\n## First Steps\n\n## Q & A",
    ),
    "guide/cli.md": page({ title: "Everything about the CLI" }, "# The Command\n\n[[Twin]] [[cli]]"),
    "guide/twin.md": "Here.",
    "notes/twin.md": "There.",
    "attachments/my photo.png": "photo",
    "files/cv.pdf": "cv",
    "own.njk": '<h2 id="part">Part</h2>',
    "broken.md": page({ cover: "/cover.png" }, BROKEN.map(([line]) => line).join("\n")),
    "secret.md": page({ draft: true, title: "Hush" }, "[[guide/twin]]"),
    "unlisted.md": page({ unlisted: true }, "[[guide/twin]]"),
    "teaser.md": "[soon](secret.md)\n[[secret|later]]",
    "posts/p1.md": tagged(["python", "es2015"]),
    "posts/p2.md": tagged(["python", "es2015"]),
    "posts/p3.md": tagged(["python", "es2015"]),
    "posts/slip.md": tagged(["pyhton", "es2016"]),
    "books/good.md": page({ pages: 120, date: "2024-01-15" }),
    "books/bad.md": page({ date: "2024-01-15", pages: "many" }),
  },
  {
    imports: 'import { z } from "zod";',
    options: "{ schemas: { books: z.object({ pages: z.number(), date: z.date() }) } }",
    before: 'c.addPassthroughCopy("files");',
  },
  { args: ["--pathprefix=/base/"] },
);

SOUND.forEach(([markdown, html], index) => {
  test(`${markdown} is sound`, (t) => {
    t.is(t.context.entries[`notes/n${index}.md`].content, `<p>${html}</p>\n`);
    t.deepEqual(problemsOf(t.context.log, `notes/n${index}.md`), []);
  });
});

test("each broken link has its own line and the nearest match", (t) => {
  const expected = BROKEN.flatMap(([, message], index) => (message ? `${index + 4}: ${message}` : []));
  t.deepEqual(
    problemsOf(t.context.log, "broken.md").sort((a, b) => parseInt(a) - parseInt(b)),
    ['2: image "/cover.png" finds no file. Correct the path, or add the file.', ...expected],
  );
});

test("a wikilink with no target shows as its label", (t) => {
  t.regex(t.context.entries["broken.md"].content, /\nInstaling\n/);
});

test("backlinks name each listed page once, and the theme shows them", (t) => {
  const { entries, site } = t.context;
  t.deepEqual(entries["guide/twin.md"].backlinks, ["guide/cli.md", "notes/n14.md"]);
  t.deepEqual(entries["guide/cli.md"].backlinks, ["notes/n12.md"]);
  t.true(site.read("/guide/twin/").includes('href="/base/notes/n14/"'));
});

test("a link to a draft is plain text, with a warning", (t) => {
  t.is(t.context.entries["teaser.md"].content, "<p>soon\nlater</p>\n");
  t.deepEqual(
    problemsOf(t.context.log, "teaser.md").map((line) => line.split(", so")[0]),
    [
      '1: link to "secret.md" leads to a page that is not published',
      '2: link to "secret" leads to a page that is not published',
    ],
  );
});

test("a term used once that is one letter from a common one is a warning", (t) => {
  t.deepEqual(problemsOf(t.context.log, "posts/slip.md"), [
    '3: "pyhton" in tags is used only here. Did you mean "python", which 3 pages use?',
  ]);
});

test("front matter is checked against its folder's schema", (t) => {
  t.deepEqual(problemsOf(t.context.log, "books/good.md"), []);
  t.regex(
    problemsOf(t.context.log, "books/bad.md").join("\n"),
    /^3: "pages" does not match the schema for "books": .*number.*$/,
  );
});

test("strict passes a sound site, and fails one with a warning", async (t) => {
  const site = createSite(t, { "a.md": "[[b]]", "b.md": "Words." }, { options: { strict: true } });
  t.notRegex(await site.build(), /warning/);
  site.write({ "b.md": null });
  const { code, log } = await site.tryBuild();
  t.is(code, 1);
  t.regex(log, /a\.md:1: link to "b" finds no page/);
  t.notRegex(log, /^(\[11ty\])?\s+at /m);
});

test("links stay in their language, unless they name another", async (t) => {
  const site = await buildSite(
    t,
    { "en/a.md": "[one](a.ja.md)", "en/b.md": "B", "ja/a.md": "[[b|two]] [three](b.ja.md)", "ja/b.md": "B" },
    { options: { languages: ["en", "ja"] } },
  );
  t.true(site.read("/a/").includes('<a href="/ja/a/">one</a>'));
  t.true(site.read("/ja/a/").includes('<a href="/ja/b/">two</a> <a href="/ja/b/">three</a>'));
});
