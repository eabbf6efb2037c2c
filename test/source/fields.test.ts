import test from "ava";
import { formatProblem } from "../../lib/problems.ts";
import { isFileDateWord } from "../../lib/source/dates.ts";
import { readFields } from "../../lib/source/fields.ts";
import { permalinkPath } from "../../lib/source/paths.ts";
import { readSource } from "../../lib/source/read.ts";
import { termNames } from "../../lib/source/terms.ts";
import { Instant } from "../../lib/text/instant.ts";

const settings = { timeZone: "Asia/Tokyo", taxonomies: ["tags", "categories", "versions"] };
const DAY = new Date("2024-01-15");

function read(yaml, input = {}) {
  const source = readSource(Buffer.from(`---\n${yaml}\n---\n`), "a.md");
  const { fields, problems } = readFields({ source, inherited: {}, path: "posts/a.md", ...input }, settings);
  return {
    fields: { ...fields, ...Object.fromEntries(fields.terms) },
    messages: problems.map((problem) => `${problem.severity} ${formatProblem(problem)}`),
  };
}

function check(t, fields, expected) {
  for (const [key, value] of Object.entries(expected)) t.deepEqual(fields[key], value, key);
}

for (const [yaml, expected, input] of [
  ["Title: Hi\nDATE: 2024-1-15", { title: "Hi", date: DAY }],
  ["title: A\nTitle: B\ntitle: C", { title: "C" }],
  ["title: 1984\nslug: 007", { title: "1984", slug: "007" }],
  ["date: 2024-01-15 09:00", { date: new Instant(DAY) }],
  ["date:\npub_date: 2024-01-15\ncreated: 2020-01-01", { date: DAY }],
  ["published: 2024-01-15", { date: DAY, draft: false }],
  ["lastmod: 2024-01-15\nexpiryDate: 2024-01-15", { date: undefined, updated: DAY, expires: DAY }],
  ["", { date: DAY }, { path: "_posts/2024-01-15-a.md" }],
  ["", { date: DAY }, { url: "/2024/01/15/a/" }],
  ["date: git Created", { date: DAY }, { inherited: { date: DAY } }],
  ["date: Last Modified", { date: undefined }],
  ["created: 2024-01-15", { date: DAY }, { inherited: { date: new Date(0) } }],
  ["tags: a, b c", { tags: ["a", "b c"] }],
  ['tag: "#go"\ntags: [[Go, 2024], null, "x, y"]', { tags: ["Go", "2024", "x, y"] }],
  ["category: News\nversions: [3.10]", { categories: ["News"], versions: ["3.10"] }],
  ["taxonomies: {tags: [C, C++, C#, __proto__]}", { tags: ["C", "C++", "C#", "__proto__"] }],
  ["tags: [all, Posts, go]", { tags: ["go"], taggedAsPost: true }],
  ["tags: [3.10, go]", { tags: ["3.10", "go", "web"] }, { inherited: { tags: ["web", 3.1, "Go"] } }],
  ["tags: a, b", { tags: ["a", "b", "c"] }, { inherited: { tags: ["c", "a, b"] } }],
  ['draft: "true"', { draft: true }],
  ["draft: no\nhidden: yes", { draft: false, unlisted: true }],
  ["published: false", { draft: true }],
  ["draft: false", { draft: false }, { inherited: { draft: true } }],
  ["draft:", { draft: true }, { inherited: { draft: true } }],
  ["by: Doe, Jane", { authors: [{ name: "Doe, Jane" }] }],
  [
    "authors: [Ann, {name: Bo, url: /bo/, x: 1}]",
    { authors: [{ name: "Ann" }, { name: "Bo", url: "/bo/", x: 1 }] },
  ],
  ["extra: {author: Ann}", { authors: [{ name: "Ann" }] }],
  [
    "excerpt: Short\ntranslation_key: k\nlang: no\nweight: '2'",
    { summary: "Short", translationKey: "k", lang: "no", order: 2 },
  ],
  ["cover: {image: a.png, alt: A}", { cover: { src: "a.png", alt: "A" } }],
  ["heroImage: ./a.jpg\nheroImageAlt: A", { cover: { src: "./a.jpg", alt: "A" } }],
  ["banner: Welcome\nimages: [/a.png, /b.png]", { cover: { src: "/a.png", alt: "" } }],
  ["template: landing", { template: "landing" }],
  ["template: page.html", { template: undefined }],
  ["url: about", { url: "/about/" }],
  ["path: /a/b.html", { url: "/a/b.html" }],
  ["url: https://example.com/\npath: src/main.rs", { url: undefined }],
  ["url: example.com/a", { url: undefined }],
  [
    "aliases: [/old, ../x/, 'What?']\nredirect_from: gone",
    { aliases: ["/old/", "../x/", "/gone/"], names: ["What?"] },
  ],
  ["alias: /caf%C3%A9.html", { aliases: ["/café.html"] }],
  ["redirect_to: [https://example.com/]", { redirect: "https://example.com/" }],
  [
    "",
    {
      title: undefined,
      url: undefined,
      aliases: [],
      authors: [],
      categories: [],
      draft: false,
      date: undefined,
    },
    {
      inherited: {
        Title: "x",
        title() {},
        url: "/x/",
        aliases: ["/y/"],
        authors: [{ name: "A" }],
        categories: [{ name: "B" }],
        published: [{}],
        created: "by me",
      },
    },
  ],
]) {
  test(`reads ${JSON.stringify([yaml, input])}`, (t) => {
    const { fields, messages } = read(yaml, input);
    check(t, fields, expected);
    t.deepEqual(messages, []);
  });
}

