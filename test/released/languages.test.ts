import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { attributes, feedIds, missing, texts, unbuilt, xml } from "./output.ts";
import { probesOf, readProbes } from "./probes.ts";

const post = (date, fields) => page({ date, tags: ["Go"], ...fields });

const IN_JAPANESE = {
  lang: "ja",
  "almanac.site.title": "ノート",
  "almanac.site.description": "野外の記録",
  "almanac.posts | join(' ', 'url')":
    "/ja/posts/konnichiwa/ /ja/posts/bundle/ /ja/posts/folder/ /ja/posts/hello/",
  "almanac.languages.en.site.title": "Notes",
  "almanac.languages['pt-BR'].site.title": "Notes",
  "menu | join(' ', 'url')": "/ja/guide/",
  "entry.translations | join(' ', 'url')": "/posts/hello/ /pt-br/posts/hello/",
  "entry.next.url": "/ja/posts/folder/",
  "entry.date | date": "2024年1月15日",
  "'Go' | tagUrl": "/ja/tags/go/",
  "'Go' | tagUrl('en')": "/tags/go/",
  "'Work' | categoryUrl": "/ja/categories/work/",
  "'Work' | categoryUrl('en')": "/categories/work/",
  "alternates | join(' ', 'lang')": "en ja pt-BR ar",
  "alternates | join(' ', 'url')": "/posts/hello/ /ja/posts/hello/ /pt-br/posts/hello/ /ar/",
  "alternates | join(' ', 'current')": "false true false false",
  "alternates | join(' ', 'translated')": "true true true false",
  "alternates[1].name": "日本語",
};

const files = {
  "_theme/layouts/words.njk": probesOf([
    "t('home')",
    "t('older')",
    "t('newer')",
    "t('own')",
    "t('postCount', { count: 3 })",
    "dir",
  ]),
  "_theme/strings/pt.json": '{ "home": "Início", "older": "Antigos", "own": "Meu" }',
  "_theme/strings/pt-BR.json":
    '{ "older": "Mais antigos", "postCount": { "one": "{count} texto", "other": "{count} textos" } }',
  "_theme/strings/en.json": '{ "own": "Mine" }',
  "ja/_theme/partials/footer.njk": "<p id='own'>日本語の足</p>",
  "_theme/layouts/facts.njk": `{% extends "layouts/post.njk" %}{% block content %}${probesOf(Object.keys(IN_JAPANESE))}{% endblock %}`,
  "posts/hello.md": post("2024-01-15", { categories: ["Work"] }),
  "posts/hello.ja.md": post("2024-01-15", { categories: ["Work"], template: "facts" }),
  "posts/hello.pt_br.md": post("2024-01-15"),
  "ja/posts/folder.md": post("2024-01-16", { tags: ["空"] }),
  "posts/bundle/index.ja.md": post("2024-01-17"),
  "posts/konnichiwa.md": post("2024-01-18", { lang: "ja", translation_key: "greeting" }),
  "en/posts/greeting.md": post("2024-01-18", { tags: ["Sky"], translationKey: "greeting" }),
  "tags/sky.md": page({ translationKey: "sky" }),
  "ja/tags/空.md": page({ translationKey: "sky" }),
  "guide/index.md": page({ title: "Guide" }),
  "guide/1.start/1.install.md": page({ title: "Install" }),
  "ja/guide/index.md": page({ title: "手引き" }),
  "ja/guide/1.start/1.install.md": page({ title: "導入" }),
  "ar/about.md": page({ title: "حول" }),
  "pt-br/words.md": page({ template: "words" }),
  "ja/words.md": page({ template: "words" }),
  "ar/words.md": page({ template: "words" }),
  "own.njk": probesOf(["almanac.site.title", "almanac.languages.ja.posts.length"]),
};

const site = sharedBuild(test, files, {
  options: {
    languages: ["en", "ja", "pt-BR", "ar"],
    site: {
      url: "https://example.com",
      title: { en: "Notes", ja: "ノート" },
      description: { en: "Field notes", ja: "野外の記録" },
      menu: { en: [{ title: "Guide", url: "/guide/" }], ja: [{ title: "手引き", url: "/ja/guide/" }] },
    },
    strict: true,
  },
});

