import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";

const files = {
  "a/_theme/partials/footer.njk": "<footer>\n{{ entry.titel }}\n</footer>",
  "b/_theme/layouts/page.njk":
    '{% extends "layouts/base.njk" %}\n{% block content %}\n{% if %}\n{% endblock %}',
  "c/_theme/partials/nav.njk": "\n{{ title | later }}",
  ...Object.fromEntries(["a/one.md", "b/one.md", "c/one.md"].map((name) => [name, page({})])),
};
const before = 'c.addFilter("later", async () => { throw new Error("out of paper"); });';
const site = sharedBuild(test, files, { before, mayFail: true });

test("a fault in a theme file fails the build, with no stack trace", (t) => {
  t.not(site.code, 0);
  t.notRegex(site.log, /\bat .*:\d+:\d+/);
});

test("an undefined value names its file, line and page", (t) => {
  t.regex(site.log, /a\/_theme\/partials\/footer\.njk:2: \{\{ entry\.titel \}\} is undefined on \/a\/one\//);
});

test("a syntax error names its file and line", (t) => {
  t.regex(site.log, /b\/_theme\/layouts\/page\.njk:3: unexpected token/);
});

test("so does an async filter that fails", (t) => {
  t.regex(site.log, /c\/_theme\/partials\/nav\.njk:2: out of paper/);
});
