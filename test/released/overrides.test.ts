import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { attributes, elements, links, main, missing, prose, textOf, texts } from "./output.ts";
import { LAYOUTS, PARTIALS } from "./theme-names.ts";
import { content, options } from "./theme-site.ts";

const mark = (text) => `<samp>${text}</samp>`;
const extend = (parent, body) => `{% extends "${parent}" %}{% block content %}${body}{% endblock %}`;
const layout = (text) => extend("layouts/base.njk", mark(text));
const under = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

// The theme folder wraps each built-in file, so the built-in layouts must go on using each name.
const wrappers = Object.fromEntries([
  ...LAYOUTS.map((name) => [
    `layouts/${name}.njk`,
    extend(`original/layouts/${name}.njk`, `<!--layouts/${name}-->{{ super() }}`),
  ]),
  ...PARTIALS.map((name) => [
    `partials/${name}.njk`,
    `<!--partials/${name}-->{% include "original/partials/${name}.njk" %}`,
  ]),
]);

const input = {
  ...content,
  "_theme/layouts/post.njk": extend("original/layouts/post.njk", `{{ super() }}${mark("input")}`),
  "posts/_theme/layouts/post.njk": extend("original/layouts/post.njk", `{{ super() }}${mark("posts")}`),
  "_theme/layouts/landing.njk": `{% extends "layouts/base.njk" %}
    {% block title %}Welcome{% endblock %}
    {% block head_extra %}<link rel="me" href="{{ asset("logo.svg") | url }}">{% endblock %}
    {% block content %}${mark("landing {{ entry.title }}")}{% endblock %}`,
  "_theme/layouts/tag.njk": layout("tag {{ term.name }}"),
  "_theme/layouts/category.njk": layout("category {{ term.name }}"),
  "_theme/pages/contact.njk": layout("contact"),
  "_theme/assets/custom.css": "/* input */",
  "_theme/assets/logo.svg": "<svg>logo</svg>",
  "_theme/assets/favicon.svg": "<svg>icon</svg>",
  "_theme/assets/fonts/book.woff2": "font",
  "_theme/strings/en.json":
    '{ "readMore": "Keep reading", "postCount": { "one": "{count} essay", "other": "{count} essays" } }',
  "docs/_theme/partials/nav.njk": mark("docs"),
  "docs/_theme/here/partials/nav.njk": mark("docs alone"),
  "docs/_theme/assets/custom.css": "/* docs */",
  "docs/deep/deeper/_theme/partials/nav.njk": mark("deeper"),
  "tags/_theme/partials/nav.njk": mark("tags"),
  "docs/a.md": page({}),
  "docs/deep/a.md": page({}),
  "docs/deep/deeper/a.md": page({}),
  "contact.md": page({}),
  "guide/contact.md": page({}),
  "welcome.md": page({ title: "Hello", template: "landing" }),
  "no-toc.md": page({ toc: false }, "## Rise\n\n## Set"),
  "as-base.liquid": page({ title: "Base", layout: "almanac/base.njk" }, "{{ 1 | plus: 1 }}"),
  "As_Page.njk": page({ title: "Page", layout: "almanac/page.njk" }, "{{ 1 + 2 }}"),
  "as-post.md": page({ title: "Post", layout: "almanac/post.njk", date: "2020-01-01" }),
  "guide/own.md": page({ title: "Own", layout: "own.njk" }),
  "_includes/own.njk": '<main>{% include "almanac/partials/breadcrumbs.njk" %}</main>',
};

const site = sharedBuild(
  test,
  {
    ...under("content", input),
    ...under("my-theme", { ...wrappers, "assets/custom.css": "/* theme */" }),
    "_theme/layouts/post.njk": extend("original/layouts/post.njk", `{{ super() }}${mark("project")}`),
  },
  { options: { ...options, theme: "./my-theme" }, args: ["--input=content"] },
);

test("the theme uses each layout and partial, and each can be extended", (t) => {
  const marks = [
    ...LAYOUTS.map((name) => `<!--layouts/${name}-->`),
    ...PARTIALS.map((name) => `<!--partials/${name}-->`),
  ];
  t.deepEqual(missing(Object.values(site.files()).join(""), marks), []);
});

for (const [url, marks] of [
  ["/posts/half/", ["project", "input", "posts"]],
  ["/docs/a/", ["docs alone"]],
  ["/docs/deep/a/", ["docs"]],
  ["/docs/deep/deeper/a/", ["deeper"]],
  ["/contact/", ["contact"]],
  ["/guide/contact/", []],
  ["/welcome/", ["landing Hello"]],
  ["/tags/", ["tags"]],
  ["/tags/go/", ["tags", "tag Go"]],
  ["/categories/sky/", ["category Sky"]],
  ["/series/moon/", []],
]) {
  test(`${url} gets ${marks.join(", ") || "no override"}`, (t) => {
    t.deepEqual(texts(site.read(url), "samp"), marks);
  });
}

test("super() gives the content of the original layout", (t) => {
  t.deepEqual(texts(site.read("/posts/half/"), "h1"), ["Half Moon"]);
});

test("a layout fills the three blocks of base.njk", (t) => {
  const html = site.read("/welcome/");
  t.deepEqual(texts(html, "title"), ["Welcome"]);
  t.is(site.read(attributes(elements(html, "head")[0], "link", "href", { rel: "me" })[0]), "<svg>logo</svg>");
  t.is(textOf(main(html)), "landing Hello");
});

test("each custom.css loads after theme.css, the nearest last, with the files beside it", (t) => {
  const styles = attributes(site.read("/docs/a/"), "link", "href", { rel: "stylesheet" });
  const [builtIn, ...custom] = styles.filter((url) => /\/(theme|custom)\.css/.test(url));
  t.is(builtIn, "/almanac/theme.css");
  t.deepEqual(custom.map(site.read), ["/* theme */", "/* input */", "/* docs */"]);
  t.is(site.read(custom[1].replace("custom.css", "fonts/book.woff2")), "font");
});

test("favicon.svg replaces the icon", (t) => {
  t.is(site.read(attributes(site.read("/"), "link", "href", { rel: "icon" })[0]), "<svg>icon</svg>");
});

test("strings/en.json changes only the words that it has", (t) => {
  t.deepEqual(
    missing(textOf(main(site.read("/series/moon/"))), ["3 essays", "Keep reading", "1 min read"]),
    [],
  );
});

test("toc: false hides the contents", (t) => {
  t.regex(site.read("/posts/half/"), /On this page/);
  t.notRegex(site.read("/no-toc/"), /On this page/);
});

test("a template takes a layout of the theme, and keeps its engine and URL", (t) => {
  const shown = (url) => [texts(site.read(url), "h1").join(), textOf(prose(site.read(url)))];
  t.deepEqual(shown("/as-base/"), ["", "2"]);
  t.deepEqual(shown("/As_Page/"), ["Page", "3"]);
  t.deepEqual(attributes(site.read("/as-post/"), "body", "data-kind"), ["post"]);
});

test("a layout of the site's includes a partial", (t) => {
  t.true(site.read("/guide/own/").startsWith("<main>"));
  t.deepEqual(links(site.read("/guide/own/")), ["/", "/guide/"]);
});
