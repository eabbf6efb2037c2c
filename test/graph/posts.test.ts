import test from "ava";
import { table } from "../text/table.ts";
import { postsWith, siteOf, slugs } from "./pages.ts";

const dated = (dates) => postsWith(...dates.map((date) => ({ date })));
const tagged = (lists) => postsWith(...lists.map((tags) => ({ tags })));

table("order", (dates, timeZone) => slugs(siteOf(dated(dates), { site: { timeZone } }).posts), [
  [["2024-01-02", "2024-01-03", "2024-01-01"], "UTC", "b a c"],
  [["2024-01-01", "2024-01-01", "2024-01-01"], "UTC", "c b a"],
  [["2024-01-01", "", "2023-01-01"], "UTC", "a c b"],
  [["2024-01-01 10:00 +0900", "2024-01-01 05:00 +0000"], "UTC", "b a"],
  [["2024-01-02", "2024-01-01T20:00:00Z"], "UTC", "a b"],
  [["2024-01-02", "2024-01-01T20:00:00Z"], "Asia/Tokyo", "b a"],
]);

test("the order in which files arrive changes nothing", (t) => {
  const files = dated(["2024-01-01", "2024-01-01", "", ""]);
  const reversed = Object.fromEntries(Object.entries(files).reverse());
  t.is(slugs(siteOf(reversed).posts), slugs(siteOf(files).posts));
});

test("prev is older and next is newer, past unlisted posts", (t) => {
  const { posts } = siteOf(postsWith({}, { unlisted: true }, {}, {}));
  t.deepEqual(
    posts.map((post) => slugs([post.prev, post, post.next])),
    ["c d -", "a c d", "- a c"],
  );
});

table("is a post", (path, fields) => siteOf({ [path]: fields }).posts.length === 1, [
  ["posts/a.md", {}, true],
  ["content/blog/a.md", {}, true],
  ["news/_posts/a.md", {}, true],
  ["posts/a/index.md", {}, true],
  ["notes/a.md", { tags: "post" }, true],
  ["notes/a.md", { date: "2024-01-01" }, false],
  ["docs/posts/a.md", {}, false],
  ["posts/index.md", {}, false],
  ["posts/2024/_index.md", {}, false],
]);

table(
  "terms",
  (lists) => siteOf(tagged(lists)).tags.map((tag) => `${tag.name} ${tag.url} ${slugs(tag.posts)}`),
  [
    [[["Go"], ["go"], ["go"]], ["go /tags/go/ c b a"]],
    [[["Web  Dev"], ["web dev", "Web Dev"], ["Web Dev"]], ["Web Dev /tags/web-dev/ c b a"]],
    [[["C#", "C++", "C"]], ["C /tags/c/ a", "C# /tags/c-sharp/ a", "C++ /tags/c-plus-plus/ a"]],
    [
      [["zebra", "Éclair", "apple"]],
      ["apple /tags/apple/ a", "Éclair /tags/eclair/ a", "zebra /tags/zebra/ a"],
    ],
    [[["all", "post", "Posts", "日本語"]], ["日本語 /tags/日本語/ a"]],
  ],
);

test("names with one slug stay apart, and the plainest keeps it", (t) => {
  const urls = Object.fromEntries(
    siteOf(tagged([["résumé", "resume"]])).tags.map(({ name, url }) => [name, url]),
  );
  t.is(urls.resume, "/tags/resume/");
  t.regex(urls.résumé, /^\/tags\/resume-\w+\/$/);
});

for (const file of ["tags/go.md", "tags/go/_index.md"]) {
  test(`${file} describes its term, and is no page`, (t) => {
    const { tags, pages } = siteOf({ ...tagged([["Go"]]), [file]: { body: "A language." } });
    t.is(tags[0].description, "A language.");
    t.deepEqual(pages, []);
  });
}

test("a term holds posts and pages apart, and nothing unlisted", (t) => {
  const { tags } = siteOf({
    ...postsWith({ tags: "go" }, { tags: "go, secret", hidden: true }),
    "p.md": { tags: "go" },
  });
  t.deepEqual(
    tags.map(({ name, posts, pages }) => [name, slugs(posts), slugs(pages)]),
    [["go", "a", "p"]],
  );
});

table("related to the first post", (lists) => slugs(siteOf(tagged(lists)).posts.at(-1).related), [
  [["x", "y"], ""],
  [["x, y", "x", "x, y"], "c b"],
  [["common, rare", "common", "common", "rare"], "d b c"],
  [Array(8).fill("x"), "b c d e f"],
]);

test("related posts are of one language", (t) => {
  const files = postsWith({ tags: "x" }, { tags: "x", lang: "ja" }, { tags: "x" });
  t.is(slugs(siteOf(files, { languages: ["en", "ja"] }).posts[0].related), "a");
});

test("a series runs oldest first", (t) => {
  const { posts } = siteOf(postsWith({ series: "Tour" }, {}, { series: "tour" }, { series: "Tour" }));
  t.deepEqual(
    posts.map(({ series: s }) => s && `${s.term.name} ${s.position}/${s.total} ${slugs([s.prev, s.next])}`),
    ["Tour 3/3 c -", "Tour 2/3 a d", undefined, "Tour 1/3 - c"],
  );
});

const archivesOf = (dates, timeZone) =>
  siteOf(dated(dates), { site: { timeZone } })
    .archives.flatMap((year) => [year, ...year.months])
    .map(({ url, posts }) => `${url.slice("/archives".length)} ${slugs(posts)}`);

table("archives", archivesOf, [
  [
    ["2023-12-31", "2024-02-01", "2024-01-05", ""],
    "UTC",
    ["/2024/ b c", "/2024/02/ b", "/2024/01/ c", "/2023/ a", "/2023/12/ a"],
  ],
  [["2023-12-31T20:00:00Z"], "Asia/Tokyo", ["/2024/ a", "/2024/01/ a"]],
  [["2024-01-01"], "America/Los_Angeles", ["/2024/ a", "/2024/01/ a"]],
]);
