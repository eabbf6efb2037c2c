import test from "ava";
import { page as markdown } from "../support/site.ts";
import { invalidHtml, visibleFaults } from "./audit.ts";
import { PHONE, useSite } from "./browser.ts";

const SECTIONS = Array.from({ length: 16 }, (_, index) => `section-${index + 1}`);
const LOGO = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 20 10"><path d="M0 0h20v10H0z"/></svg>';

useSite(test, {
  files: {
    ...Object.fromEntries(
      SECTIONS.map((name) => [`${name}/part/note.md`, markdown({ title: `In ${name}` })]),
    ),
    "Home.md": markdown({ title: "Welcome", permalink: "/" }),
    "templates.md": markdown({ title: "Templates" }, "Templates hold text to reuse in libraries."),
    "weather.md": markdown(
      { title: "Weather" },
      `The temp is low. ${"So it is. ".repeat(30)} Café snowfall.`,
    ),
    "mixed.md": markdown(
      { title: "数据库notes" },
      "我们今天讨论索引和机器学习的基本原理，React与静态网站生成器。We run it.",
    ),
    "comet.md": markdown({ title: "Comet" }, "昨日の夜、望遠鏡で彗星を見ました。데이터베이스를 봅니다."),
  },
  options: { site: { title: "Manual", logo: `data:image/svg+xml,${encodeURIComponent(LOGO)}` } },
});

test("with no script and at 320 px, the header leads to each of sixteen sections", async (t) => {
  const { page } = await t.context.open(t, "/weather/", { viewport: PHONE, javaScriptEnabled: false });
  await page.click(".more-menu summary");
  for (const name of SECTIONS) await page.click(`.site-nav [href="/${name}/part/note/"]`, { trial: true });
  await page.click(".site-nav >> text=Section 16");
  t.is(await page.textContent("h1"), "In section-16");
});

test("the tree unfolds to a page of another section, with no script", async (t) => {
  const { page } = await t.context.open(t, "/section-1/part/note/", { javaScriptEnabled: false });
  const other = page.locator(".tree >> text=In section-9");
  t.true(await page.isVisible(".tree [aria-current]"));
  t.false(await other.isVisible());
  await page.click('.tree summary:has-text("Section 9")');
  await page.click('.tree summary:has-text("Section 9") + ul summary');
  await other.click();
  t.is(await page.textContent("h1"), "In section-9");
});

test("a long tree starts at the current page, and the page at its top", async (t) => {
  const { page } = await t.context.open(t, "/section-16/part/note/", {
    viewport: { width: 1280, height: 400 },
  });
  const list = await page.locator(".tree > * > ul").boundingBox();
  t.true((await page.locator(".tree [aria-current]").boundingBox()).y < list.y + list.height);
  t.is(await page.evaluate(() => scrollY), 0);
});

test("an SVG logo with no size keeps its shape", async (t) => {
  const { page } = await t.context.open(t, "/weather/");
  t.like(await page.locator(".logo").boundingBox(), { width: 64, height: 32 });
});

test("the home page has no breadcrumb, and is valid and accessible", async (t) => {
  const { page } = await t.context.open(t, "/");
  t.notRegex(t.context.site.read("/"), /breadcrumb/i);
  t.deepEqual(await invalidHtml(t.context.site.read("/")), []);
  t.deepEqual(await visibleFaults(page), []);
});

async function search(t, query) {
  const { page } = (t.context.searching ??= await t.context.open(t, "/search/"));
  await page.$eval("#search-status", (status) => status.replaceChildren());
  await page.fill("input", query);
  const status = await page.locator("#search-status:not(:empty)").textContent();
  return { page, status, titles: await page.locator("#search-results a").allTextContents() };
}

for (const [title, queries] of [
  [
    "数据库notes",
    [
      "数据库",
      "索引",
      "机器学习",
      "原理",
      "生成器",
      "notes",
      "react",
      "running",
      "索引 running",
      '"机器学习"',
    ],
  ],
  ["Comet", ["彗星", "望遠鏡で彗星", "데이터베이스"]],
  ["Templates", ["templating", "templa", "library", "Reused, text!"]],
  ["Weather", ["cafe", "low snowf"]],
]) {
  test(`on a site with no language, search finds ${queries.join(", ")}`, async (t) => {
    for (const query of queries)
      t.like(await search(t, query), { status: "1 page found", titles: [title] }, query);
  });
}

test("an excerpt has none of the spaces that the index adds", async (t) => {
  const { page } = await search(t, "索引");
  t.regex(await page.textContent("#search-results p"), /^我们今天讨论索引和机器学习的基本原理，React与/);
  t.is(await page.textContent("#search-results mark"), "索引");
});

test("search says when a match is only partial", async (t) => {
  for (const query of ["templte", "tempxyz", "low tempxyz"]) {
    const status = `No exact match for “${query}”. These pages match a part of it.`;
    t.like(await search(t, query), { status, titles: ["Weather"] });
  }
});

test("the released search script still finds every page", async (t) => {
  const path = new URL("../released/fixtures/theme/assets/search.js", import.meta.url).pathname;
  const { page } = await t.context.open(t, "/");
  await page.route("**/almanac/search.js", (route) => route.fulfill({ path }));
  for (const [query, title] of [
    ["runs", "数据库notes"],
    ["我们今天", "数据库notes"],
    ["彗星", "Comet"],
  ]) {
    await page.goto(new URL(`/search/?q=${query}`, page.url()).href);
    t.is(await page.textContent("#search-results a"), title);
  }
});
