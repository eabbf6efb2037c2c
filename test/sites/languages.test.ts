import test from "ava";
import { attributes, links, select, texts } from "../render/select.ts";
import { parseXml } from "../render/xml.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, page } from "../support/site.ts";

const ROOT = "https://example.com";
const FILTERS =
  '{{ "Go" | tagUrl }} {{ "Notes" | categoryUrl }} {{ page.date | date }} {{ "Go" | tagUrl("en") }}';
const post = (title, fields) => page({ title, tags: ["Go"], categories: ["Notes"], ...fields });

const site = sharedBuild(
  test,
  {
    "en/posts/2024-01-01-one.md": post("One", { tags: ["Go", "Sky"] }),
    "posts/2024-01-01-one.ja.md": post("一", { tags: ["Go", "空"] }),
    "PT_br/posts/2024-01-01-one.md": post("Um"),
    "posts/2024-02-01-two.md": post("Two", { translationKey: "second" }),
    "posts/2023-02-01-ni.md": post("二", { lang: "JA", translationKey: "second" }),
    "posts/2024-03-01-three.md": post("Three"),
    "ja/posts/2024-03-01-three.md": post("三", { draft: true }),
    "tags/sky.md": page({ translationKey: "sky" }),
    "ja/tags/空.md": page({ translationKey: "sky" }),
    "guide/index.md": page({ title: "Guide" }),
    "guide/index.ja.md": page({ title: "案内" }),
    "ja/guide/start.md": page({ title: "はじめに" }),
    "ar/about.md": page({ title: "نبذة" }),
    "ja/filters.njk": page({ date: "2024-01-15" }, FILTERS),
    "filters.njk": page({ date: "2024-01-15" }, FILTERS),
    "french.md": page({ title: "Bonjour", lang: "fr" }),
    "twin-a.md": page({ translationKey: "twin" }),
    "twin-b.md": page({ translationKey: "twin" }),
    "_theme/strings/ja.json": '{ "older": "むかし" }',
    "_theme/strings/pt_BR.json": '{ "postCount": { "one": "{count} artigo", "other": "{count} artigos" } }',
    "_theme/strings/en.json": '{ "thanks": "Thank you, {name}" }',
    "_theme/partials/comments.njk": '<p class="thanks">{{ t("thanks", { name: almanac.site.title }) }}</p>',
  },
  {
    options: {
      languages: ["en", "ja", "pt-BR", "ar"],
      site: {
        url: ROOT,
        title: { en: "Notes", ja: "ノート" },
        description: { en: "Of things.", ja: "いろいろ。" },
        menu: { en: [{ title: "Guide", url: "/guide/" }], ja: [{ title: "案内", url: "/ja/guide/" }] },
      },
    },
  },
);

const textsOn = (url, selector) => texts(site.read(url), selector);
const linksOn = (url, selector) => links(site.read(url), selector);
const byLanguage = (nodes) =>
  Object.fromEntries(nodes.map(({ attribs }) => [attribs.hreflang, attribs.href.replace(ROOT, "")]));
const switcher = (url) => byLanguage(select(site.read(url), ".languages a"));
const alternates = (url) => byLanguage(select(site.read(url), "head [hreflang]"));

for (const [url, lang, dir] of [
  ["/posts/one/", "en", "ltr"],
  ["/ja/posts/one/", "ja", "ltr"],
  ["/ja/posts/ni/", "ja", "ltr"],
  ["/ja/guide/", "ja", "ltr"],
  ["/pt-br/posts/one/", "pt-BR", "ltr"],
  ["/ar/about/", "ar", "rtl"],
  ["/ar/404.html", "ar", "rtl"],
]) {
  test(`${url} is in ${lang}`, (t) => {
    t.deepEqual(select(site.read(url), "html")[0].attribs, { lang, dir });
  });
}

test("the first language lives at the root, with no redirect", (t) => {
  t.false(site.has("/en/"));
  t.deepEqual(textsOn("/", ".post-card h2"), ["Three", "Two", "One"]);
});

test("translations pair by path, else by key", (t) => {
  t.deepEqual(alternates("/posts/one/"), {
    en: "/posts/one/",
    ja: "/ja/posts/one/",
    "pt-BR": "/pt-br/posts/one/",
  });
  t.deepEqual(alternates("/ja/posts/ni/"), { en: "/posts/two/", ja: "/ja/posts/ni/" });
});

test("the switcher leads to the translation, else to the language's home", (t) => {
  t.deepEqual(switcher("/ja/posts/ni/"), { en: "/posts/two/", "pt-BR": "/pt-br/", ar: "/ar/" });
  t.deepEqual(textsOn("/", ".languages a"), ["日本語", "Português (Brasil)", "العربية"]);
});

test("terms pair by slug or by their description's key, and other lists by their place", (t) => {
  t.is(switcher("/tags/go/").ja, "/ja/tags/go/");
  t.is(switcher("/tags/sky/").ja, encodeURI("/ja/tags/空/"));
  t.is(switcher("/ja/tags/空/").en, "/tags/sky/");
  t.is(switcher("/archives/2024/01/").ja, "/ja/archives/2024/01/");
  t.is(switcher("/archives/2024/02/").ja, "/ja/");
  t.is(switcher("/search/").ar, "/ar/search/");
});

