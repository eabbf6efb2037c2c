import test from "ava";
import fc from "fast-check";
import { formatHistory, parseHistory } from "../../lib/history/format.ts";
import { updateHistory } from "../../lib/history/update.ts";
import { pagesOf } from "../graph/pages.ts";
import { table } from "../text/table.ts";

const A = { title: "Apples", body: "On apples.", date: "2024-01-01" };
const B = { title: "Beans", body: "On beans.", date: "2024-01-02" };
const EMPTY = formatHistory(new Map());

function build(text, files) {
  const inPosts = Object.entries(files).map(([name, fields]) => [`posts/${name}.md`, fields]);
  const update = updateHistory(
    parseHistory(text),
    pagesOf(Object.fromEntries(inPosts), { permalink: "/:slug/" }),
  );
  const ids = Object.fromEntries([...update.feedIds].map(([{ title }, id]) => [title, id]));
  return { ...update, ids, text: formatHistory(update.history) };
}

const after = (...builds) => builds.reduce(({ text }, files) => build(text, files), { text: EMPTY });
const draft = (post) => ({ ...post, draft: true });

table("feed ids", (...builds) => after(...builds).ids, [
  [{ a: A }, { x: A }, { x: { ...A, slug: "y" } }, { Apples: "/a/" }],
  [{ a: A }, { x: A }, { a: A }, { Apples: "/a/" }],
  [{ a: A }, { x: A }, { x: A, a: B }, { Apples: "/a/", Beans: "/a/#2" }],
  [{ a: A }, { x: A, a: B }, { x: A, y: B }, { Apples: "/a/", Beans: "/a/#2" }],
  [
    { a: A, b: B },
    { a: { ...A, slug: "b" }, b: { ...B, slug: "a" } },
    { Apples: "/a/", Beans: "/b/" },
  ],
  [
    { a: A, b: B },
    { b: A, c: B },
    { Apples: "/a/", Beans: "/b/" },
  ],
  [{ a: A, b: B }, { a: B }, { Beans: "/b/" }],
  [{ a: A }, { x: A }, { a: B }, { Beans: "/a/#2" }],
  [{ a: A }, { x: { ...B, slug: "a" } }, { Beans: "/a/" }],
  [{ a: A }, { x: { ...B, aliases: ["/a/"] } }, { Beans: "/a/" }],
  [{ a: A, b: B }, { b: { ...B, aliases: ["/a/"] } }, { Beans: "/b/" }],
  [{ a: A }, { x: A }, { x: draft(A) }, { Apples: "/a/" }],
  [{ a: A }, { a: draft(A) }, { y: A }, { Apples: "/a/" }],
  [{ a: A }, { x: draft(A), a: B }, { x: A, a: B }, { Apples: "/a/", Beans: "/a/#2" }],
  [{ a: draft(A) }, { x: A }, { Apples: "/x/" }],
]);

table("version", (...builds) => JSON.parse(after(...builds).text).version, [
  [{ a: A, b: draft(B) }, 1],
  [{ a: A }, { x: A }, 2],
  [{ a: A }, { x: A }, { a: A }, 1],
  [{ a: A }, { a: draft(A) }, 2],
]);

// As version 0.1.0 writes it, after a move from /a/ to /first/.
const VERSION_1 = `{
  "urls": {
    "/a/": { "to": "/first/" },
    "/first/": { "source": "posts/first.md", "id": "ba63bfa4-3aa6539a" }
  },
  "version": 1
}
`;
const FIRST = { title: "First", body: "The first post.", date: "2024-01-01" };

test("a version 1 file stays as it is, and gives a post the URL that it has", (t) => {
  t.like(build(VERSION_1, { first: FIRST }), { text: VERSION_1, ids: { First: "/first/" } });
});

test("a version 1 file becomes version 2 in the build that moves a post", (t) => {
  t.deepEqual(JSON.parse(build(VERSION_1, { second: FIRST }).text), {
    urls: {
      "/a/": { to: "/second/" },
      "/first/": { to: "/second/" },
      "/second/": { source: "posts/second.md", id: "ba63bfa4-3aa6539a", feedId: "/first/" },
    },
    version: 2,
  });
});

test("after a merge that keeps a post's old line and its new one, the id stays", (t) => {
  const sides = [after({ a: A }, { a: { ...A, slug: "x" } }), after({ a: A })];
  const merged = formatHistory(new Map(sides.flatMap(({ history }) => [...history])));
  t.is(build(merged, { a: { ...A, slug: "x" } }).text, sides[0].text);
});

const NAMES = ["apple", "bean", "cherry"];
const distinct = (prefix) =>
  fc.shuffledSubarray(
    [1, 2, 3, 4, 5].map((n) => prefix + n),
    { minLength: 3, maxLength: 3 },
  );
const site = fc.tuple(distinct("file-"), distinct("slug-"), fc.subarray(NAMES));

test("through any renames, moves and spells as a draft, ids stay apart and drafts stay unnamed", (t) => {
  const check = (sites) => {
    const firstIds = new Map();
    const lastAt = new Map();
    let text = EMPTY;
    for (const [names, slugs, drafts] of sites) {
      const files = Object.fromEntries(
        NAMES.map((title, n) => {
          const isDraft = drafts.includes(title);
          const fields = { title, body: `On ${title}.`, date: "2024-01-01", slug: slugs[n], draft: isDraft };
          return [isDraft ? `held-${title}` : names[n], fields];
        }),
      );
      const built = build(text, files);
      text = built.text;
      const urlOf = (title) => `/${slugs[NAMES.indexOf(title)]}/`;
      for (const title of NAMES.filter((title) => !drafts.includes(title))) {
        if (!firstIds.has(title)) firstIds.set(title, built.ids[title]);
        lastAt.set(urlOf(title), title);
      }
      for (const [title, id] of firstIds) t.is(built.ids[title], id);
      t.is(new Set(Object.values(built.ids)).size, NAMES.length);
      t.notRegex(text, /held-|apple|bean|cherry/);
      t.is(build(text, files).text, text);
      for (const [url, title] of lastAt) {
        const leadsTo = built.moved.get(url) ?? (built.history.has(url) ? url : undefined);
        t.is(leadsTo, drafts.includes(title) ? undefined : urlOf(title));
      }
    }
  };
  fc.assert(fc.property(fc.array(site, { minLength: 2, maxLength: 6 }), check), {
    seed: 7,
    numRuns: 100,
  });
});
