import test from "ava";
import { links, texts } from "../render/select.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const mark = (text) => `<p class="mark">${text}</p>`;
const layout = (body, parent = "layouts/base.njk") =>
  `{% extends "${parent}" %}{% block content %}${body}{% endblock %}`;
const extended = (text) => layout(`{{ super() }}${mark(text)}`, "original/layouts/post.njk");
const footer = (text) => `<footer class="own">${text}</footer>`;

const files = {
  "my-theme/partials/footer.njk": footer("theme"),
  "my-theme/partials/ornament.njk": mark("theme's ornament"),
  "my-theme/layouts/post.njk": extended("theme"),
  "my-theme/assets/custom.css": "/* theme */",
  "_theme/partials/footer.njk": footer("root"),
  "_theme/here/partials/nav.njk": '<nav class="own">top</nav>',
  "_theme/layouts/post.njk": extended("root"),
  "_theme/layouts/landing.njk": `{% extends "layouts/base.njk" %}
{% block title %}Welcome{% endblock %}
{% block head_extra %}<link rel="me" href="{{ asset("logo.svg") | url }}">{% endblock %}
{% block content %}${mark("landing {{ entry.title }}")}{{ content | safe }}{% endblock %}`,
  "_theme/layouts/tag.njk": layout(mark("tag {{ term.name }} {{ posts.length }} {{ pager.total }}")),
  "_theme/layouts/category.njk": layout(mark("category {{ term.name }}")),
  "_theme/layouts/term.njk": layout(mark("term {{ taxonomy.name }}")),
  "_theme/pages/contact.njk": layout(mark("contact")),
  "_theme/pages/guide/far.njk": layout(mark("far")),
  "_theme/assets/custom.css": "/* root */",
  "_theme/assets/logo.svg": "<svg/>",
  "_theme/assets/favicon.svg": "<svg>own</svg>",
  "_theme/assets/fonts/book.woff2": "font",
  "guide/_theme/partials/footer.njk": footer("guide"),
  "guide/_theme/assets/custom.css": "/* guide */",
  "guide/_theme/pages/near.njk": layout(mark("near")),
  "guide/_theme/here/partials/footer.njk": footer("guide alone"),
  "guide/_theme/here/assets/custom.css": "/* guide alone */",
  "guide/_theme/here/pages/nearest.njk": layout(mark("nearest")),
  "guide/here/_theme/assets/custom.css": "/* a folder named here */",
  "guide/deep/deeper/_theme/partials/footer.njk": `{% include "original/partials/footer.njk" %}${footer("deeper")}`,
  "posts/_theme/layouts/post.njk": extended("posts"),

  "_theme/layouts/calls.njk": layout(`
${mark("{{ entry.title | shout }} {{ owner.name }} {{ mood }} {{ page.fileSlug }} {{ collections.posts.length }}")}
${mark('{% for word in ["a", "b"] %}{{ word | later }}{% endfor %} {{ "c" | called }}')}
{% macro inside(word) %}{{ word | later }}{% endmacro %}${mark('{{ inside("d") }}')}
${mark('{% year %} {% where %} {% slow "e" %} {% wrap "b" %}{{ "f" | later }}{% endwrap %}')}
${mark('{{ "<b>" | shout }} {{ "C++" | slug }} {{ [1, 2, 3] | limit(2) | join }}')}`),
  "_data/owner.json": '{ "name": "Ada" }',
  "_includes/own.njk": `<main>{% include "almanac/partials/breadcrumbs.njk" %}{% include "almanac/partials/toc.njk" %}
{% for post in almanac.posts %}{% include "almanac/partials/post-card.njk" %}{% endfor %}{{ content | safe }}</main>`,
  "_includes/chain.njk": `---\nlayout: almanac/base.njk\n---\n${mark("chain")}{{ content | safe }}`,

  "posts/2024-01-01-one.md": page({ title: "One", tags: ["Go"], categories: ["Notes"], series: "Basics" }),
  "about.md": page({ title: "About" }),
  "contact.md": page({ title: "Contact" }),
  "welcome.md": page({ title: "Hello", template: "landing" }),
  "typo.md": page({ title: "Typo", template: "landng" }),
  "calls.md": page({ title: "Calls", template: "calls", mood: "calm" }),
  "chained.liquid": page({ title: "Chained", layout: "chain.njk" }, "<i>{{ 1 | plus: 1 }}</i>"),
  "guide/own.md": page({ title: "Own", layout: "own.njk" }, '<h2 id="a">A</h2><h2 id="b">B</h2>'),
  ...Object.fromEntries(
    ["index", "contact", "near", "nearest", "far", "here/a", "deep/a", "deep/deeper/a"].map((name) => [
      `guide/${name}.md`,
      page({}),
    ]),
  ),
};

