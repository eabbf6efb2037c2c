import test from "ava";
import { ancestorNames } from "../../lib/graph/nested-terms.ts";
import { table } from "../text/table.ts";
import { postsWith, siteOf, slugs } from "./pages.ts";

const siteWith = (lists, options) =>
  siteOf(postsWith(...lists.map((tags) => ({ tags }))), { nestedTags: true, ...options });
const describe = ({ name, slug, posts, parent }) =>
  `${name} ${slug}: ${slugs(posts)}${parent ? ` < ${parent}` : ""}`;

table("ancestors", ancestorNames, [
  ["a/b/c", ["a/b", "a"]],
  ["a / b", ["a"]],
  ["/r/css", []],
  ["https://a.example/b", []],
  ["posts/2024/may", ["posts/2024"]],
]);

table("tags", (lists, options) => siteWith(lists, options).tags.map(describe), [
  [[["dev"], ["dev/css"]], { nestedTags: false }, ["dev dev: a", "dev/css dev-css: b"]],
  [[["dev"], ["dev/css"]], {}, ["dev dev: b a", "dev/css dev-css: b < dev"]],
  [[["a/b", "a", "a/c"]], {}, ["a a: a", "a/b a-b: a < a", "a/c a-c: a < a"]],
  [[["旅/京都/寺"]], {}, ["旅 旅: a", "旅/京都 旅-京都: a < 旅", "旅/京都/寺 旅-京都-寺: a < 旅/京都"]],
  [[["dev"], ["Dev/a"], ["Dev/a"]], {}, ["dev dev: c b a", "Dev/a dev-a: c b < dev"]],
  [[["a/b/c"]], { excludeTerms: ["a/b"] }, ["a a: a", "a/b/c a-b-c: a < a"]],
  [[["a/b"]], { excludeTerms: ["a/b"] }, []],
]);

test("a parent that no page names takes no other term's slug", (t) => {
  const slugOf = Object.fromEntries(
    siteWith([["dev ops"], ["dev-ops/ci"]]).tags.map(({ name, slug }) => [name, slug]),
  );
  t.is(slugOf["dev ops"], "dev-ops");
  t.regex(slugOf["dev-ops"], /^dev-ops-\w{6}$/);
});

test("a post shows only the tags that it names, and categories do not nest", (t) => {
  const { posts, categories } = siteOf(postsWith({ tags: ["a/b"], categories: ["CI/CD"] }), {
    nestedTags: true,
  });
  t.deepEqual(posts[0].tags.map(String), ["a/b"]);
  t.deepEqual(categories.map(String), ["CI/CD"]);
});

test("a name of very many levels makes few terms", (t) => {
  t.is(siteWith([[Array(500).fill("a").join("/")]]).tags.length, 11);
});
