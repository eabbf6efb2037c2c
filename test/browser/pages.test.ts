import { gzipSync } from "node:zlib";
import test from "ava";
import { invalidHtml, visibleFaults } from "./audit.ts";
import { PHONE, useSite } from "./browser.ts";
import { files, options } from "./fixture.ts";

useSite(test, { files, options });

const PAGES = [
  { url: "/", kind: "index" },
  { url: "/page/2/", kind: "index" },
  { url: "/posts/everything/", kind: "post" },
  { url: "/posts/diagram/", kind: "post", scripts: 2, ready: ".mermaid svg" },
  { url: "/guide/", kind: "list" },
  { url: "/guide/setup/install/", kind: "page" },
  { url: "/about/", kind: "page" },
  { url: "/tags/", kind: "terms" },
  { url: "/tags/sky/", kind: "term" },
  { url: "/archives/", kind: "archive" },
  { url: "/archives/2024/03/", kind: "archive" },
  { url: "/sitemap/", kind: "sitemap" },
  { url: "/search/?q=overcast", kind: "search", scripts: 1, ready: "#search-results a" },
  { url: "/404.html", kind: "404" },
  { url: "/ar/", kind: "index" },
  { url: "/ar/guide/setup/install/", kind: "page" },
];

for (const { url, kind, scripts = 0, ready = "main" } of PAGES) {
  test(`${url} is valid, accessible and self-contained`, async (t) => {
    const { page, outside, errors } = await t.context.open(t, url);
    await page.waitForSelector(ready);
    t.is(await page.getAttribute("body", "data-kind"), kind);
    t.deepEqual(await invalidHtml(t.context.site.read(url.split("?")[0])), []);
    t.is(await page.locator('script:not([type="application/ld+json"])').count(), scripts);
    t.deepEqual(await visibleFaults(page), []);
    t.deepEqual({ outside, errors }, { outside: [], errors: [] });
  });
}

test("a redirect is valid, and leads on with no script", async (t) => {
  t.deepEqual(await invalidHtml(t.context.site.read("/old/")), []);
  const { page } = await t.context.open(t, "/old/", { javaScriptEnabled: false });
  await page.waitForURL("**/about/");
  t.is(await page.textContent("h1"), "About");
});

test("a short post with code weighs under 8 kB gzipped, with all that it loads", async (t) => {
  const { page } = await t.context.open(t, "/posts/short/");
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  const icon = await page.getAttribute('link[rel="icon"]', "href");
  const urls = [...new Set(["/posts/short/", icon, ...loaded.map((address) => new URL(address).pathname)])];
  const size = urls.reduce((sum, url) => sum + gzipSync(t.context.site.read(url)).length, 0);
  t.log(`${size} bytes in ${urls.join(", ")}`);
  t.true(urls.some((url) => url.endsWith(".css")));
  t.true(size < 8000);
});

test("a diagram is drawn, and drawn again in the dark", async (t) => {
  const { page } = await t.context.open(t, "/posts/diagram/");
  await page.waitForSelector(".mermaid svg");
  t.deepEqual(await page.locator(".mermaid .node").allTextContents(), ["Dusk", "Dawn"]);
  t.is(await page.$eval(".mermaid .node .label", (label) => getComputedStyle(label).textTransform), "none");
  const isWhole = (box) =>
    box.firstChild.getBoundingClientRect().width <= box.getBoundingClientRect().width + 1;
  t.true(await page.$eval(".mermaid .node foreignObject", isWhole));
  const fill = () => page.$eval(".mermaid .node rect", (shape) => getComputedStyle(shape).fill);
  const light = await fill();
  const drawing = await page.$(".mermaid svg");
  await page.emulateMedia({ colorScheme: "dark" });
  await page.waitForFunction((old) => !old.isConnected && document.querySelector(".mermaid svg"), drawing);
  t.not(await fill(), light);
});

/** The parts of a guide page, in the order in which they stand from left to right with no overlap. */
async function columns(page) {
  const boxes = [];
  for (const name of ["tree", "prose", "toc"]) {
    boxes.push({ name, ...(await page.locator(`.${name}`).boundingBox()) });
  }
  boxes.sort((a, b) => a.x - b.x);
  return boxes
    .filter((box, i) => i === 0 || box.x >= boxes[i - 1].x + boxes[i - 1].width)
    .map(({ name }) => name);
}

test("on a wide screen the tree and the contents stand beside the text, in reach of the keyboard", async (t) => {
  const { page } = await t.context.open(t, "/guide/setup/install/");
  t.deepEqual(await columns(page), ["tree", "prose", "toc"]);
  await page.focus(".languages a:last-child");
  await page.keyboard.press("Tab");
  t.is(await page.textContent(".tree :focus"), "Guide");
});

test("on a phone the tree folds away, and is open along the current branch", async (t) => {
  const { page } = await t.context.open(t, "/guide/setup/install/", { viewport: PHONE });
  t.false(await page.isVisible(".tree [aria-current]"));
  await page.click(".tree summary");
  t.true(await page.isVisible(".tree [aria-current]"));
  t.deepEqual(await page.locator(".tree li > a:visible").allTextContents(), [
    "Setup",
    "Install",
    "Upgrade",
    "Usage",
  ]);
  await page.click(".tree >> text=Usage");
  await page.waitForURL("**/guide/usage/daily/");
});

test("a right-to-left page is mirrored, but its code is not", async (t) => {
  const { page } = await t.context.open(t, "/guide/setup/install/");
  await page.click('.languages [hreflang="ar"]');
  await page.waitForURL("**/ar/guide/setup/install/");
  t.deepEqual(await page.$eval("html", ({ lang, dir }) => [lang, dir]), ["ar", "rtl"]);
  t.deepEqual(await columns(page), ["toc", "prose", "tree"]);
  t.is(await page.$eval("pre", (code) => getComputedStyle(code).direction), "ltr");
});

test("on paper a post has its text and date, and no navigation", async (t) => {
  const { page } = await t.context.open(t, "/posts/short/", { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  t.is(await page.locator("nav:visible").count(), 0);
  t.true(await page.isVisible(".page-header time"));
  t.is(await page.$eval("html", (root) => getComputedStyle(root).colorScheme), "light");
});
