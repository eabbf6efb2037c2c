import fs from "node:fs";
import test from "ava";
import { page as post } from "../support/site.ts";
import { useSite } from "./browser.ts";

// A site is split by the size of its Markdown. A comment adds to that, and costs no time.
const padding = `<!-- ${"x".repeat(700_000)} -->`;
const words = (number) =>
  number === 0 ? "Overcast, a template, running." : "Overcast, and the temp is low.";
const posts = Array.from({ length: 16 }, (_, number) => [
  `posts/day-${number}.md`,
  post({ title: `Day ${number}`, date: "2024-01-01" }, `${words(number)}\n\n${padding}`),
]);
const released = fs.readFileSync(new URL("../released/fixtures/theme/assets/search.js", import.meta.url));

useSite(test, {
  files: {
    ...Object.fromEntries(posts),
    "ja/a.md": post({ title: "曇り" }, "Overcast"),
    // This page searches with the first release's script.
    "old.md": post({ template: "old" }, "Search"),
    "_theme/layouts/old.njk": fs
      .readFileSync(new URL("../../theme/layouts/search.njk", import.meta.url), "utf8")
      .replace("search.js", "released.js"),
    "_theme/assets/released.js": released,
  },
  options: { languages: ["en", "ja"] },
  prefix: "/notes/",
});

test("the index has several parts", (t) => {
  const { languages } = JSON.parse(t.context.site.read("/almanac/search/pagefind-entry.json"));
  t.true(Object.keys(languages).filter((name) => name.startsWith("en")).length > 2);
});

for (const [url, expected] of [
  ["/search/?q=overcast", /^16 pages found/],
  ["/old/?q=overcast", /^16 pages found/],
  ["/ja/search/?q=overcast", /^1/],
  ["/search/?q=template", /^1 page found/],
  ["/old/?q=templ", /^1 page found/],
  ["/search/?q=runs overcast", /^1 page found/],
  ["/search/?q=temp", /^16 pages found/],
  ["/search/?q=tempxyz", /tempxyz/],
]) {
  test(`${url} answers as one index would`, async (t) => {
    const { page, errors } = await t.context.open(t, url);
    t.regex(await page.locator("#search-status:not(:empty)").textContent(), expected);
    t.regex(await page.getAttribute("#search-results a", "href"), /^\/notes\/(posts\/day-\d+|ja\/a)\/$/);
    t.deepEqual(errors, []);
  });
}
