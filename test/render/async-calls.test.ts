import { setImmediate as nextTurn } from "node:timers/promises";
import test from "ava";
import { BUILT_IN_THEME, readLayer } from "../../lib/render/layers.ts";
import { ThemeEnvironment } from "../../lib/render/nunjucks/environment.ts";
import { Theme } from "../../lib/render/theme.ts";
import { createSite } from "../support/site.ts";

const FILES = {
  "partials/item.njk": "({{ n | echo }})",
  "partials/macros.njk": "{% macro m(a) %}{{ a | echo }}{{ a }}{{ word or '-' }}{% endmacro %}",
  "partials/values.njk": "{% set value = 1 | echo %}",
  "partials/post-card.njk": "{{ post | echo }}",
  "layouts/top.njk": "{{ 1 | echo }}{% block a %}{{ 2 | echo }}{% endblock %}{{ 4 | echo }}",
};

/** A theme whose site functions return their input a turn later, and note it in `calls`. */
function themeWith(t, files) {
  const site = createSite(
    t,
    Object.fromEntries(
      Object.entries({ ...FILES, ...files }).map(([name, text]) => [`_theme/${name}`, text]),
    ),
  );
  const calls = [];
  // Not declared async, as only the result tells.
  const echo = (value) => {
    calls.push(String(value));
    return nextTurn(value);
  };
  const theme = new Theme(
    { project: site.dir, input: site.dir },
    {
      filters: {
        echo,
        now: (value) => value,
        fail: (value) => echo(value).then(() => Promise.reject(value)),
      },
      shortcodes: { say: echo },
      pairedShortcodes: { wrap: (body, end = "]") => echo(`[${body}${end}`) },
      globals: { running: () => theme.current.view.url },
    },
  );
  const render = (url = "/", data = {}) =>
    theme.render("layouts/page.njk", { layers: theme.layers.for("."), view: { url, word: "w" }, data });
  return { theme, calls, render };
}

// Each row has the source, its output, and the input of each call in order.
const FORMS = {
  "a filter": ["{{ '<' | echo }}{{ '<' | safe | echo }}", "&lt;<", "< <"],
  "a chain of filters": ["{{ 'a' | echo | upper | echo }}", "A", "a A"],
  "a shortcode": ["{% say '<b>' %}{% say %}", "<b>", "<b> undefined"],
  "a loop": [
    "{% for n in [1, 2] | echo %}{{ n | echo }}{{ loop.last }}{% endfor %}",
    "1false2true",
    "1,2 1 2",
  ],
  "a loop over pairs": ["{% for k, v in { a: 1, b: 2 } %}{% say k %}{{ v }}{% endfor %}", "a1b2", "a b"],
  "an empty loop": ["{% for n in [] %}{% say 1 %}{% else %}{% say 2 %}{% endfor %}", "2", "2"],
  "Nunjucks' async loops": [
    "{% asyncEach n in [1, 2] %}{% say n %}{% endeach %}{% asyncAll n in [3, 4] %}{% say n %}{% endall %}",
    "1234",
    "1 2 3 4",
  ],
  "a condition": ["{% if 0 | echo %}{% say 1 %}{% elif 2 | echo %}{% say 3 %}{% endif %}", "3", "0 2 3"],
  "a switch": [
    "{% switch 2 | echo %}{% case 1 | echo %}a{% case 2 %}{% say 3 %}{% endswitch %}",
    "3",
    "2 1 3",
  ],
  set: ["{% set a = 1 | echo %}{{ a }}{{ a }}", "11", "1"],
  "a set block": ["{% set a %}{% say 1 %}!{% endset %}{{ a }}{{ a }}", "1!1!", "1"],
  "a filter block": ["{% filter echo %}{% say 1 %}!{% endfilter %}", "1!", "1 1!"],
  "a macro": ["{% macro m(a) %}{% say a %}{{ m(a - 1) if a }}{% endmacro %}{{ m(2) }}", "210", "2 1 0"],
  "a default argument": ["{% macro m(a=1 | echo) %}{{ a }}{% endmacro %}{{ m() }}{{ m(2) }}", "12", "1"],
  "an imported macro": ["{% import 'partials/macros.njk' as all %}{{ all.m(1) }}", "11-", "1"],
  "a macro with context": ["{% from 'partials/macros.njk' import m with context %}{{ m(1) }}", "11w", "1"],
  "an imported value": ["{% from 'partials/values.njk' import value %}{{ value }}{{ value }}", "11", "1"],
  "a caller": [
    "{% macro m() %}{% say 1 %}{{ caller(2) }}{% say 3 %}{% endmacro %}{% call(n) m() %}{% say n %}{% endcall %}",
    "123",
    "1 2 3",
  ],
  "an include": ["{% for n in [1, 2] %}{% include 'partials/item.njk' %}{% endfor %}", "(1)(2)", "1 2"],
  "the name of an include": ["{% include 'none' | echo ignore missing %}!", "!", "none"],
  "a block and super()": [
    "{% extends 'layouts/top.njk' %}{% block a %}{{ super() }}{% say 3 %}{% endblock %}",
    "1234",
    "1 2 3 4",
  ],
  "a paired shortcode": [
    "{% wrap %}{% wrap ')' | echo %}{% say 1 %}{% endwrap %}{% endwrap %}",
    "[[1)]",
    ") 1 [1) [[1)]",
  ],
  arguments: ["{{ range(1 | echo, 3 | echo) | join('+' | echo) }}{% say 4 | echo %}", "1+24", "1 3 + 4 4"],
  "a lookup": ["{{ ({ a: 1 | echo })['a' | echo] + -(2 | echo) }}", "-1", "1 a 2"],
  "an inline if": ["{{ 1 | echo if 0 | echo else 2 | echo }}", "2", "0 2"],
  "and, or": ["{{ 0 | echo and 1 | echo }}{{ 2 | echo or 3 | echo }}", "02", "0 2"],
  "a post card": [
    "{% for post in [1, 2, 1] %}{% include 'partials/post-card.njk' %}{% endfor %}",
    "121",
    "1 2 1",
  ],
};

