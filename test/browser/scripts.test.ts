import test from "ava";
import { page as markdown } from "../support/site.ts";
import { invalidHtml, visibleFaults } from "./audit.ts";
import { PHONE, useSite, WIDE } from "./browser.ts";
import { files, options } from "./fixture.ts";

const MARKED = `\`\`\`js title="a.js" showLineNumbers {1}
let a = 1;

a = 2; // [!code --]
a = 3; // [!code ++]
\`\`\``;
const LONG = ["One", "Two", "三"].map((title) => `## ${title}\n\n${"Some words. ".repeat(400)}`).join("\n\n");

useSite(test, {
  prefix: "/notes/",
  files: {
    ...files,
    "code.md": markdown({ title: "Code" }, MARKED),
    "long.md": markdown({ title: "Long" }, `${LONG}\n\n## Last\n\nThe end.`),
    "day/index.md": markdown({ title: "Day" }),
    "day/_theme/assets/custom.css": ":root { color-scheme: light }",
  },
  options: {
    ...options,
    scripts: true,
    site: {
      ...options.site,
      copyright: "© An Observer",
      social: [{ title: "Mail", url: "mailto:a@example.com" }],
    },
  },
});

const SWITCH = ".scheme-switch";
const styleOf = (page, selector, name) =>
  page.$eval(selector, (node, key) => getComputedStyle(node)[key], name);

for (const url of ["/", "/posts/everything/", "/ar/guide/setup/install/"]) {
  test(`${url} is valid and accessible with the script`, async (t) => {
    const { page, outside, errors } = await t.context.open(t, url);
    t.deepEqual(await invalidHtml(t.context.site.read(url)), []);
    t.is(await page.locator("script[src]").count(), 1);
    t.deepEqual(await visibleFaults(page), []);
    t.deepEqual({ outside, errors }, { outside: [], errors: [] });
  });
}

for (const viewport of [WIDE, PHONE]) {
  test(`at ${viewport.width} px, nothing moves for what the script adds`, async (t) => {
    const { page } = await t.context.open(t, "/posts/everything/", { viewport });
    const boxes = () =>
      page.$$eval("a, h2, pre, code", (all) => all.map((node) => node.getBoundingClientRect().toJSON()));
    const withButtons = await boxes();
    t.is(await page.$$eval("button", (all) => all.map((node) => node.remove()).length), 3);
    t.deepEqual(await boxes(), withButtons);
  });
}

test("the copy button copies the code, with no numbers, marks or removed lines", async (t) => {
  const { page } = await t.context.open(t, "/code/", { permissions: ["clipboard-read", "clipboard-write"] });
  await page.getByRole("button", { name: "Copy code" }).press("Enter");
  await page.waitForSelector("[aria-live] >> text=Copied", { state: "attached" });
  t.is(await page.evaluate(() => navigator.clipboard.readText()), "let a = 1;\n\na = 3;");
});

test("the switch changes the page and its code, and the next page is dark before it has a body", async (t) => {
  const { page } = await t.context.open(t, "/posts/short/");
  const colours = async () => [
    await styleOf(page, "body", "backgroundColor"),
    await styleOf(page, "pre span", "color"),
  ];
  const light = await colours();
  await page.getByRole("button", { name: "Dark mode", pressed: false }).click();
  const dark = await colours();
  t.true(dark.every((colour, index) => colour !== light[index]));

  await page.addInitScript(() =>
    new MutationObserver(
      () => document.body && (window.first ??= getComputedStyle(document.body).colorScheme),
    ).observe(document, { childList: true, subtree: true }),
  );
  await page.reload();
  t.is(await page.evaluate(() => window.first), "dark");
  await page.emulateMedia({ media: "print" });
  t.is(await styleOf(page, "html", "colorScheme"), "light");
  await page.emulateMedia({ media: "screen" });

  await page.getByRole("button", { name: "Dark mode", pressed: true }).click();
  t.deepEqual(await colours(), light);
  await page.emulateMedia({ colorScheme: "dark" });
  t.deepEqual(await colours(), dark);
});

test("the switch works where storage is forbidden", async (t) => {
  const { page, errors } = await t.context.open(t, "/about/");
  await page.addInitScript('Object.defineProperty(window, "localStorage", { get() { throw new Error(); } })');
  await page.reload();
  await page.click(SWITCH);
  t.is(await styleOf(page, "html", "colorScheme"), "dark");
  t.deepEqual(errors, []);
});

test("a diagram follows the switch", async (t) => {
  const { page } = await t.context.open(t, "/posts/diagram/");
  const drawing = await page.waitForSelector(".mermaid svg");
  const light = await styleOf(page, ".mermaid .node rect", "fill");
  await page.click(SWITCH);
  await page.waitForFunction((old) => !old.isConnected && document.querySelector(".mermaid svg"), drawing);
  t.not(await styleOf(page, ".mermaid .node rect", "fill"), light);
  t.is(await page.locator(".copy-code").count(), 0);
});

test("a site that keeps to one scheme has no switch", async (t) => {
  const { page } = await t.context.open(t, "/day/");
  t.is(await page.locator(SWITCH).count(), 0);
});

test("the switch speaks the page's language", async (t) => {
  const { page } = await t.context.open(t, "/ja/");
  t.is(await page.getAttribute(SWITCH, "aria-label"), "ダークモード");
});

for (const key of ["/", "Control+k"]) {
  test(`${key} leads to search, where a slash can still be typed`, async (t) => {
    const { page } = await t.context.open(t, "/about/");
    await page.keyboard.press(key);
    await page.waitForURL("**/notes/search/");
    await page.waitForSelector("input:focus");
    await page.keyboard.type("a/b");
    t.is(await page.inputValue("input"), "a/b");
  });
}

test("the contents mark the heading that is being read", async (t) => {
  const { page } = await t.context.open(t, "/long/");
  const marked = () => page.locator(".toc [aria-current]").allTextContents();
  t.deepEqual(await marked(), []);
  for (const title of ["三", "Last", "One"]) {
    await page.click(`.toc >> text=${title}`);
    await page.waitForSelector(`.toc [aria-current] >> text=${title}`);
    t.deepEqual(await marked(), [title]);
  }
});

test("with JavaScript off, a page has no button and no room for one", async (t) => {
  const { page } = await t.context.open(t, "/code/", { javaScriptEnabled: false });
  t.is(await page.locator("button").count(), 0);
  t.is(await styleOf(page, ".site-header", "paddingInlineEnd"), "0px");
});