test("a translation that is a draft is linked from nowhere", (t) => {
  t.is(switcher("/posts/three/").ja, "/ja/");
  t.deepEqual(
    Object.entries(site.files()).filter(([, text]) => text.includes("ja/posts/three")),
    [],
  );
});

test("a page with no translation has no hreflang", (t) => {
  t.deepEqual(alternates("/posts/three/"), {});
});

test("each language has its own lists, terms, archives, tree, neighbours and related posts", (t) => {
  t.deepEqual(textsOn("/ja/", ".post-card h2"), ["一", "二"]);
  t.deepEqual(textsOn("/ja/tags/", "main .ledger li"), ["Go 2", "空 1"]);
  t.deepEqual(textsOn("/ja/archives/", ".year h3"), ["1月", "2月"]);
  t.deepEqual(textsOn("/ja/guide/start/", ".tree a"), ["案内", "はじめに"]);
  t.deepEqual(textsOn("/guide/", ".children"), []);
  t.deepEqual(linksOn("/ja/posts/one/", ".neighbours a"), ["/ja/posts/ni/"]);
  t.deepEqual(linksOn("/ja/posts/one/", ".related a"), ["/ja/posts/ni/"]);
});

test("each language has its own feeds, search and 404", (t) => {
  t.deepEqual(texts(parseXml(site.read("/ja/atom.xml")), "title"), ["ノート", "一", "二"]);
  t.deepEqual(texts(parseXml(site.read("/ja/feed.xml")), "language"), ["ja"]);
  t.is(JSON.parse(site.read("/ja/feed.json")).home_page_url, `${ROOT}/ja/`);
  t.deepEqual(attributes(site.read("/ja/404.html"), "form", "action"), ["/ja/search/"]);
  const { languages } = JSON.parse(site.read("/almanac/search/pagefind-entry.json"));
  t.deepEqual(Object.keys(languages), ["ar", "en", "ja", "pt-br"]);
});

test("the title, description and menu differ by language", (t) => {
  t.deepEqual([...textsOn("/ja/", "h1"), ...textsOn("/ja/", ".lede")], ["ノート", "いろいろ。"]);
  t.deepEqual(linksOn("/ja/", ".site-nav a"), ["/ja/guide/", "/ja/search/"]);
  t.deepEqual(textsOn("/ar/", "h1"), ["Notes"]);
});

test("filters follow the page's language", (t) => {
  t.is(site.read("/filters/").trim(), "/tags/go/ /categories/notes/ Jan 15, 2024 /tags/go/");
  t.is(site.read("/ja/filters/").trim(), "/ja/tags/go/ /ja/categories/notes/ 2024年1月15日 /tags/go/");
});

test("sitemap.xml lists every language, with its translations", (t) => {
  const urls = select(parseXml(site.read("/sitemap.xml")), "url");
  const found = (url) =>
    byLanguage(
      select(
        urls.find((it) => texts(it, "loc")[0] === ROOT + url),
        "xhtml:link",
      ),
    );
  t.deepEqual(found("/ja/posts/ni/"), { en: "/posts/two/", ja: "/ja/posts/ni/" });
  t.deepEqual(found("/"), { ar: "/ar/", en: "/", ja: "/ja/", "pt-BR": "/pt-br/" });
});

test("_theme/strings changes and adds words, and a missing one is English", (t) => {
  t.deepEqual(textsOn("/ja/posts/one/", ".neighbours span"), ["むかし"]);
  t.deepEqual(textsOn("/ja/posts/one/", ".thanks"), ["Thank you, ノート"]);
  t.deepEqual(textsOn("/pt-br/tags/go/", ".page-header .byline"), ["1 artigo"]);
  t.deepEqual(textsOn("/pt-br/tags/", "h1"), ["Tags"]);
});

test("a language that is not configured, and a key used twice, are warnings that name the files", (t) => {
  t.regex(site.log, /french\.md:3: language "fr" is not configured/);
  t.regex(site.log, /twin-b\.md:2: twin-a\.md has the translation key "twin" in "en" too/);
  t.regex(site.log, /found 2 warnings/);
});

test("a site in one language takes its words from site.language", async (t) => {
  const one = await buildSite(
    t,
    { "posts/2024-03-05-a.md": post("A") },
    { options: { site: { language: "de" } } },
  );
  t.deepEqual(texts(one.read("/archives/"), "h1"), ["Archiv"]);
  t.deepEqual(texts(one.read("/"), "time"), ["5. März 2024"]);
  t.deepEqual(select(one.read("/"), "[hreflang]"), []);
});

test("a preview shows a draft, but links no translation to it", async (t) => {
  const files = { "a.md": page({}), "ja/a.md": page({ draft: true }) };
  const preview = await buildSite(t, files, { options: { languages: ["en", "ja"], drafts: true } });
  t.deepEqual(links(preview.read("/a/"), ".languages a"), ["/ja/"]);
  t.deepEqual(links(preview.read("/ja/a/"), ".languages a"), ["/a/"]);
});
