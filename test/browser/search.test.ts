import fs from "node:fs";
import test from "ava";
import { useSite } from "./browser.ts";
import { files, options } from "./fixture.ts";

// Under a path prefix, since a site that works there works at the root too.
const prefix = "/notes/";
const script = fs.readFileSync(new URL("../../theme/assets/search.js", import.meta.url));
// The Japanese search runs on a site's own copy of the script, which is published in another folder.
useSite(test, { files: { ...files, "ja/_theme/assets/search.js": script }, options, prefix });

const RESULT = "#search-results a";
const status = (page) => page.locator("#search-status:not(:empty)").textContent();

test("results come as you type, and the keyboard reaches them", async (t) => {
  const { page, errors } = await t.context.open(t, "/search/");
  await page.getByRole("searchbox").pressSequentially("perihelion");
  await page.waitForSelector("#search-results mark >> text=perihelion");
  await page.waitForURL("**/search/?q=perihelion");
  t.is(await status(page), "1 page found");
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await page.waitForURL(`**${prefix}posts/comet/`);
  t.is(await page.textContent("h1"), "A comet");
  t.deepEqual(errors, []);
});

test("a ?q= link searches at once, ten results at a time", async (t) => {
  const { page } = await t.context.open(t, "/search/?q=overcast");
  t.is(await status(page), "12 pages found");
  t.is(await page.locator(RESULT).count(), 10);
  await page.click("#search-more");
  await page.waitForSelector("#search-more", { state: "hidden" });
  t.is(await page.locator(RESULT).count(), 12);
});

test("the form on the 404 page leads to a search, which says when it finds nothing", async (t) => {
  const { page } = await t.context.open(t, "/404.html");
  await page.getByRole("searchbox").fill("9999");
  await page.keyboard.press("Enter");
  t.regex(await status(page), /^Nothing found for “9999”/);
});

for (const [where, word] of [
  ["text", "彗星"],
  ["text", "望遠鏡で彗星"],
  ["title", "記録"],
]) {
  test(`search finds ${word} in a Japanese page's ${where}`, async (t) => {
    const { page } = await t.context.open(t, `/ja/search/?q=${word}`);
    t.is(await page.getAttribute("script[src]", "src"), `${prefix}almanac/site/ja/search.js`);
    t.is(await status(page), "1件見つかりました");
    t.is(await page.getAttribute(RESULT, "href"), `${prefix}ja/posts/comet/`);
  });
}

test("search finds a word of a title, and the excerpt does not repeat the title", async (t) => {
  const { page } = await t.context.open(t, "/search/?q=comets");
  t.is(await status(page), "1 page found");
  t.is(await page.textContent(RESULT), "A comet");
  t.is(await page.textContent("#search-results p"), "The perihelion came early.");
});

test("an excerpt shows where it is cut", async (t) => {
  const { page } = await t.context.open(t, "/search/?q=quotation");
  t.regex(await page.textContent("#search-results p"), /^… .*quotation.* …$/);
});

test("search says when its index is missing, and works once it is there", async (t) => {
  const { page } = await t.context.open(t, "/search/");
  await page.route("**/pagefind.js", (route) => route.fulfill({ status: 404 }), { times: 1 });
  await page.getByRole("searchbox").fill("perihelion");
  t.regex(await status(page), /not ready yet/);
  await page.keyboard.press("Enter");
  t.is(await page.textContent(RESULT), "A comet");
});

test("without scripts, the search page says that it needs them", async (t) => {
  const { page } = await t.context.open(t, "/search/", { javaScriptEnabled: false });
  t.regex(await page.innerText("main"), /Search needs JavaScript/);
});
