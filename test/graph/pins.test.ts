import test from "ava";
import { checkPins } from "../../lib/checks/pins.ts";
import { formatProblem } from "../../lib/problems.ts";
import { homePostsOf } from "../../lib/routes/list-pages.ts";
import { table } from "../text/table.ts";
import { graphOf, pagesOf, postsWith, siteOf, slugs } from "./pages.ts";

table("home page", (...posts) => slugs(homePostsOf(graphOf(postsWith(...posts)).locales.get("en"))), [
  [{ pinned: true }, {}, {}, "a c b"],
  [{ pin: true }, { Sticky: "yes" }, {}, "b a c"],
  [{ sticky: 100 }, { top: 5 }, { top: true }, {}, "a b c d"],
  [{ extra: { pinned: true } }, {}, "a b"],
  [{ pinned: false }, { sticky: 0 }, { top: -1 }, {}, "d c b a"],
  [{ top: "10%" }, { pin: 560001 }, { featured: true, weight: 1 }, {}, "d c b a"],
  [{ pinned: true, unlisted: true }, {}, "b"],
]);

test("a pinned post keeps its place among the posts, and its neighbours", (t) => {
  const { posts } = siteOf(postsWith({}, { pinned: true }, {}));
  t.is(slugs(posts), "c b a");
  t.is(slugs([posts[1].prev, posts[1].next]), "a c");
  t.is(slugs(posts.filter(({ pinned }) => pinned)), "b");
});

const noticesFor = (path, fields) =>
  checkPins(pagesOf({ [path]: fields })).map((problem) => formatProblem(problem).split(",")[0]);

table("notices", noticesFor, [
  ["posts/a.md", { featured: true }, ["posts/a.md:2: featured does not move a post"]],
  ["posts/a.md", { featured: false, weight: 1 }, ["posts/a.md:3: weight does not move a post"]],
  ["posts/a.md", { featured: "a.png", weight: 0 }, []],
  ["posts/a.md", { featured: true, pinned: true }, []],
  ["a.md", { sticky: 1 }, ["a.md:2: sticky has no effect"]],
  ["a.md", { weight: 1 }, []],
]);
