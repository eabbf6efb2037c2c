import fs from "node:fs";
import test from "ava";
import { checkOverrides } from "../../lib/checks/overrides.ts";
import { Layers } from "../../lib/render/layers.ts";
import { links, texts } from "../render/select.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const HEAD = '<script defer src="https://stats.example/s.js"></script>';
const FOLDERS = ["old", "base", "bare", "kept", "zoo"];
const options = {
  scripts: true,
  pages: { search: false },
  site: {
    logo: "https://cdn.example/logo.svg",
    social: [{ title: "<Me>", url: "https://social.example/@me" }],
    copyright: "© A & <B>",
    head: HEAD,
  },
};
const released = (folder, ...names) =>
  names.map((name) => [
    `${folder}/_theme/${name}`,
    fs.readFileSync(new URL(`../released/fixtures/theme/${name}`, import.meta.url)),
  ]);

const site = sharedBuild(
  test,
  Object.fromEntries([
    ...FOLDERS.map((name) => [`${name}/a.md`, page({ title: "A" })]),
    ...Array.from({ length: 70 }, (_, index) => [`note-${index}.md`, page({ title: `Note ${index}` })]),
    ...Array.from({ length: 330 }, (_, index) => [`zoo/z-${index}.md`, page({ title: `${index}` })]),
    ...released("old", "partials/head.njk", "partials/header.njk", "partials/footer.njk"),
    ["old/_theme/assets/diagrams.js", "mermaid.run();"],
    ...released("base", "layouts/base.njk"),
    ["bare/_theme/layouts/base.njk", '<head></head>{% include "partials/footer.njk" %}'],
    ["kept/_theme/partials/header.njk", '{% include "original/partials/header.njk" %}'],
    ["kept/_theme/partials/footer.njk", '{{ almanac.site.copyright }}{% include "partials/social.njk" %}'],
  ]),
  {
    args: ["--pathprefix=/p/"],
    options,
  },
);

test("the header, masthead and footer show the site's identity", (t) => {
  const html = site.read("/");
  t.is(html.split('<img class="logo" src="https://cdn.example/logo.svg"').length, 3);
  t.deepEqual(texts(html, "a[rel=me]"), ["<Me>"]);
  t.deepEqual(links(html, "a[rel=me]"), ["https://social.example/@me"]);
  t.deepEqual(texts(html, ".copyright"), ["© A & <B>"]);
});

test("site.head and the script reach each page once, whatever is ejected", (t) => {
  for (const url of ["/", "/404.html", "/old/a/", "/base/a/", "/bare/a/"]) {
    const [head] = site.read(url).split("</head>");
    t.is(head.split(HEAD).length, 2, url);
    t.true(head.includes('<script src="/p/almanac/scripts.js"'), url);
  }
});

test("a file that leaves an option out gets a notice, and no other file does", (t) => {
  const layers = new Layers({ project: site.dir, input: site.dir });
  const found = checkOverrides(
    options,
    FOLDERS.map((folder) => layers.for(folder)),
  ).map(({ file, message }) => `${file.split("/").slice(-4).join("/")} ${/option "(.*?)"/.exec(message)[1]}`);
  t.deepEqual(found.sort(), [
    "bare/_theme/layouts/base.njk site.logo",
    "old/_theme/assets/diagrams.js scripts",
    "old/_theme/partials/footer.njk site.copyright",
    "old/_theme/partials/footer.njk site.social",
    "old/_theme/partials/header.njk site.logo",
  ]);
  t.true(site.log.includes('Add {% include "partials/logo.njk" %} to it.'));
});

test("a tree of over 400 pages shows one branch, with thirty pages around the current one", (t) => {
  const items = texts(site.read("/zoo/z-20/"), ".tree li li");
  t.deepEqual(
    [items.length, ...items.slice(0, 2), ...items.slice(-2)],
    [32, "6 more", "5", "34", "295 more"],
  );
  t.deepEqual(texts(site.read("/old/a/"), ".tree li li"), ["A"]);
});

test("a menu that is too long keeps its folders, and leads to the site map for the rest", (t) => {
  const folded = links(site.read("/"), ".more-menu a");
  t.is(folded.length, 61);
  t.deepEqual(folded.slice(-3), ["/p/old/a/", "/p/zoo/a/", "/p/sitemap/"]);
  t.deepEqual(texts(site.read("/"), ".more-menu summary"), ["69 more"]);
});