const translation = (url, hreflang) =>
  attributes(site.read(url), "link", "href", { hreflang }).map(decodeURI);

test("front matter, a suffix or a folder gives a page its language and its URL", (t) => {
  for (const [url, lang] of [
    ["/posts/hello/", "en"],
    ["/posts/greeting/", "en"],
    ["/ja/posts/hello/", "ja"],
    ["/ja/posts/folder/", "ja"],
    ["/ja/posts/bundle/", "ja"],
    ["/ja/posts/konnichiwa/", "ja"],
    ["/pt-br/posts/hello/", "pt-BR"],
    ["/ar/about/", "ar"],
  ]) {
    t.deepEqual(attributes(site.read(url), "html", "lang"), [lang], url);
  }
  t.deepEqual(attributes(site.read("/ar/about/"), "html", "dir"), ["rtl"]);
});

test("each language has its own generated pages", (t) => {
  const urls =
    `/ /tags/ /tags/go/ /tags/go/atom.xml /categories/work/ /archives/ /archives/2024/ /archives/2024/01/
    /sitemap/ /sitemap.xml /feed.xml /atom.xml /feed.json /search/ /404.html`.split(/\s+/);
  t.deepEqual(unbuilt(site, [...urls, ...urls.map((url) => `/ja${url}`)]), []);
});

for (const [url, translated] of [
  ["/posts/hello/", "/ja/posts/hello/"],
  ["/posts/greeting/", "/ja/posts/konnichiwa/"],
  ["/guide/start/install/", "/ja/guide/start/install/"],
  ["/tags/go/", "/ja/tags/go/"],
  ["/tags/sky/", "/ja/tags/空/"],
  ["/archives/2024/", "/ja/archives/2024/"],
]) {
  test(`${url} pairs with ${translated}`, (t) => {
    t.deepEqual(translation(url, "ja"), [`https://example.com${translated}`]);
    t.deepEqual(translation(translated, "en"), [`https://example.com${url}`]);
  });
}

test("each language's feeds have the ids of its own posts", (t) => {
  const ids = (...urls) => urls.map((url) => `https://example.com${url}`);
  for (const feed of ["feed.xml", "atom.xml", "feed.json"]) {
    t.deepEqual(feedIds(site.read(`/${feed}`)), ids("/posts/greeting/", "/posts/hello/"));
    t.deepEqual(feedIds(site.read(`/pt-br/${feed}`)), ids("/pt-br/posts/hello/"));
  }
  t.is(
    texts(xml(site.read("/ja/tags/空/atom.xml")), "id")[0],
    "https://example.com/ja/tags/%E7%A9%BA/atom.xml",
  );
});

test("the root's sitemap.xml lists every language", (t) => {
  const wanted = [
    "https://example.com/guide/",
    "https://example.com/ja/guide/",
    "https://example.com/ar/about/",
  ];
  t.deepEqual(missing(texts(xml(site.read("/sitemap.xml")), "loc"), wanted), []);
});

test("a theme file sees the page's language", (t) => {
  t.deepEqual(readProbes(site.read("/ja/posts/hello/")), IN_JAPANESE);
});

test("a template of the site's sees the first language", (t) => {
  t.deepEqual(Object.values(readProbes(site.read("/own/"))), ["Notes", "4"]);
});

test("a word comes from pt-BR.json, then pt.json, then en.json", (t) => {
  t.deepEqual(Object.values(readProbes(site.read("/pt-br/words/"))), [
    "Início",
    "Mais antigos",
    "Newer",
    "Meu",
    "3 textos",
    "ltr",
  ]);
});

test("the theme's own translations are used", (t) => {
  t.like(readProbes(site.read("/ja/words/")), { "t('home')": "ホーム", "t('own')": "Mine" });
  t.like(readProbes(site.read("/ar/words/")), { "t('home')": "الرئيسية", dir: "rtl" });
});

test("ja/_theme/ holds for the Japanese lists", (t) => {
  t.deepEqual(texts(site.read("/ja/tags/"), "p", { id: "own" }), ["日本語の足"]);
  t.deepEqual(texts(site.read("/tags/"), "p", { id: "own" }), []);
});
