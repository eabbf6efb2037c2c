import fs from "node:fs";
import path from "node:path";
import test from "ava";
import sharp from "sharp";
import { candidatesOf, canvas, hasPosition, imagesIn, phonePhoto } from "../support/pictures.ts";
import { serveSite } from "../support/serve.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, config, createSite, page } from "../support/site.ts";

const site = { title: "Notes", url: "https://example.com" };
const options = { site, pages: { search: false } };
const photo = await phonePhoto();
const latin = (bytes) => bytes.toString("latin1");
const trip = {
  "posts/2024-01-02-trip.md": page(
    { cover: { image: "p.jpg", caption: "<At sea>" } },
    '![A](p.jpg "The *bay*")',
  ),
  "posts/p.jpg": photo,
};
const madeIn = (files) => Object.keys(files).filter((name) => name.startsWith("almanac/pictures/"));

const blog = sharedBuild(
  test,
  {
    ...trip,
    "posts/2024-01-01-odd.md": page(
      { cover: "c.svg" },
      "![](cut.jpg) ![](text.png) ![](huge.png) ![](/public/own.jpg) ![](https://example.org/a.jpg)",
    ),
    "posts/c.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
    "posts/cut.jpg": (await canvas(900, 900).jpeg().toBuffer()).subarray(0, 1500),
    "posts/text.png": "not a picture",
    "posts/huge.png": await canvas(12_000, 11_000).toColourspace("b-w").png().toBuffer(),
    "public/own.jpg": await phonePhoto(800, 600),
    "about.md": page({ ogImage: "posts/p.jpg" }),
    "lost.md": page({ ogImage: "gone.png" }),
    "share.png": await canvas(20, 10).png().toBuffer(),
  },
  {
    options: { ...options, strict: true, site: { ...site, image: "share.png" } },
    before: 'c.addPassthroughCopy("public");',
    args: ["--pathprefix=/b/"],
  },
);

test("a cover, a picture and a card get their upright size and WebP copies", async (t) => {
  const [cover, inText] = imagesIn(blog.read("/posts/trip/"));
  const [card] = imagesIn(blog.read("/"));
  for (const image of [cover, inText, card]) {
    t.like(image, { src: "/b/posts/p.jpg", width: "1200", height: "1600" });
    t.deepEqual(
      candidatesOf(image).map(({ width }) => width),
      [320, 640, 960, 1200],
    );
  }
  t.deepEqual([cover.loading, inText.loading, card.loading], [undefined, "lazy", undefined]);
  for (const { url, width } of candidatesOf(cover)) {
    const copy = await sharp(path.join(blog.dir, "_site", url.slice("/b".length))).metadata();
    t.like(copy, { format: "webp", width, height: Math.round((width * 4) / 3) });
  }
});

test("titles are captions, as text", (t) => {
  t.regex(blog.read("/posts/trip/"), /<figcaption>&lt;At sea&gt;<.*<figcaption>The \*bay\*</s);
});

test("the original stays at its URL, without its position", async (t) => {
  const published = Buffer.from(blog.files()["posts/p.jpg"], "latin1");
  t.true(hasPosition(photo));
  t.false(hasPosition(published));
  t.is((await sharp(published).metadata()).orientation, 6);
  t.true((await sharp(published).raw().toBuffer()).equals(await sharp(photo).raw().toBuffer()));
  t.true(fs.readFileSync(path.join(blog.dir, "posts/p.jpg")).equals(photo));
});

test("a picture that the site copies itself stays as it is, with a notice", (t) => {
  t.is(blog.files()["public/own.jpg"], blog.files("public")["own.jpg"]);
  t.regex(blog.log, /public\/own\.jpg: .*contains the location where it was taken/);
  t.is(candidatesOf(imagesIn(blog.read("/posts/odd/"))[4]).length, 2);
});

test("a damaged or huge picture gets a notice, and no copies", (t) => {
  const [svg, cut, text, huge, , remote] = imagesIn(blog.read("/posts/odd/"));
  for (const image of [svg, cut, text, huge, remote]) t.is(image.srcset, undefined, image.src);
  t.like(huge, { width: "12000", height: "11000" });
  t.regex(blog.log, /posts\/cut\.jpg: .*cannot be read/);
  t.regex(blog.log, /posts\/text\.png: .*cannot be read/);
  t.regex(blog.log, /posts\/huge\.png: .*12000 by 11000/);
});

