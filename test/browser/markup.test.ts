import test from "ava";
import { page as markdown } from "../support/site.ts";
import { invalidHtml } from "./audit.ts";
import { useSite } from "./browser.ts";

// Closes each place where text could stand: an attribute, the title, a script and a feed's CDATA.
const marked = (name) => `${name} "'></title></script>]]><i class="stray">&amp;</i>`;
// An entity in front matter is decoded.
const shown = (name) => marked(name).replace("&amp;", "&");
const fields = (name) => ({
  title: marked(name),
  description: marked("Description"),
  author: marked("Author"),
  tags: [marked("Tag")],
  categories: [marked("Category")],
  series: marked("Series"),
});
const heading = (name) => `## \`${marked(name)}\``;
const body = `Quartz \`${marked("Code")}\`\n\n${heading("One")}\n\n${heading("Two")}\n\n[A page](../guide/a.md)`;

useSite(test, {
  files: {
    "posts/2024-01-01-first.md": markdown(fields("First"), body),
    "posts/2024-01-02-second.md": markdown(fields("Second")),
    "guide/index.md": markdown(fields("Guide")),
    "guide/a.md": markdown(fields("A")),
    "guide/b.md": markdown(fields("B")),
  },
  options: {
    site: { title: marked("Site"), description: marked("About"), url: "https://example.com" },
  },
});

test("markup in a title, tag, author or description makes no element on any page", async (t) => {
  const { site, open } = t.context;
  const { page, errors } = await open(t, "/");
  const home = page.url();
  const names = Object.keys(site.files()).filter((name) => name.endsWith(".html"));
  t.true(names.length > 15);
  for (const name of names) {
    t.deepEqual(await invalidHtml(site.read(name)), [], name);
    // The browser would leave a term's redirect at once.
    if (site.read(name).includes('http-equiv="refresh"')) {
      t.false(site.read(name).includes("<i "), name);
      continue;
    }
    await page.goto(home + name);
    t.is(await page.locator(".stray").count(), 0, name);
    t.true((await page.title()).endsWith(marked("Site")), name);
  }
  t.deepEqual(errors, []);
});

test("a post shows that markup as it was written", async (t) => {
  const { page } = await t.context.open(t, "/posts/first/");
  t.is(await page.textContent("h1"), shown("First"));
  t.is(await page.textContent(".lede"), shown("Description"));
  t.is(await page.getAttribute('meta[name="description"]', "content"), shown("Description"));
  t.is(await page.textContent('[data-taxonomy="tags"]'), shown("Tag"));
  t.is(await page.textContent(".toc a"), marked("One"));
  const data = await page.locator('script[type="application/ld+json"]').allTextContents();
  const article = data.map((text) => JSON.parse(text)).find(({ headline }) => headline);
  t.is(article.headline, shown("First"));
  t.is([article.author].flat()[0].name, shown("Author"));
});

test("it stays text in search results", async (t) => {
  const { page } = await t.context.open(t, "/search/?q=quartz");
  t.is(await page.textContent("#search-results a"), shown("First"));
  t.true((await page.textContent("#search-results p")).includes(marked("Code")));
  t.is(await page.locator(".stray").count(), 0);
});

test("the XML feeds stay well-formed", async (t) => {
  const { page } = await t.context.open(t, "/");
  for (const url of ["/feed.xml", "/atom.xml"]) {
    const found = await page.evaluate((xml) => {
      const feed = new DOMParser().parseFromString(xml, "application/xml");
      return [feed.querySelectorAll("item, entry").length, feed.querySelectorAll("parsererror, i").length];
    }, t.context.site.read(url));
    t.deepEqual(found, [2, 0], url);
  }
});
