import test from "ava";
import * as filters from "../../lib/filters/index.ts";
import { table } from "../text/table.ts";
import { ENTRY, frozen, GO, ITEM, MIXED, titles } from "./items.ts";

const DAY = new Date("2024-01-15");
const TOKYO = { timeZone: "Asia/Tokyo", language: "ja" };
const ALMANAC = {
  posts: [],
  pages: [],
  drafts: [],
  languages: { ja: { posts: [ENTRY], pages: [], drafts: [] } },
};

const call = (name, ...args) => filters[name](...frozen(args));

table("result", call, [
  ["date", DAY, "Jan 15, 2024"],
  ["date", DAY, "yyyy-MM-dd", "2024-01-15"],
  ["date", DAY, "Jan 2, 2006", "Jan 15, 2024"],
  ["date", DAY, "iso", "2024-01-15T00:00:00Z"],
  ["date", DAY, "rfc822", "Mon, 15 Jan 2024 00:00:00 +0000"],
  ["date", "2024-01-15T20:00Z", undefined, TOKYO, "2024年1月16日"],
  ["date", 0, "yyyy HH:mm", TOKYO, "1970 09:00"],
  ["slug", "Hello, World!", "hello-world"],
  ["slug", "Über Größe", "uber-grosse"],
  ["slug", "C++", "c-plus-plus"],
  ["slug", "C#", "c-sharp"],
  ["slug", "Node.js", "node-js"],
  ["slug", "日本語 入門", "日本語-入門"],
  ["slug", 2024, "2024"],
  ["truncate", "The quick brown fox", 12, "The quick…"],
  ["truncate", new String("The quick brown fox"), "12", "", "The quick"],
  ["truncateHtml", "<p>The <b>quick brown</b> fox</p>", 12, "<p>The <b>quick…</b></p>"],
  ["readingTime", "word ".repeat(201), 2],
  ["readingTime", `<p title="a b">${"語".repeat(500)}</p>`, 1],
  ["readingTime", ENTRY, 7],
  ["readingTime", ITEM, 1],
  ["summary", "# Hi\n\nOne *two*.\n\nThree", "One *two*."],
  ["summary", "![a](b)\n\n```\nc\n\nd\n```\n> e\n\nOne", "One"],
  ["summary", "<h1>Hi</h1><p>One <em>two</em>.</p><p>Three</p>", "<p>One <em>two</em>.</p>"],
  ["summary", ENTRY, "<p>Short</p>"],
  ["summary", ITEM, "<p>One</p>"],
  ["markdownify", "**b**", "<p><strong>b</strong></p>"],
  ["markdownify", "<b> [a](javascript:b)", "<p>&lt;b&gt; [a](javascript:b)</p>"],
  ["markdownifyInline", "**b** <i>", "<strong>b</strong> &lt;i&gt;"],
  ["even", 0, true],
  ["even", "-3", false],
  ["inc", 1, 2],
  ["inc", "1", 2],
  ["get", ENTRY, "cover.alt", "Sea"],
  ["get", ENTRY, "tags.0.name", "Go"],
  ["get", ITEM, "rank", 9],
  ["get", { "a.b": 1 }, "a.b", 1],
  ["get", ENTRY, "cover.no.such", undefined],
  ["get", ITEM, "constructor", undefined],
  ["get", ITEM, "template", undefined],
  ["sort", [true, "a10", null, "a9", DAY, 10, 9], [9, 10, DAY, "a9", "a10", true, null]],
  ["tagUrl", "Go", "/tags/go/"],
  ["tagUrl", "Go", "ja", "/ja/tags/go/"],
  ["tagUrl", GO, "/topics/go/"],
  ["categoryUrl", "C#", "/categories/c-sharp/"],
  ["entry", "/b/", ALMANAC, ENTRY],
  ["entry", { url: "/b/" }, ALMANAC, ENTRY],
  ["entry", "/none/", ALMANAC, undefined],
]);

table("list", (name, ...args) => titles(call(name, MIXED, ...args)), [
  ["where", "tags", "go", "bÄ"],
  ["where", "tags", GO, "bÄ"],
  ["where", "tags", "c++", "b"],
  ["where", "tags", "c", ""],
  ["where", "rank", 9, "Äd"],
  ["where", "date", DAY, "Ä"],
  ["where", "year", 2024, TOKYO, "bÄ"],
  ["where", "tags", "bÄ"],
  ["whereNot", "tags", "go", "cd"],
  ["whereNot", "featured", true, "bcd"],
  ["limit", 2, "bÄ"],
  ["limit", 0, ""],
  ["offset", "3", "d"],
  ["offset", 9, ""],
  ["sort", "title", "Äbcd"],
  ["sort", "title", "asc", { language: "sv" }, "bcdÄ"],
  ["sort", "rank", "Ädbc"],
  ["sort", "rank", "desc", "bÄdc"],
  ["sort", "date", "desc", "Äbdc"],
]);