const WRITE_PATH = 'so it is left out. Write a path such as "/notes/first/".';
const WRITE_DATE = "Write it as 2024-01-15 or 2024-01-15 10:30.";
for (const [yaml, message, expected = {}, input] of [
  ["date: 03/04/2024", 'error a.md:2: date "03/04/2024" is ambiguous. Write 2024-03-04.'],
  ["date: 2024-02-30", 'error a.md:2: date "2024-02-30" is not a valid calendar date. Correct it.'],
  [
    "date: soon",
    `warning a.md:2: date "soon" cannot be read as a date, so 2024-01-15 from the path is used. ${WRITE_DATE}`,
    { date: DAY },
    { path: "2024-01-15-a.md" },
  ],
  [
    "",
    `error a.md: inherited date "soon" cannot be read as a date. ${WRITE_DATE}`,
    {},
    { inherited: { date: "soon" } },
  ],
  ["updated: [1]", `warning a.md:2: updated is a list, not a date, so it is left out. ${WRITE_DATE}`],
  ["expires: soon", `error a.md:2: expires "soon" cannot be read as a date. ${WRITE_DATE}`],
  [
    "draft: maybe",
    'warning a.md:2: draft is "maybe", so the page is held back. Write true or false.',
    { draft: true },
  ],
  [
    "published: later",
    'warning a.md:2: published is "later", so the page is held back. Write true or false.',
    { draft: true },
  ],
  ["title: [WIP]", "warning a.md:2: title is a list, so it is left out. Write it as text, in quotes."],
  ["order: first", 'warning a.md:2: order is "first", so it is left out. Write a number.'],
  [
    "tags: [a, b: c]",
    "warning a.md:2: tags has a mapping where a name should be, which is left out. Put a name with a colon in quotes.",
    { tags: ["a"] },
  ],
  [
    "author: {email: a@b.c}",
    'warning a.md:2: author has an item with no name, which is left out. Give it a "name".',
  ],
  [
    "url: /a/../../b",
    `warning a.md:2: url "/a/../../b" leads outside the site, ${WRITE_PATH}`,
    { url: undefined },
  ],
  [
    "aliases: ../../b/",
    `warning a.md:2: aliases "../../b/" leads outside the site, ${WRITE_PATH}`,
    { aliases: [], names: [] },
  ],
  ["aliases: /%2e%2e/b", `warning a.md:2: aliases "/%2e%2e/b" leads outside the site, ${WRITE_PATH}`],
  [
    "aliases: /?p=1",
    `warning a.md:2: aliases "/?p=1" contains "?", which cannot be in a file's name, ${WRITE_PATH}`,
  ],
  [
    "aliases: https://a.example/",
    `warning a.md:2: aliases "https://a.example/" is an external URL, ${WRITE_PATH}`,
  ],
  [
    "redirect: javascript:x()",
    'warning a.md:2: redirect "javascript:x()" is not an address, so it is left out. Write a path or a URL.',
    { redirect: undefined },
  ],
]) {
  test(`reports ${JSON.stringify([yaml, input])}`, (t) => {
    const { fields, messages } = read(yaml, input);
    check(t, fields, expected);
    t.deepEqual(messages, [message]);
  });
}

test("termNames keeps the names that Eleventy gives a meaning", (t) => {
  t.deepEqual(termNames("all, posts，日本語, [[Books]], #1"), ["all", "posts", "日本語", "Books", "#1"]);
});

test("permalinkPath tells folders from files", (t) => {
  const paths = ["about", "/a/b.html", "feed.xml", "/v1.2", "", "./a//b"].map(permalinkPath);
  t.deepEqual(paths, ["/about/", "/a/b.html", "/feed.xml", "/v1.2/", "/", "/a/b/"]);
});

test("isFileDateWord", (t) => {
  t.deepEqual(["git Last Modified", "created", "today", 1].map(isFileDateWord), [true, true, false, false]);
});
