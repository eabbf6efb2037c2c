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
  ["partials/nav.njk", "\n{% tear %}\n{{ title | later }}\n{% endtear %}", /2: .*torn/],
  ["partials/nav.njk", "\n{% tear %}\n{{ title | broken }}\n{% endtear %}", /3: .*out of ink/],
  ["partials/nav.njk", "\n{% filter brokenLater %}\n{{ title }}\n{% endfilter %}", /2: .*out of paper/],
  [
    "partials/nav.njk",
    "{{ title | later }}\n{{ nothing | later }}",
    /2: \{\{ nothing \| later \}\} is undefined/,
  ],
  [
    "partials/nav.njk",
    "{% macro m() %}\n{{ 1 | brokenLater }}\n{% endmacro %}\n{{ m() }}",
    /2: .*out of paper/,
  ],
  [
    "partials/nav.njk",
    "{% macro m() %}\n{{ 1 | later }}\n{% endmacro %}\n{{ m() | broken }}",
    /4: .*out of ink/,
  ],
  [
    "partials/nav.njk",
    "{% macro m() %}\n{{ 1 | brokenLater }}\n{% endmacro %}\n{{ [1].map(m) }}",
    /2: this async call is in a macro that JavaScript calls/,
  ],
  ["partials/nav.njk", '{{ 1 | later }}\n{% include "./nav.njk" %}', /2: .*leads back to itself/],
  ["partials/nav.njk", "{% block a %}{% endblock %}{% block a %}{% endblock %}", /1: .*more than once/],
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
  filters: {
    later: async (value) => value,
    broken: failing("out of ink"),
    brokenLater: async () => failing("out of paper")(),
  },
  shortcodes: { smudge: failing("smudged") },
  pairedShortcodes: { tear: async () => failing("torn")() },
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

async function render(t, name, text, others = {}) {
  const { dir } = createSite(t, { [`_theme/${name}`]: text, ...others });
  const theme = new Theme({ project: dir, input: dir }, siteFunctions);
  const resolver = new UrlResolver({ pathPrefix: "/", siteUrl: "" });
  return theme.render("layouts/page.njk", { layers: theme.layers.for("."), view, data: {}, resolver });
}

const MODES = { alone: {}, "beside an async call": { "_theme/partials/unused.njk": "{{ 1 | later }}" } };

for (const [mode, others] of Object.entries(MODES)) {
  for (const [name, text, message] of FAULTS) {
    test(`${JSON.stringify(text.slice(-60))}, ${mode}, is blamed on its file and line`, async (t) => {
      await t.throwsAsync(render(t, name, text, others), {
        message: new RegExp(`^\\S*_theme/${name}:${message.source}`),
      });
    });
  }
}

test("the error keeps what a call was rejected with", async (t) => {
  const { reason } = await t.throwsAsync(render(t, "partials/nav.njk", "{{ 1 | brokenLater }}"));
  t.is(reason.message, "out of paper");
});

test("a file may include itself to a depth, and one that is missing if it says so", async (t) => {
  const nav = `{% set depth = (depth or 0) + 1 %}{{ depth }}
{%- if depth < 4 %}{% include "./nav.njk" %}{% endif %}{% include "none.njk" ignore missing %}`;
  t.regex(await render(t, "partials/nav.njk", `\uFEFF${nav}`), /<\/a>\n1234<\/header>/);
});
