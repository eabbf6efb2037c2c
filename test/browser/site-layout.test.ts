import test from "ava";
import { page } from "../support/site.ts";
import { useSite } from "./browser.ts";

const prefix = "/notes/";
const post = (title, body) => page({ layout: "base.njk", title, date: "2024-01-01" }, body);
// The layout has a search form of its own, and declares a language that Almanac was not told about.
const files = {
  "_includes/base.njk": `<!doctype html><html lang="ja"><meta charset="utf-8"><title>{{ title }}</title>
<header><form class="search-form"><input name="q"></form></header><main>{{ content | safe }}</main></html>`,
  "posts/comet.md": post("A comet", "The perihelion came early."),
  "posts/planet.md": post("A planet", "Its perihelion came late."),
};
useSite(test, { files, options: { layout: "base.njk", pages: ["search"] }, prefix });

test("search works inside a site's own layout", async (t) => {
  const { page, errors, outside } = await t.context.open(t, "/search/");
  await page.getByRole("searchbox").fill("perihelion");
  t.is(await page.textContent("#search-status:not(:empty)"), "2 pages found");
  await page.getByRole("link", { name: "A comet" }).click();
  await page.waitForURL(`**${prefix}posts/comet/`);
  t.is(await page.title(), "A comet");
  t.deepEqual([...errors, ...outside], []);
});
