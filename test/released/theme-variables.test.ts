import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { attributes, links, missing, texts } from "./output.ts";
import { probe, probesOf, readProbes } from "./probes.ts";
import { ASSETS, CSS_PROPERTIES, PARTIALS, STRING_KEYS, STRING_SLOTS } from "./theme-names.ts";

/** A page -> Nunjucks expressions, and their values in its theme files. */
const VALUES = {
  "/posts/p1/": {
    kind: "post",
    url: "/posts/p1/",
    title: "P1",
    description: "Some words.",
    lang: "en",
    dir: "ltr",
    content: "<p>Some words.</p>",
    noindex: "false",
    mood: "calm",
    "page.fileSlug": "p1",
    "owner.name": "Ada",
    "entry.source": "posts/p1.md",
    "almanac.posts.length": "14",
    "needs.mermaid": "false",
    "[urls.home, urls.posts, urls.archives, urls.sitemap, urls.search]": "/,/,/archives/,/sitemap/,",
    "[urls.taxonomies[0].name, urls.taxonomies[0].title, urls.taxonomies[0].url]": "tags,Tags,/tags/",
    "feeds | join(' ', 'url')": "/feed.xml /atom.xml /feed.json",
    "feeds | join(' ', 'format')": "RSS Atom JSON",
    "feeds | join(' ', 'type')": "application/rss+xml application/atom+xml application/feed+json",
    "'Notes' in feeds[0].title": "true",
    "structuredData | where('@type', 'BlogPosting') | join(' ', 'headline')": "P1",

    "asset('theme.css')": "/almanac/theme.css",
    "customStyles().length": "1",
    "'/a b/' | url": "/base/a%20b/",
    "'https://example.org/' | url": "https://example.org/",
    "'/a/' | absoluteUrl": "https://example.com/base/a/",
    "{ a: 1 } | json": '{"a":1}',
    "'</script>' in ('</script>' | json | string)": "false",
    "'<p>A <b>b</b></p>' | text": "A b",
    "[1, 2] | limit(1)": "1",
    "'a' | shout": "A",
  },
  "/guide/c/": {
    kind: "page",
    "needs.mermaid": "true",
    "breadcrumbs | join(' ', 'url')": "/ /guide/ /guide/c/",
    "[menu[0].title, menu[0].url, menu[0].current]": "Guide,/guide/,true",
    "branch(entry.node.parent, 3).nodes | join(' ', 'title')": "B C D",
    "branch(entry.node.parent, 3).before": "1",
    "branch(entry.node.parent, 3).after": "2",
  },
  "/guide/": { kind: "list", "entry.title": "Guide" },
  "/unlisted/": { noindex: "true", "entry.unlisted": "true" },
  "/": {
    kind: "index",
    "pager.prevUrl": "",
    "pager.links | join(' ', 'number')": "1 2 3 7",
    "pager.links[3].gapBefore": "true",
  },
  "/page/2/": {
    content: "",
    "posts | join(' ', 'title')": "P12 P11",
    "[pager.current, pager.total, pager.perPage, pager.totalItems]": "2,7,2,14",
    "[pager.baseUrl, pager.prevUrl, pager.nextUrl]": "/,/,/page/3/",
    "[pager.links[1].number, pager.links[1].url, pager.links[1].current, pager.links[1].gapBefore]":
      "2,/page/2/,true,false",
  },
  "/tags/": {
    kind: "terms",
    "[taxonomy.name, taxonomy.title, taxonomy.url, taxonomy.terms[0].name]": "tags,Tags,/tags/,Go",
  },
  "/tags/go/": {
    kind: "term",
    "[taxonomy.name, term.name, entry.source, posts[0].title, pager.baseUrl]":
      "tags,Go,tags/go.md,P14,/tags/go/",
    "breadcrumbs | join(' ', 'url')": "/ /tags/ /tags/go/",
  },
  "/archives/": { kind: "archive", "not archive": "true", "years[0].year": "2024" },
  "/archives/2024/01/": {
    "[archive.year, archive.month]": "2024,1",
    "years[0].months[0].posts | join(' ', 'title')": "P14 P13",
  },
  "/sitemap/": { kind: "sitemap" },
  "/404.html": { kind: "404", noindex: "true" },
};

const SLOTS = { count: 71, number: 72, date: 73, position: 74, total: 75, query: 76 };
const TRANSLATIONS = {
  ja: "ホーム",
  zh: "首页",
  de: "Startseite",
  fr: "Accueil",
  es: "Inicio",
  ar: "الرئيسية",
};

/** A call of each macro, then the text and the links that it gives. */
const MACROS = [
  ["link('/guide/', 'Go')", "Go", ["/base/guide/"]],
  ["link('', 'Go')", "Go", []],
  ["navLink('/guide/', 'Go', url, false)", "Go", ["/base/guide/"]],
  ["firstUrl(guide)", "/base/guide/", []],
  ["leaf('2024-01-15')", "15 January 2024", []],
  ["entryList([guide.entry])", "Guide", ["/base/guide/"]],
  ["headings(guide.entry.toc.children, 2)", "Rise", ["#rise"]],
  ["wholeTree({ children: [guide.children[0]] })", "A", ["/base/guide/a/"]],
  ["openTree({ children: [guide.children[0]] }, breadcrumbs, url, urls.sitemap)", "A", ["/base/guide/a/"]],
];