test("a page is shared with its own picture, else the site's, and never with an SVG", (t) => {
  const imageOf = (url) => /og:image" content="https:\/\/example.com\/b([^"]+)/.exec(blog.read(url))[1];
  t.deepEqual(["/posts/trip/", "/about/", "/posts/odd/", "/lost/", "/"].map(imageOf), [
    ...["/posts/p.jpg", "/posts/p.jpg"],
    ...["/share.png", "/share.png", "/share.png"],
  ]);
  t.true(blog.has("/share.png"));
  t.regex(blog.log, /lost\.md:2: .*"gone\.png"/);
});

test("feed items carry their cover", (t) => {
  const cover = "https://example.com/b/posts/p.jpg";
  t.is(JSON.parse(blog.read("/feed.json")).items[0].image, cover);
  for (const feed of ["/feed.xml", "/atom.xml"]) {
    t.true(blog.read(feed).includes(`<media:content url="${cover}" medium="image"/>`));
    t.true(blog.read(feed).includes('xmlns:media="http://search.yahoo.com/mrss/"'));
  }
});

test("a second build loads no library, and a damaged cache changes nothing", async (t) => {
  const spy = `c.on("eleventy.after", () => console.log("sharp:", process.report.getReport().sharedObjects.some((file) => /sharp-/.test(file))));`;
  const site = await buildSite(t, trip, { options, after: spy });
  const first = site.files();
  t.regex(site.log, /sharp: true/);
  site.write({ _site: null });
  t.regex(await site.build(), /sharp: false/);
  t.deepEqual(site.files(), first);

  const [cached] = Object.keys(site.files(".cache")).filter((name) => name.includes(".webp"));
  site.write({ _site: null, [`.cache/${cached}`]: "damaged" });
  await site.build();
  t.deepEqual(site.files(), first);
});

test("images: false copies pictures as they are, and the option may change between builds", async (t) => {
  const site = await buildSite(t, trip, { options });
  site.write({ "eleventy.config.js": config({ options: { ...options, images: false } }) });
  await site.build();
  t.is(site.files()["posts/p.jpg"], latin(photo));
  t.deepEqual(madeIn(site.files()), []);
  t.notRegex(site.read("/posts/trip/"), /srcset|The \*bay\*<\/figcaption>/);

  site.write({ "eleventy.config.js": config({ options }), ".cache": null });
  await site.build();
  t.false(Object.values(site.files()).some(hasPosition));
});

test("a page that is withdrawn leaves no picture, even if the cache is lost", async (t) => {
  const site = await buildSite(
    t,
    { ...trip, "a.md": "Text" },
    { options: { ...options, socialCards: true } },
  );
  const before = madeIn(site.files());
  site.write({ "posts/2024-01-02-trip.md": page({ draft: true, cover: "p.jpg" }), ".cache": null });
  await site.build();
  t.false(site.has("/posts/p.jpg"));
  const shown = Object.values(site.files()).join();
  t.true(before.some((name) => name.endsWith(".webp")));
  t.deepEqual(
    madeIn(site.files()).filter((name) => !name.endsWith("card.png") || !shown.includes(name)),
    [],
  );
});

test("the site's image transform does the resizing, and the original loses its position", async (t) => {
  const site = await buildSite(t, trip, {
    options,
    imports: 'import { eleventyImageTransformPlugin } from "@11ty/eleventy-img";',
    before: "c.addPlugin(eleventyImageTransformPlugin, { widths: [100] });",
  });
  t.deepEqual(madeIn(site.files()), []);
  t.true(site.has("/posts/p.jpg"));
  t.false(Object.values(site.files()).some(hasPosition));
});

test("while serving, a copy is made when it is asked for", async (t) => {
  const site = createSite(t, trip, { options });
  const { origin } = await serveSite(t, site);
  const cached = () => Object.keys(site.files(".cache")).filter((name) => name.includes(".webp"));
  t.deepEqual(cached(), []);
  const [, { url, width }] = candidatesOf(imagesIn(site.read("/posts/trip/"))[0]);
  const response = await fetch(origin + url);
  t.is(response.headers.get("content-type"), "image/webp");
  t.like(await sharp(await response.arrayBuffer()).metadata(), { width });
  t.is(cached().length, 1);
  t.is((await fetch(`${origin}/almanac/pictures/none.webp`)).status, 404);
});