table("groupBy", (...args) => call("groupBy", MIXED, ...args).map(({ key, items }) => [key, titles(items)]), [
  [
    "year",
    [
      [2023, "bd"],
      [2024, "Ä"],
      ["", "c"],
    ],
  ],
  [
    "month",
    TOKYO,
    [
      [1, "bÄ"],
      ["", "c"],
      [5, "d"],
    ],
  ],
  [
    "tags",
    [
      ["Go", "b"],
      ["C++", "b"],
      ["go", "Ä"],
      ["", "cd"],
    ],
  ],
]);

test("a list filter does not read a collection item's content", (t) => {
  const early = Object.defineProperty({ ...ITEM }, "content", { get: () => t.fail() });
  const sorted = filters.sort(filters.where([early], "tags", "go"), "title");
  t.is(filters.groupBy(sorted, "year")[0].key, 2024);
});

const EMPTY = [
  ...["date", "slug", "summary", "markdownify", "markdownifyInline", "inc", "tagUrl", "categoryUrl"].map(
    (name) => [name, ""],
  ),
  ...["truncate", "truncateHtml"].map((name) => [name, "", 5]),
  ...["where", "whereNot", "sort", "groupBy"].map((name) => [name, [], "a"]),
  ...["limit", "offset"].map((name) => [name, [], 1]),
  ["readingTime", 0],
  ["even", false],
  ["get", undefined, "a"],
  ["entry", undefined, ALMANAC],
];
for (const name of Object.keys(filters)) {
  test(`${name} gives an empty result for a missing value`, (t) => {
    const [, empty, ...args] = EMPTY.find((row) => row[0] === name);
    for (const missing of [undefined, null, ""]) t.deepEqual(call(name, missing, ...args), empty);
  });
}

for (const [name, args, needs] of [
  ["date", ["soon"], 'a date, but got "soon".'],
  ["date", [new Date(NaN)], "a date, but got an invalid date."],
  ["date", ["03/04/2024"], 'a date, but got "03/04/2024". It is ambiguous: write it like 2024-03-04.'],
  ["date", [DAY, "%Y"], 'a format such as "yyyy-MM-dd" or "Jan 2, 2006", but got "%Y".'],
  ["date", [DAY, "YYYY"], 'a format such as "yyyy-MM-dd" or "Jan 2, 2006", but got "YYYY".'],
  ["date", [DAY, "iso", { timeZone: "Mars" }], 'a time zone, such as "Europe/Paris", but got "Mars".'],
  ["slug", [[]], "text, but got a list."],
  ["truncate", ["a"], "a whole number of 0 or more, but got nothing."],
  ["truncate", ["a", 1, true], "text to end with, but got true."],
  ["truncateHtml", ["a", -1], "a whole number of 0 or more, but got -1."],
  ["readingTime", [{}], "text or an entry, but got an object."],
  ["summary", [[]], "text or an entry, but got a list."],
  ["markdownify", [DAY], "text, but got a date."],
  ["markdownifyInline", [() => {}], "text, but got a function."],
  ["even", ["two"], 'a number, but got "two".'],
  ["inc", [true], "a number, but got true."],
  ["get", [{}], 'a key, such as "title", but got nothing.'],
  ["where", ["a", "b"], 'a list, but got "a".'],
  ["whereNot", [[], ""], 'a key, such as "title", but got "".'],
  ["limit", [[], 1.5], "a whole number of 0 or more, but got 1.5."],
  ["offset", [{}, 1], "a list, but got an object."],
  ["sort", [[], "a", "up"], 'a direction of "asc" or "desc", but got "up".'],
  ["groupBy", [[]], 'a key, such as "title", but got nothing.'],
  ["tagUrl", [["a"]], "a name or a term, but got a list."],
  ["categoryUrl", ["a", {}], 'a language, such as "ja", but got an object.'],
  ["entry", [1, ALMANAC], "a page, a collection item or a URL, but got 1."],
  ["entry", ["/"], 'the "almanac" global as its second argument, but got nothing.'],
]) {
  test(`${name} needs ${needs}`, (t) => {
    t.throws(() => call(name, ...args), { message: `The "${name}" filter needs ${needs}` });
  });
}
