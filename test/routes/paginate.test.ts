import test from "ava";
import { paginate } from "../../lib/routes/paginate.ts";
import { table } from "../text/table.ts";

const numbers = (length) => Array.from({ length }, (_, index) => index + 1);

table(
  "pages",
  (count, url, perPage) => paginate(numbers(count), url, perPage).map(({ url, posts }) => `${url} ${posts}`),
  [
    [0, "/", 2, ["/ "]],
    [0, "/", 0, ["/ "]],
    [2, "/", 2, ["/ 1,2"]],
    [3, "/", 2, ["/ 1,2", "/page/2/ 3"]],
    [3, "/", 0, ["/ 1,2,3"]],
    [2, "/ja/tags/星/", 1, ["/ja/tags/星/ 1", "/ja/tags/星/page/2/ 2"]],
    [2, "/blog.html", 1, ["/blog.html 1", "/blog/page/2/ 2"]],
  ],
);

function linksOf(page, total) {
  const { links } = paginate(numbers(total), "/", 1)[page - 1].pager;
  return links
    .map(({ number, current, gapBefore }) => `${gapBefore ? "… " : ""}${current ? `[${number}]` : number}`)
    .join(" ");
}

table("links", linksOf, [
  [1, 1, "[1]"],
  [2, 2, "1 [2]"],
  [1, 9, "[1] 2 3 … 9"],
  [4, 9, "1 2 3 [4] 5 6 … 9"],
  [5, 9, "1 … 3 4 [5] 6 7 … 9"],
  [9, 9, "1 … 7 8 [9]"],
]);

test("a pager knows its place and its neighbours", (t) => {
  const [first, second, last] = paginate(numbers(5), "/tags/go/", 2).map(({ pager }) => pager);
  t.like(second, { current: 2, total: 3, perPage: 2, totalItems: 5, baseUrl: "/tags/go/" });
  t.like(second, { prevUrl: "/tags/go/", nextUrl: "/tags/go/page/3/" });
  t.deepEqual([first.prevUrl, last.nextUrl], ["", ""]);
});