for (const [name, [source, output, inputs]] of Object.entries(FORMS)) {
  test(`async calls run once and in order: ${name}`, async (t) => {
    const { render, calls } = themeWith(t, { "layouts/page.njk": source });
    t.is(await render(), output);
    t.deepEqual(calls, inputs.split(" "));
  });
}

test("a render is synchronous until a call returns a promise", (t) => {
  t.is(themeWith(t, { "layouts/page.njk": "{{ 1 | now }}" }).render(), "1");
});

const URLS = Array.from({ length: 120 }, (_, index) => `/${index}/`);

test("paused pages keep their own macro arguments, include depth and current page", async (t) => {
  const { theme, render } = themeWith(t, {
    "layouts/page.njk": "{% include 'partials/own.njk' %}",
    "partials/own.njk": "{% from 'partials/macros.njk' import m %}{{ m(a=url) }}{{ running() }}",
    "partials/macros.njk": "{% macro m(a='') %}{% say 1 %}{{ a }}{% endmacro %}",
  });
  const pages = URLS.map((url) => render(url));
  t.is(theme.current, undefined);
  t.deepEqual(
    await Promise.all(pages),
    URLS.map((url) => `1${url}${url}`),
  );
});

test("paused pages that fail are each blamed on their own line", async (t) => {
  const { render } = themeWith(t, {
    "layouts/page.njk": "{% if url == '/a/' %}\n{{ 'a' | fail }}\n{% endif %}\n{{ 'b' | fail }}",
  });
  await Promise.all([
    t.throwsAsync(render("/a/"), { message: /page\.njk:2: a\. \(while rendering \/a\/\)/ }),
    t.throwsAsync(render("/b/"), { message: /page\.njk:4: b\. \(while rendering \/b\/\)/ }),
  ]);
});

test("a card that pauses is not kept, and one that calls nothing is", async (t) => {
  const { render } = themeWith(t, {
    "layouts/page.njk": "{% include 'partials/post-card.njk' %}",
    "partials/post-card.njk": "{{ post | echo if post == 'slow' }}{{ running() }}",
  });
  const slow = render("/a/", { post: "slow" });
  t.is(render("/b/", { post: "quick" }), "/b/");
  t.is(await slow, "slow/a/");
  t.is(await render("/c/", { post: "slow" }), "slow/c/");
  t.is(render("/d/", { post: "quick" }), "/b/");
});

for (const [name, source, pauses] of [
  ["partials/a.njk", "{{ a|\n größe(1) }}", true],
  ["partials/a.njk", "{%- filter größe %}{% endfilter %}", true],
  ["partials/a.njk", "{{ a | my.size }}", true],
  ["assets/logo.svg", "{{ a | größe }}", true],
  ["partials/a.njk", "größe {{ größe }} {{ a | größer }}", false],
  ["partials/a.njk", "{{ a | upper }}", false],
  ["assets/app.js", "a | größe", false],
]) {
  test(`${JSON.stringify(source)} in ${name} gets ${pauses ? "pausing" : "plain"} code`, (t) => {
    const { dir } = createSite(t, { [name]: source });
    const environment = new ThemeEnvironment([...readLayer(dir, ""), ...readLayer(BUILT_IN_THEME, "")], true);
    for (const filter of ["größe", "my.size", "upper"]) environment.addSiteFilter(filter, String);
    t.is(environment.pauses, pauses);
  });
}
