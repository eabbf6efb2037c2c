import test from "ava";
import { UrlResolver } from "../../lib/links/url-resolver.ts";
import { Theme } from "../../lib/render/theme.ts";
import { createSite } from "../support/site.ts";

const inBlock = (line) =>
  `{% extends "layouts/base.njk" %}\n{% block content %}\n<p>Fine</p>\n${line}\n{% endblock %}\n`;

const FAULTS = [
  [
    "layouts/page.njk",
    inBlock("{{ entry.title }} {{ entry.titel }}"),
    /4: \{\{ entry\.titel \}\} is undefined on \/a\//,
  ],
  ["partials/footer.njk", "<footer>\n{{ nothing }}\n</footer>", /2: \{\{ nothing \}\} is undefined/],
  ["partials/nav.njk", "<nav>\n\n{% if menu }}\n</nav>", /3: expected block end/],
  ["layouts/page.njk", inBlock("{% fro a in b %}"), /4: unknown block tag: fro/],
  ["partials/nav.njk", "<nav>\n{% if menu %}\n</nav>\n", /3: .*expected elif, else, or endif/],
  ["partials/nav.njk", "{{ title }}\n{{ title | shout }}", /2: filter not found: shout/],
  [
    "layouts/page.njk",
    inBlock('{% include "partials/tocs.njk" %}'),
    /4: .*Did you mean "partials\/toc\.njk"\? \(/,
  ],
  [
    "partials/nav.njk",
    '\n{{ t("readMor") }}',
    /2: the theme has no string "readMor"\. Did you mean "readMore"\?/,
  ],
  ["partials/nav.njk", '\n\n{{ asset("logo.svg") }}', /3: the theme has no asset "logo\.svg"/],
  ["partials/nav.njk", '\n{{ [1] | limit("many") }}', /2: .*limit/],
  [
    "partials/nav.njk",
    "{% macro item(a) %}\n{{ a.b }}\n{% endmacro %}\n{{ item({}) }}",
    /2: \{\{ a\.b \}\} is undefined/,
  ],
  ["partials/nav.njk", "\n{{ title | broken }}", /2: .*out of ink/],
  ["partials/nav.njk", "\n\n{{ title | brokenLater }}", /3: .*out of paper/],
  ["partials/nav.njk", "\n{% smudge %}", /2: .*smudged/],
  ["partials/nav.njk", "\n{{ entry.nothing() }}", /2: Unable to call/],
  ["layouts/page.njk", '{% extends "layouts/page.njk" %}', /1: .*"original\/layouts\/page\.njk"/],
  ["partials/nav.njk", '\n{% include "partials/nav.njk" %}', /2: .*"original\/partials\/nav\.njk"/],
  ["partials/nav.njk", '\n{% from "partials/macros.njk" import lnk %}', /2: cannot import 'lnk'/],
  [
    "partials/nav.njk",
    '{% from "partials/macros.njk" import link %}\n{{ link("/", "a") | shout }}',
    /2: filter not found/,
  ],
  ["partials/nav.njk", "\n{# never closed\n", /2: expected end of comment/],
  ["strings/en.json", '{\n"a": "b"\n"c": "d"\n}', /3: not valid JSON/],
  ["strings/en.json", '{ "postCount": { "one": "a" } }', / "postCount" must be text, or plural forms/],
];

const failing = (message) => () => {
  throw new Error(message);
};
const siteFunctions = {
  filters: { broken: failing("out of ink"), brokenLater: async () => failing("out of paper")() },
  shortcodes: { smudge: failing("smudged") },
  pairedShortcodes: {},
  globals: {},
};
const site = { site: { title: "Site" }, archives: [] };
const view = {
  url: "/a/",
  lang: "en",
  dir: "ltr",
  kind: "page",
  title: "A",
  entry: { title: "A" },
  almanac: site,
};

async function render(t, name, text) {
  const { dir } = createSite(t, { [`_theme/${name}`]: text });
  const theme = new Theme({ project: dir, input: dir }, siteFunctions);
  const resolver = new UrlResolver({ pathPrefix: "/", siteUrl: "" });
  return theme.render("layouts/page.njk", { layers: theme.layers.for("."), view, data: {}, resolver });
}

for (const [name, text, message] of FAULTS) {
  test(`${JSON.stringify(text.slice(-60))} is blamed on its file and line`, async (t) => {
    await t.throwsAsync(render(t, name, text), {
      message: new RegExp(`^\\S*_theme/${name}:${message.source}`),
    });
  });
}

test("a file may include itself to a depth, and one that is missing if it says so", async (t) => {
  const nav = `{% set depth = (depth or 0) + 1 %}{{ depth }}
{%- if depth < 4 %}{% include "./nav.njk" %}{% endif %}{% include "none.njk" ignore missing %}`;
  t.regex(await render(t, "partials/nav.njk", `\uFEFF${nav}`), /<\/a>\n1234<\/header>/);
});