const before = `
c.addFilter("shout", (text) => text.toUpperCase());
c.addFilter("limit", () => "the site's");
c.addFilter("later", async (text) => text + "!");
c.addNunjucksAsyncFilter("called", (text, done) => setImmediate(() => done(null, text + "?")));
c.addShortcode("year", () => 1999);
c.addShortcode("where", function () { return this.page.url; });
c.addShortcode("slow", async (text) => "<i>" + text + "</i>");
c.addPairedShortcode("wrap", (body, tag) => "<" + tag + ">" + body + "</" + tag + ">");`;

const site = sharedBuild(test, files, { options: { theme: "./my-theme" }, before });

const marks = (url) => texts(site.read(url), ".mark");

for (const [url, footers] of [
  ["/", ["root"]],
  ["/tags/", ["root"]],
  ["/posts/one/", ["root"]],
  ["/guide/", ["guide alone"]],
  ["/guide/contact/", ["guide alone"]],
  ["/guide/deep/a/", ["guide"]],
  ["/guide/deep/deeper/a/", ["guide", "deeper"]],
]) {
  test(`${url} gets the nearest partial`, (t) => {
    t.deepEqual(texts(site.read(url), "footer.own"), footers);
  });
}

test("here/ at the root leaves folders alone", (t) => {
  t.deepEqual(texts(site.read("/about/"), "nav.own"), ["top"]);
  t.deepEqual(texts(site.read("/posts/one/"), "nav.own"), []);
});

test("the theme option's folder fills in what _theme lacks", (t) => {
  t.deepEqual(marks("/"), ["theme's ornament"]);
});

test("each override extends the one that it replaces", (t) => {
  t.deepEqual(marks("/posts/one/"), ["theme", "root", "posts"]);
  t.deepEqual(texts(site.read("/posts/one/"), "h1"), ["One"]);
});

test("pages/ is the layout of one page alone", (t) => {
  t.deepEqual(marks("/contact/"), ["contact"]);
  t.deepEqual(marks("/guide/contact/"), []);
  for (const name of ["near", "nearest", "far"]) t.deepEqual(marks(`/guide/${name}/`), [name]);
});

test("template: picks a layout, which fills the three blocks", (t) => {
  const html = site.read("/welcome/");
  t.deepEqual(texts(html, "title"), ["Welcome"]);
  t.deepEqual(texts(html, "main p"), ["landing Hello", "Some words."]);
  t.is(site.read(links(html, "head [rel=me]")[0]), "<svg/>");
});

test("an unknown template is a warning, and the usual layout is used", (t) => {
  t.regex(site.log, /typo\.md:3: template "landng" is not a layout.*Did you mean "landing"\?/);
  t.deepEqual(texts(site.read("/typo/"), "h1"), ["Typo"]);
});

test("tag.njk and category.njk come before term.njk", (t) => {
  t.deepEqual(marks("/tags/go/"), ["tag Go 1 1"]);
  t.deepEqual(marks("/categories/notes/"), ["category Notes"]);
  t.deepEqual(marks("/series/basics/"), ["term series"]);
});

test("custom.css loads last, the nearest after the others", (t) => {
  const styles = (url) => links(site.read(url), "[rel=stylesheet]");
  const custom = (url) =>
    styles(url)
      .slice(1)
      .map((href) => site.read(href).slice(3, -3));
  t.is(styles("/about/")[0], "/almanac/theme.css");
  t.deepEqual(custom("/about/"), ["theme", "root"]);
  t.deepEqual(custom("/guide/"), ["theme", "root", "guide", "guide alone"]);
  t.deepEqual(custom("/guide/here/a/"), ["theme", "root", "guide", "a folder named here"]);
  t.is(site.read(styles("/about/").at(-1).replace("custom.css", "fonts/book.woff2")), "font");
});

test("an asset can be replaced", (t) => {
  t.is(site.read(links(site.read("/"), "[rel=icon]")[0]), "<svg>own</svg>");
});

test("theme files are not pages", (t) => {
  t.deepEqual(
    Object.keys(site.files()).filter((name) => /[_-]theme|\.njk/.test(name)),
    [],
  );
});

test("theme files read the site's data, and call its filters and shortcodes", (t) => {
  t.deepEqual(marks("/calls/"), [
    "CALLS Ada calm calls 1",
    "a!b! c?",
    "d!",
    "1999 /calls/ e f!",
    "<B> c-plus-plus 12",
  ]);
  t.deepEqual(texts(site.read("/calls/"), ".mark b"), ["f!"]);
});

test("a site's own layout includes partials", (t) => {
  const html = site.read("/guide/own/");
  t.true(html.startsWith("<main>"));
  t.deepEqual(texts(html, ".breadcrumbs li"), ["Home", "Guide", "Own"]);
  t.deepEqual(links(html, ".toc a"), ["#a", "#b"]);
  t.deepEqual(links(html, ".post-card h2 a"), ["/posts/one/"]);
});

test("a template in another language reaches the theme through a chain of layouts", (t) => {
  const html = site.read("/chained/");
  t.deepEqual(texts(html, "title"), ["Chained · Untitled site"]);
  t.deepEqual(texts(html, "main .prose"), ["chain2"]);
});
