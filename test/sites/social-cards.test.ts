import fs from "node:fs";
import path from "node:path";
import test from "ava";
import sharp from "sharp";
import { canvas } from "../support/pictures.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page, repository } from "../support/site.ts";

const blue = await canvas(10, 10, "#00f").png().toBuffer();
const script = "\u{1D49C}\u{212C}";

const site = sharedBuild(
  test,
  {
    "plain.md": page({ title: "Café <b> & “more”" }),
    "emoji.md": page({ title: "Café <b> & “more”🎉" }),
    "covered.md": page({ cover: "blue.png" }),
    "vector.md": page({ cover: "c.svg" }),
    "cjk.md": page({ title: "数据库" }),
    "script.md": page({ title: script }),
    "math/script.md": page({ title: script }),
    "math/_theme/fonts/script.woff2": fs.readFileSync(
      path.join(repository, "node_modules/temml/dist/Temml.woff2"),
    ),
    "math/both.md": page({ title: `${script} שלום` }),
    "own/a.md": "Text",
    "own/_theme/assets/blue.png": blue,
    "own/_theme/layouts/social-card.njk": `<img src="{{ asset('blue.png') | url }}" style="width:1200px;height:630px">`,
    "own/_theme/partials/metadata.njk": "",
    "bad/a.md": "Text",
    "bad/_theme/fonts/a.ttf": "no font",
    "_theme/assets/custom.css": `:root { --brand: #008000; --color-accent: light-dark(var(--brand), #fff) }
      @media (prefers-color-scheme: dark) { :root { --color-background: #000 } }`,
    "blue.png": blue,
    "c.svg": "<svg/>",
  },
  {
    options: {
      site: { title: "Notes", url: "https://example.com", image: "/blue.png" },
      socialCards: true,
      strict: true,
      pages: { search: false },
    },
  },
);

const imageOf = (url) => /og:image" content="https:\/\/example.com([^"]+)/.exec(site.read(url))[1];
const cardOf = (url) => sharp(path.join(site.dir, "_site", imageOf(url)));
const pixel = async (url, left, top) => [
  ...(await cardOf(url).extract({ left, top, width: 1, height: 1 }).removeAlpha().raw().toBuffer()),
];

test("a page with no raster cover gets a card in the site's light colours", async (t) => {
  for (const url of ["/plain/", "/vector/", "/"])
    t.like(await cardOf(url).metadata(), { format: "png", width: 1200, height: 630 });
  t.deepEqual(await pixel("/plain/", 5, 5), [0, 128, 0]);
  t.deepEqual(await pixel("/plain/", 5, 600), [0xfb, 0xf8, 0xf1]);
  t.not(imageOf("/plain/"), imageOf("/vector/"));
  t.is(imageOf("/covered/"), "/blue.png");
});

test("text that no font has is never drawn", (t) => {
  t.is(imageOf("/emoji/"), imageOf("/plain/"));
  for (const url of ["/cjk/", "/math/both/"]) t.is(imageOf(url), "/blue.png");
  t.regex(site.log, /cjk\.md: .*no font has "数据库".*_theme\/fonts/);
});

test("a font in _theme/fonts draws more text, and is not published", (t) => {
  t.is(imageOf("/script/"), "/blue.png");
  t.regex(imageOf("/math/script/"), /card\.png$/);
  t.false(Object.keys(site.files()).some((name) => name.endsWith("script.woff2")));
});

test("the card can be overridden, also beside a head that does not print it", async (t) => {
  t.deepEqual(await pixel("/own/a/", 600, 300), [0, 0, 255]);
});

test("a card that cannot be drawn gives way to the site's picture", (t) => {
  t.is(imageOf("/bad/a/"), "/blue.png");
});
