import test from "ava";
import { table } from "../text/table.ts";
import { siteOf, slugs } from "./pages.ts";

const bare = (paths) => Object.fromEntries(paths.map((path) => [path, {}]));
const draw = ({ title, children }) =>
  title + (children.length > 0 ? `(${children.map(draw).join(", ")})` : "");

table("tree", (files) => draw(siteOf(Array.isArray(files) ? bare(files) : files).root), [
  [["b.md", "a/c.md"], "Home(A(C), B)"],
  [["10.ten.md", "2.two.md", "1.one/9-x.md"], "Home(One(X), Two, Ten)"],
  [["part 10.md", "part 9.md"], "Home(Part 9, Part 10)"],
  [{ "a.md": {}, "b.md": { weight: 2 }, "c.md": { order: 1 } }, "Home(C, B, A)"],
  [{ "a/x.md": {}, "b/_index.md": { weight: 1 } }, "Home(B, A(X))"],
  [["posts/2020-01-01-old.md", "posts/2021-01-01-new.md"], "Home(Posts(New, Old))"],
  [{ "a.md": { unlisted: true }, "b/c.md": { redirect: "/" }, "404.md": {}, "d.md": {} }, "Home(D)"],
]);

table("a folder's own page", (paths) => siteOf(bare([...paths, "a/x.md"])).root.children[0].entry?.source, [
  [["a/README.md", "a/_index.md", "a/index.md"], "a/index.md"],
  [["a/README.md", "a/_index.md"], "a/_index.md"],
  [["a.md", "a/ReadMe.md"], "a/ReadMe.md"],
  [["a.md"], "a.md"],
  [[], undefined],
]);

test("breadcrumbs run from the root, and a folder with no page has no URL", (t) => {
  const { pages } = siteOf(bare(["docs/index.md", "docs/2.setup/1.First Steps.md"]));
  t.deepEqual(
    pages[0].breadcrumbs.map(({ title, url }) => [title, url]),
    [
      ["Home", "/"],
      ["Docs", "/docs/"],
      ["Setup", ""],
      ["First Steps", "/docs/setup/first-steps/"],
    ],
  );
});

test("siblings are the other pages of the folder", (t) => {
  const { pages } = siteOf(bare(["d/a.md", "d/b.md", "d/c/index.md", "d/e/f.md", "d/index.md", "g.md"]));
  t.is(slugs(pages[0].siblings), "b c");
});
