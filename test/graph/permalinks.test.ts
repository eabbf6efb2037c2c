import test from "ava";
import { resolveConflicts } from "../../lib/graph/permalinks.ts";
import { table } from "../text/table.ts";
import { pagesOf } from "./pages.ts";

table("URL", (path, fields) => pagesOf({ [path]: fields })[0].url, [
  ["posts/2024-01-15-hello.md", {}, "/posts/hello/"],
  ["_posts/2024-01-15-hello.md", {}, "/posts/hello/"],
  ["posts/2024-01-15-hello/index.md", {}, "/posts/hello/"],
  ["_drafts/idea.md", {}, "/posts/idea/"],
  ["02-intro.md", {}, "/intro/"],
  ["2024-review.md", {}, "/2024-review/"],
  ["a.md", { slug: "Über uns" }, "/uber-uns/"],
  ["a.md", { slug: "v1.2_notes" }, "/v1.2_notes/"],
  ["Index.md", {}, "/"],
  ["404.md", {}, "/404.html"],
]);

const POST = { "blog/2024-01-05-hello.md": { title: "Hi There", categories: ["News", "Big Day"] } };

table("pattern", (permalink) => pagesOf(POST, { permalink })[0].url, [
  ["/:year/:month/:day/:slug/", "/2024/01/05/hello/"],
  ["/:title.html", "/hi-there.html"],
  [":folder/:year/:slug", "/blog/2024/hello/"],
  ["/:categories/:slug.html", "/news/big-day/hello.html"],
]);

function settle(files) {
  const pages = pagesOf(files);
  const { moves, problems } = resolveConflicts(pages, (page) => !page.fields.url, "UTC");
  return { urls: pages.map((page) => moves.get(page) ?? page.url), problems };
}

table("one URL for two pages", (files) => settle(files).urls, [
  [{ "posts/2024-01-01-a.md": {}, "posts/2023-01-01-a.md": {} }, ["/posts/2024-01-01-a/", "/posts/a/"]],
  [{ "a b.md": {}, "a-b.md": {}, "a_b.md": {} }, ["/a-b/", "/a-b-2/", "/a-b-3/"]],
  [{ "a b.md": {}, "a-b.md": {}, "a-b-2.md": {} }, ["/a-b/", "/a-b-3/", "/a-b-2/"]],
  [{ "a.md": {}, "z.md": { url: "/A/" } }, ["/a-2/", "/A/"]],
  [{ "1.a.md": { draft: true }, "2.a.md": {} }, ["/1-a/", "/a/"]],
  [{ "d/README.md": {}, "d/index.md": {} }, ["/d/readme/", "/d/"]],
]);

test("the warning names both files and both URLs", (t) => {
  t.like(settle({ "1.a.md": {}, "2.a.md": {} }).problems[0], {
    file: "2.a.md",
    message: '1.a.md has the URL /a/ too, so this page is at /2-a/. Give it its own "slug".',
  });
});
