import fs from "node:fs";
import test from "ava";
import { problemsOf, useGraph } from "../support/graph.ts";

const yaml = (keys) => `---\n${keys}\n---\nWords.\n`;
const DAY = "2024-01-15T00:00:00.000Z";

/** The site is in New York, five hours behind UTC in January. */
const FORMS = [
  ["date: 2024-01-15", DAY],
  ["date: 2024-1-15", DAY],
  ["date: 2024/01/15", DAY],
  ["date: January 15, 2024", DAY],
  ["date: 15 Jan 2024", DAY],
  ["date: 15/01/2024", DAY],
  ["date: 15.01.2024", DAY],
  ["date: 20240115", DAY],
  ["DATE: 2024-01-15", DAY],
  ["publishDate: 2024-01-15", DAY],
  ["pubDate: Jan 15 2024", DAY],
  ["date:\ncreated: 2024-01-15", DAY],
  ["permalink: /2024/01/15/by-url/", DAY],
  ["url: /2024/01/15/by-hugo-url/", DAY],
  ["date: 2024-01-15 10:30", "2024-01-15T15:30:00.000Z"],
  ["date: 2024-01-15T10:30:00", "2024-01-15T15:30:00.000Z"],
  ["date: 2024-01-15 10:30:00 +0200", "2024-01-15T08:30:00.000Z"],
  ["date: 2024-01-15 10:30 +0100", "2024-01-15T09:30:00.000Z"],
  ["date: 2024-01-15 10:30:00 GMT", "2024-01-15T10:30:00.000Z"],
  ["date: 2024-01-15T10:30:00.250Z", "2024-01-15T10:30:00.250Z"],
  ["date: Mon, 15 Jan 2024 10:30:00 -0800", "2024-01-15T18:30:00.000Z"],
];

useGraph(
  test,
  {
    ...Object.fromEntries(FORMS.map(([keys], index) => [`posts/form-${index}.md`, yaml(keys)])),
    "posts/toml-day.md": "+++\ndate = 2024-01-15\n+++\n",
    "posts/toml-local.md": "+++\ndate = 2024-01-15T10:30:00\n+++\n",
    "posts/toml-offset.md": "+++\ndate = 2024-01-15T10:30:00+09:00\n+++\n",
    "posts/2023-05-06-named.md": "Words.",
    "posts/2023/07/08/folders.md": "Words.",
    "posts/2023-02-28-rolled.md": yaml("date: 2023-02-30"),
    "posts/undated.md": "Words.",
    "posts/new-year-day.md": yaml("date: 2022-01-01"),
    "posts/new-year-eve.md": yaml("date: 2022-01-01T02:00:00Z"),
    "posts/hugo.md": yaml("date: 2020-01-01\nlastmod: 2020-02-03"),
    "posts/jekyll.md": yaml("date: 2020-01-01\nlast_modified_at: 2020-02-03"),
    "posts/expired.md": yaml("date: 2020-01-01\nexpiryDate: 2020-02-03"),
    "posts/current.md": yaml("date: 2020-01-01\nexpires: 2999-01-01"),
    "modified.md": yaml("date: Last Modified"),
  },
  { options: { site: { timeZone: "America/New_York" }, permalink: "/:year/:month/:day/:slug/" } },
  { env: { TZ: "Pacific/Kiritimati" } },
);

FORMS.forEach(([keys, date], index) => {
  test(keys, (t) => {
    t.is(t.context.entries[`posts/form-${index}.md`].date, date);
    t.regex(t.context.entries[`posts/form-${index}.md`].url, /^\/2024\/01\/15\//);
    t.deepEqual(problemsOf(t.context.log, `posts/form-${index}.md`), []);
  });
});

test("TOML's dates are read like YAML's", (t) => {
  t.deepEqual(
    ["day", "local", "offset"].map((name) => t.context.entries[`posts/toml-${name}.md`].date),
    [DAY, "2024-01-15T15:30:00.000Z", "2024-01-15T01:30:00.000Z"],
  );
});

test("a path gives the date", (t) => {
  t.is(t.context.entries["posts/2023-05-06-named.md"].url, "/2023/05/06/named/");
  t.is(t.context.entries["posts/2023/07/08/folders.md"].url, "/2023/07/08/folders/");
});

test("a day that is not in the calendar gives way to the path, with a warning", (t) => {
  t.is(t.context.entries["posts/2023-02-28-rolled.md"].date, "2023-02-28T00:00:00.000Z");
  t.deepEqual(problemsOf(t.context.log, "posts/2023-02-28-rolled.md"), [
    '2: date "2023-02-30" is not a valid calendar date, so 2023-02-28 from the path is used. Correct it.',
  ]);
});

test("an undated post is warned of, listed last and in no archive", (t) => {
  const { entries, posts, archives, log } = t.context;
  t.is(entries["posts/undated.md"].date, undefined);
  t.is(posts.at(-1), "posts/undated.md");
  t.false(archives.flat(2).includes("posts/undated.md"));
  t.regex(problemsOf(log, "posts/undated.md").join(), /^post has no date/);
});

test("labels, URLs and archives use the site's zone", (t) => {
  const { site } = t.context;
  const archives = Object.fromEntries(t.context.archives);
  t.deepEqual(archives["/archives/2022/01/"], ["posts/new-year-day.md"]);
  t.deepEqual(archives["/archives/2021/12/"], ["posts/new-year-eve.md"]);
  t.regex(site.read("/2022/01/01/new-year-day/"), /<time[^>]* datetime="2022-01-01/);
  t.regex(site.read("/2021/12/31/new-year-eve/"), /<time[^>]*>.{0,200}Dec(ember)?\b.{0,40}2021/s);
});

test("other generators' names for updated and expires are read", (t) => {
  const { entries, site } = t.context;
  t.is(entries["posts/hugo.md"].updated, "2020-02-03T00:00:00.000Z");
  t.is(entries["posts/jekyll.md"].updated, "2020-02-03T00:00:00.000Z");
  t.false(site.has("/2020/01/01/expired/"));
  t.true(site.has("/2020/01/01/current/"));
});

test("Last Modified is the file's time, as in Eleventy", (t) => {
  const { ctimeMs } = fs.statSync(`${t.context.site.dir}/modified.md`);
  t.true(Math.abs(new Date(t.context.entries["modified.md"].date) - ctimeMs) < 1000);
});
