import test from "ava";
import { assignFeedIds } from "../../lib/feeds/ids.ts";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { pagesOf, postsWith } from "../graph/pages.ts";
import { table } from "../text/table.ts";

const SITE = "https://example.com";
const resolver = new UrlResolver({ pathPrefix: "/", siteUrl: SITE, prefixedLater: false });
const assign = (...posts) => assignFeedIds(pagesOf(postsWith(...posts)), new Map(), resolver);

table("id and IRI", (guid) => Object.values([...assign({ guid }).ids.values()][0]), [
  ["", [`${SITE}/posts/a/`, `${SITE}/posts/a/`]],
  ["http://old.example/?p=1&x", ["http://old.example/?p=1&x", "http://old.example/?p=1&x"]],
  [" tag:example.com,2024:語 ", ["tag:example.com,2024:語", "tag:example.com,2024:語"]],
  [12, ["12", `${SITE}/#12`]],
  ["note: one", ["note: one", `${SITE}/#note%3A%20one`]],
  ["x:a[]", ["x:a[]", `${SITE}/#x%3Aa%5B%5D`]],
  ["x:100%", ["x:100%", `${SITE}/#x%3A100%25`]],
]);

const idsOf = (...posts) =>
  Object.fromEntries([...assign(...posts).ids].map(([{ slug }, { id }]) => [slug, id.replace(SITE, "")]));

table("one id, two posts", idsOf, [
  [{ guid: "x:1" }, { guid: "x:1" }, { a: "x:1", b: "/posts/b/" }],
  [{ guid: "x:1", draft: true }, { guid: "x:1" }, { a: "/posts/a/", b: "x:1" }],
  [{}, { guid: `${SITE}/posts/a/` }, { a: "/posts/a/", b: "/posts/b/" }],
  [{ guid: `${SITE}/posts/b/` }, {}, { a: "/posts/b/", b: "/posts/b/#2" }],
]);

test("a guid that two posts have is a notice at the newer post", (t) => {
  t.deepEqual(assign({ guid: "x:1" }, { guid: "x:1" }).problems, [
    {
      severity: "notice",
      kind: "feed-id",
      file: "posts/b.md",
      line: 3,
      message: `posts/a.md has the feed id "x:1" too, so this post has ${SITE}/posts/b/. Give it its own "guid".`,
    },
  ]);
});

test("a guid beats the history, which beats the URL", (t) => {
  const posts = pagesOf(postsWith({ guid: "x:1" }, {}));
  const { ids } = assignFeedIds(posts, new Map(posts.map((post) => [post, `/old-${post.slug}/`])), resolver);
  t.deepEqual(
    [...ids.values()].map(({ id }) => id),
    ["x:1", `${SITE}/old-b/`],
  );
});
