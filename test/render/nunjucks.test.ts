import test from "ava";
import nunjucks from "nunjucks";
import { readLayer } from "../../lib/render/layers.ts";
import { ThemeEnvironment } from "../../lib/render/nunjucks/environment.ts";
import { createSite } from "../support/site.ts";

const files = {
  "partials/macros.njk":
    "{% macro box(a, b=2) %}[{{ a }}{{ b }}{{ word or '-' }}{{ caller() if caller }}]{% endmacro %}",
  "partials/values.njk": "{% set total = 1 + 2 %}{% macro show() %}{{ total }}{% endmacro %}",
  "partials/sets.njk": "{% set word = 'inner' %}{{ word }}{{ item or '' }}{{ loop.index or '' }}",
  "layouts/top.njk": "<{% block a %}A{% block b %}B{% endblock %}{% endblock %}{{ word }}>",
  "layouts/middle.njk": "{% extends 'layouts/top.njk' %}{% block b %}{{ super() }}m{% endblock %}",
};
const data = { word: "<w>", list: [3, 1, 2], table: { x: 1, y: 2 } };

// The theme runs Nunjucks' code with a context and includes of its own, so each form is compared with Nunjucks.
const SOURCES = [
  "{% for n in list %}{{ loop | dump }}{% for k, v in table %}{{ k }}{{ loop.index }}{% endfor %}{{ loop.last }}{% endfor %}",
  "{% for n in [] %}{{ n }}{% else %}none{% endfor %}{{ range(3) | join }}",
  "{% include 'partials/sets.njk' %}{{ word }}",
  "{% set sum = 0 %}{% for n in list %}{% set sum = sum + n %}{% set own = n %}{% endfor %}{{ sum }}{{ own or '-' }}",
  "{{ list[table.x] }}{{ list[list[table.x]] }}{{ word.slice(table.x).length }}{{ table.absent.deeper or '-' }}",
  "{% set join = list.join %}{{ join('+') }}{{ list }}{{ 0 }}{{ false }}{{ '\"&\\\\' }}{{ word | safe }}",
  "{% for item in list %}{% include 'partials/sets.njk' %}{{ word }}{% endfor %}",
  "{% set text %}{% include 'partials/sets.njk' %}{% endset %}{{ text | upper }}",
  "{% macro a(item) %}{% include 'partials/sets.njk' %}{% endmacro %}{{ a(1) }}{{ a(2) }}",
  "{% import 'partials/macros.njk' as m %}{{ m.box(1) }}{% call m.box(1, b=3) %}{{ word }}{% endcall %}",
  "{% from 'partials/macros.njk' import box with context %}{{ box(1) }}",
  "{% from 'partials/values.njk' import total, show as s %}{{ total }}{{ s() }}",
  "{% extends 'layouts/middle.njk' %}{% set word = 'set' %}{% block b %}{{ super() }}{{ word }}{% endblock %}",
  "{% include 'layouts/middle.njk' %}{% block b %}own{% endblock %}",
  "{% switch list[0] %}{% case 3 %}three{% default %}other{% endswitch %}{% filter upper %}{{ word }}{% endfilter %}",
  "{% if 9 in list %}a{% elif table.x is odd %}{{ list | select('odd') | join }}{% endif %}{% raw %}{{ a }}{% endraw %}",
  "{% asyncEach n in list %}{{ n }}{% endeach %}{% asyncAll n in list %}{{ loop.index }}{% endall %}",
  "{% for n in list %}{% if n > 1 %}{% asyncEach k, v in table %}{{ k }}{{ n }}{% endeach %}{% endif %}{% endfor %}",
  "{% for n in list %}{% import 'partials/macros.njk' as m %}{{ m.box(n) }}{% endfor %}{{ m or '-' }}",
  "{% block a %}{% from 'partials/values.njk' import total %}{{ total }}{% endblock %}{{ total }}",
  "{% if list %}{% extends 'layouts/top.njk' %}{% endif %}dropped{% block b %}{{ super() }}{{ super() }}{% endblock %}",
  "{% macro twice(n) %}{{ n * 2 }}{% endmacro %}{{ list.map(twice) | join }}{% set held = { f: twice } %}{{ held.f(4) }}",
  "{% macro each() %}{% for n in list %}{{ caller(n) }}{% endfor %}{% endmacro %}{% call(n) each() %}{{ n }},{% endcall %}",
  "function () {\n(function() {\n{{ 'function (' }}",
];

// A file that names a site's filter makes the whole environment pausing.
const MODES = { plain: {}, pausing: { "partials/unused.njk": "{{ 1 | later }}" } };

for (const [mode, extra] of Object.entries(MODES)) {
  for (const source of SOURCES) {
    test(`${mode}: ${JSON.stringify(source)}`, (t) => {
      const { dir } = createSite(t, { ...files, ...extra, "layouts/page.njk": source });
      const stock = new nunjucks.Environment(new nunjucks.FileSystemLoader(dir), { autoescape: true });
      const expected = stock.render("layouts/page.njk", data);
      const own = new ThemeEnvironment(readLayer(dir, ""), true);
      own.addSiteFilter("later", async (value) => value);
      const render = () => own.render("layouts/page.njk", [data], "/", (run) => run());
      t.is(own.pauses, mode === "pausing");
      t.deepEqual([render(), render()], [expected, expected]);
    });
  }
}
