import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { createSite, page } from "../support/site.ts";
import { elements, feedIds, links, main, missing, prose, textOf, texts, unbuilt } from "./output.ts";

const days = Array.from({ length: 11 }, (_, index) => 10 + index);

const files = {
  ...Object.fromEntries(days.map((day) => [`2024-01-${day}-day-${day}.md`, page({ tags: ["Go"] })])),
  "2024-02-01-draft.md": page({ draft: true }),
  "2024-02-02-expired.md": page({ expires: "2024-03-01" }),
  "2999-01-01-ahead.md": page({}),
  "2024-02-03-plain.md": page({}, "[[Draft]] $x$\n\n```js\nlet a;\n```\n\n```mermaid\ngraph TD\n```"),
};

const site = sharedBuild(test, files, {
  options: {
    site: { url: "https://example.com", author: "Ada", language: "de" },
    posts: ["."],
    permalink: "/:title.html",
    perPage: 0,
    drafts: true,
    future: true,
    pages: {
      tags: false,
      archives: false,
      search: false,
      notFound: false,
      robots: false,
      sitemap: "/map/",
      feeds: "/rss.xml",
    },
    markdown: { highlight: false, mermaid: false, wikilinks: false },
  },
});

test("drafts and future include what is otherwise held back", (t) => {
  t.deepEqual(unbuilt(site, ["/draft.html", "/expired.html", "/ahead.html"]), []);
});

test("perPage: 0 gives one page, and posts: ['.'] makes each page a post", (t) => {
  t.deepEqual(
    missing(
      links(main(site.read("/"))),
      days.map((day) => `/day-${day}.html`),
    ),
    [],
  );
  t.false(site.has("/page/2/"));
});

test("false turns a generated page off", (t) => {
  t.deepEqual(
    ["/tags/", "/tags/go/", "/archives/", "/search/", "/404.html", "/robots.txt"].filter(site.has),
    [],
  );
});

test("a path moves the site map page alone, or names the RSS file", (t) => {
  t.deepEqual(unbuilt(site, ["/map/", "/sitemap.xml"]), []);
  t.is(feedIds(site.read("/rss.xml")).at(-1), "https://example.com/day-10.html");
});

test("site.language chooses the words and the form of dates, and site.author may be a name", (t) => {
  t.deepEqual(missing(textOf(main(site.read("/day-10.html"))), ["10. Jan. 2024", "Ada"]), []);
  t.regex(textOf(main(site.read("/map/"))), /Startseite/);
});

test("Markdown syntax that is off stays text", (t) => {
  const html = site.read("/plain.html");
  t.deepEqual(texts(prose(html), "p"), ["[[Draft]] $x$"]);
  t.deepEqual(texts(prose(html), "code"), ["let a;", "graph TD"]);
  t.false(elements(prose(html), "span").some((span) => textOf(span) === "let"));
  t.notRegex(html, /mermaid\.js/);
});

test("strict fails a build that has a warning", async (t) => {
  const broken = createSite(t, { "a.md": "[Gone](gone.md)" }, { options: { strict: true } });
  const { code, log } = await broken.tryBuild();
  t.is(code, 1);
  t.regex(log, /a\.md:1: .*gone\.md/);
});
