import test from "ava";
import sharp from "sharp";
import { buildAsGuest } from "../support/guest.ts";
import { buildSite, page } from "../support/site.ts";

const picture = (background) =>
  sharp({ create: { width: 8, height: 8, channels: 3, background } })
    .png()
    .toBuffer();

const BODY = "## Part\n\n## Part\n\n```js\nlet a = 1;\n```\n\n[Home](/) ![Red](red.png)";
const imports = `
  import { HtmlBasePlugin } from "@11ty/eleventy";
  import { eleventyImageTransformPlugin } from "@11ty/eleventy-img";
  import navigation from "@11ty/eleventy-navigation";
  import { feedPlugin } from "@11ty/eleventy-plugin-rss";
  import highlight from "@11ty/eleventy-plugin-syntaxhighlight";`;
const PLUGINS = `
  c.addPlugin(HtmlBasePlugin);
  c.addPlugin(navigation);
  c.addPlugin(highlight);
  c.addPlugin(eleventyImageTransformPlugin, { formats: ["webp"] });
  c.addPlugin(feedPlugin, {
    outputPath: "/feed.xml",
    collection: { name: "own" },
    metadata: { title: "Own", base: "https://example.com/", author: { name: "A" } },
  });`;

for (const order of ["before", "after"]) {
  test(`the official plugins, added ${order} Almanac`, async (t) => {
    const site = await buildAsGuest(
      t,
      {
        "_includes/own.njk":
          "{{ collections.all | eleventyNavigation | eleventyNavigationToHtml | safe }}{{ content | safe }}",
        "posts/own.md": page(
          {
            title: "Own",
            date: "2024-01-01",
            layout: "own.njk",
            tags: ["own"],
            eleventyNavigation: { key: "Own" },
          },
          BODY,
        ),
        "posts/red.png": await picture("red"),
      },
      {
        imports,
        [order]: PLUGINS,
        options: { site: { url: "https://example.com" } },
        args: ["--pathprefix=/blog/"],
        themed: {
          "posts/2024-02-01-themed/index.md": page(
            { title: "Themed" },
            `${BODY.replace("red.png", "blue.png")} ![](gone.png)`,
          ),
          "posts/2024-02-01-themed/blue.png": await picture("blue"),
        },
      },
    );
    const html = site.read("/posts/themed/");
    const [, transformed] = /<img[^>]* src="\/blog(\/[^"]+\.webp)"/.exec(html) ?? [];
    t.true(site.has(transformed));
    t.regex(html, /<a href="\/blog\/">Home/);
    t.regex(html, /id="part-2"|id="part-1"/);
    t.notRegex(html + site.read("/") + site.read("/atom.xml"), /\/blog\/blog|eleventy:ignore/);

    const { content_html } = JSON.parse(site.read("/feed.json")).items[0];
    const [, inFeed] =
      /<img[^>]* src="https:\/\/example\.com\/blog(\/[^"]+)" alt="Red"/.exec(content_html) ?? [];
    t.true(site.has(inFeed));
  });
}

test("a site's own Markdown instance is left alone", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      "_includes/own.njk": "{{ content | safe }}",
      "own.md": page({ layout: "own.njk" }, `${BODY} "quoted"\nnext`),
    },
    {
      imports: `import markdownIt from "markdown-it"; import anchor from "markdown-it-anchor";`,
      before: `c.setLibrary("md", markdownIt({ breaks: true, typographer: true }).use(anchor, { slugify: (s) => "own-" + s }));`,
    },
  );
  t.regex(site.read("/own/"), /id="own-Part".*“quoted”<br>/s);
});

test("amendments reach themed pages, also those that add a plugin of Almanac's", async (t) => {
  const site = await buildSite(
    t,
    { "a.md": page({ title: "A" }, "## Part\n\n## Part\n\n***\n\nText[^1]\n\n[^1]: Note") },
    {
      imports: `import anchor from "markdown-it-anchor"; import footnote from "markdown-it-footnote";`,
      after: `c.amendLibrary("md", (md) => {
        md.use(anchor).use(footnote);
        md.renderer.rules.hr = (_tokens, _index, _options, env) => "<p>" + env.page.url + "</p>";
      });`,
    },
  );
  const html = site.read("/a/");
  t.regex(html, /<p>\/a\/<\/p>/);
  t.is(new Set([...html.matchAll(/<h2 id="(part[^"]*)"/g)].map(([, id]) => id)).size, 2);
  t.is(html.match(/>Note /g).length, 1);
});