const numbers = Array.from({ length: 14 }, (_, index) => index + 1);

const files = {
  "_theme/partials/footer.njk": Object.entries(VALUES)
    .map(([url, values]) => `{% if url == "${url}" %}${probesOf(Object.keys(values))}{% endif %}`)
    .join(""),
  "_theme/assets/custom.css": "/* own */",
  "_theme/layouts/words.njk": STRING_KEYS.map((key) =>
    probe(key, `{{ t("${key}", ${JSON.stringify(SLOTS)}) }}`),
  ).join(""),
  "_theme/pages/assets.njk": ASSETS.map((name) => probe(name, `{{ asset("${name}") }}`)).join(""),
  "_theme/pages/calls.njk": '{{ "<b>" }} {% founded %} {% wrap %}a{% endwrap %} {{ "b" | later }} {% slow %}',
  "_theme/pages/macros.njk": `{% from "partials/macros.njk" import link, navLink, firstUrl, leaf, entryList, headings, wholeTree, openTree %}
    {% set guide = ("/guide/" | entry).node %}${MACROS.map(([call]) => `<output>{{ ${call} }}</output>`).join("")}`,
  "_theme/layouts/sitemap.njk": `{% extends "layouts/base.njk" %}
    {% block content %}${PARTIALS.filter((name) => name !== "footer")
      .map((name) => probe(name, `{% include "partials/${name}.njk" %}`))
      .join("")}{% endblock %}`,
  "_data/owner.json": '{ "name": "Ada" }',
  ...Object.fromEntries(
    numbers.map((number) => [
      `posts/p${number}.md`,
      page({ date: `2024-01-${10 + number}`, tags: ["Go"], mood: "calm" }),
    ]),
  ),
  ...Object.fromEntries([..."abdef"].map((name) => [`guide/${name}.md`, page({})])),
  ...Object.fromEntries(
    ["assets", "calls", "macros"].map((name) => [`${name}.md`, page({ unlisted: true })]),
  ),
  ...Object.fromEntries(
    ["en", ...Object.keys(TRANSLATIONS)].map((lang) => [
      `words/in-${lang}.md`,
      page({ lang, template: "words", unlisted: true }),
    ]),
  ),
  "guide/index.md": page({ title: "Guide" }, "## Rise"),
  "guide/c.md": "```mermaid\ngraph TD\n```",
  "tags/go.md": "About Go.",
  "unlisted.md": page({ unlisted: true }),
};

const site = sharedBuild(test, files, {
  options: {
    site: { title: "Notes", url: "https://example.com" },
    perPage: 2,
    pages: { search: false },
    strict: true,
  },
  before: `c.addFilter("shout", (text) => text.toUpperCase());
    c.addFilter("limit", () => "the site's");
    c.addFilter("text", () => "the site's");
    c.addFilter("later", async (text) => text + "!");
    c.addShortcode("founded", () => "1999");
    c.addShortcode("slow", async () => "done");
    c.addPairedShortcode("wrap", (body) => "(" + body + ")");`,
  args: ["--pathprefix=/base/"],
});

for (const [url, values] of Object.entries(VALUES)) {
  test(`the theme files of ${url} get its variables`, (t) => {
    t.like(readProbes(site.read(url)), values);
    t.regex(attributes(site.read(url), "body", "data-kind")[0], new RegExp(`^${values.kind ?? ".+"}$`));
  });
}

test("theme files escape values, and call the site's filters and shortcodes", (t) => {
  t.is(site.read("/calls/").trim(), "&lt;b&gt; 1999 (a) b! done");
});

test("a partial that lacks its data prints nothing", (t) => {
  t.like(readProbes(site.read("/sitemap/")), {
    series: "",
    related: "",
    cover: "",
    toc: "",
    pagination: "",
    "post-card": "",
  });
});

test("partials/macros.njk keeps its macros", (t) => {
  const html = site.read("/macros/");
  t.deepEqual(
    texts(html, "output"),
    MACROS.map(([, text]) => text),
  );
  t.deepEqual(
    links(html),
    MACROS.flatMap(([, , targets]) => targets),
  );
});

for (const lang of ["en", ...Object.keys(TRANSLATIONS)]) {
  test(`each string key has a word in ${lang}, with its slots filled`, (t) => {
    const words = readProbes(site.read(`/words/in-${lang}/`));
    t.is(words.home, TRANSLATIONS[lang] ?? "Home");
    t.deepEqual(
      STRING_KEYS.filter((key) => !words[key] || words[key] === key || words[key].includes("{")),
      [],
    );
    // Other languages may write numbers in their own digits.
    if (lang !== "en") return;
    for (const [key, slots] of Object.entries(STRING_SLOTS)) {
      t.deepEqual(
        missing(
          words[key],
          slots.map((slot) => SLOTS[slot]),
        ),
        [],
        key,
      );
    }
  });
}

test("each built-in asset is published under /almanac/", (t) => {
  const urls = readProbes(site.read("/assets/"));
  for (const name of ASSETS) {
    t.is(urls[name], `/almanac/${name}`);
    t.not(site.read(urls[name]), "");
  }
});

test("the stylesheet is in the layer almanac, and sets and uses each custom property", (t) => {
  const css = site.read("/almanac/theme.css");
  t.regex(css, /@layer almanac\b/);
  for (const name of CSS_PROPERTIES) t.deepEqual(missing(css, [`${name}:`, `var(${name})`]), []);
});
