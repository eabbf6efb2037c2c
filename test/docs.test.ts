import fs from "node:fs";
import path from "node:path";
import test from "ava";
import ts from "typescript";
import { FILTERS } from "../lib/filters/table.ts";
import { GENERATORS } from "../lib/generators/index.ts";
import { NOTICE_KINDS } from "../lib/notices.ts";
import { OPTION_NAMES } from "../lib/options.ts";
import { BUILT_IN_THEME, readLayer } from "../lib/render/layers.ts";
import { HIDING_RULES } from "../lib/source/hiding-keys.ts";
import { COVER_ALT_SPELLINGS, foldKey, SHARE_IMAGE_SPELLINGS, SPELLINGS } from "../lib/source/spellings.ts";
import { repository } from "./support/site.ts";

const read = (file) => fs.readFileSync(path.join(repository, file), "utf8");
const codeIn = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
const cellsOf = (row) => row.split(/(?<!\\)\|/).slice(1, -1);

/** The code in one column of a page's tables with that first header. `date(format)` gives `date`. */
function listed(page, header, { under = "", column = 0 } = {}) {
  return read(`docs/${page}.md`)
    .split(/^#+ /m)
    .filter((section) => under === "" || section.startsWith(`${under}\n`))
    .flatMap((section) => section.match(/(?:^\|.*\n)+/gm) ?? [])
    .map((table) => table.trim().split("\n").map(cellsOf))
    .filter(([headers]) => headers[0].trim() === header)
    .flatMap((rows) => rows.slice(2).flatMap((cells) => codeIn(cells[column])))
    .map((name) => name.replace(/\(.*/, ""));
}

function fieldsOf(file, type) {
  const { statements } = ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest);
  return statements.find(({ name }) => name?.text === type).members.map(({ name }) => name.text);
}

const [{ files: themeFiles }] = readLayer(BUILT_IN_THEME, "");
const filesIn = (folder) =>
  [...themeFiles].filter((file) => path.posix.dirname(file) === folder).map((file) => path.basename(file));

/** The first is the site's own. The others come from Temml and Mermaid. */
const ASSETS_FROM_ELSEWHERE = ["custom.css", "temml.css", "mermaid.js"];
const styles = read("theme/assets/theme.css") + read("theme/assets/math.css");

/** What it is, what the docs list, and what the code has. */
const LISTS = [
  ["option", listed("options", "Option"), OPTION_NAMES[""]],
  ["key of site", listed("options", "Key", { under: "Site" }), OPTION_NAMES.site],
  ["key of markdown", listed("options", "Key", { under: "Markdown" }), OPTION_NAMES.markdown],
  [
    "kind of generated page",
    listed("options", "Key", { under: "Generated pages" }),
    GENERATORS.flatMap(({ option }) => option ?? []),
  ],
  ["filter", listed("filters", "Filter"), Object.keys(FILTERS)],
  ["kind of notice", listed("links", "Kind"), NOTICE_KINDS],
  [
    "field of the global",
    listed("data", "Field", { under: "The global" }),
    fieldsOf("lib/graph/types.ts", "Site"),
  ],
  ["field of an entry", listed("data", "Field", { under: "Entry" }), fieldsOf("lib/graph/types.ts", "Entry")],
  ["field of a term", listed("data", "Field", { under: "Terms" }), fieldsOf("lib/graph/types.ts", "Term")],
  ["layout", listed("theme", "Layout"), filesIn("layouts")],
  ["plain layout", listed("theme", "Plain layout"), filesIn("layouts/plain")],
  ["partial", listed("theme", "Partial"), filesIn("partials")],
  ["asset", listed("theme", "Asset"), [...filesIn("assets"), ...ASSETS_FROM_ELSEWHERE]],
  ["shortcode", listed("markdown", "Shortcode").map((name) => `${name}.njk`), filesIn("shortcodes")],
  ["theme variable", listed("theme", "Variable"), fieldsOf("lib/render/view.ts", "View")],
  ["theme function", listed("theme", "Function"), fieldsOf("lib/render/view.ts", "ThemeFunctions")],
  ["CSS property", listed("theme", "Property"), styles.match(/--(?:(?:color|font)-[a-z]+|measure)/g)],
  [
    "UI string",
    listed("theme", "Used for", { column: 1 }).filter((name) => !name.startsWith("{")),
    Object.keys(JSON.parse(read("theme/strings/en.json"))),
  ],
];

const sorted = (names) => [...new Set(names)].sort();

for (const [what, documented, actual] of LISTS) {
  test(`the docs list every ${what}, and no other`, (t) => {
    t.deepEqual(sorted(documented), sorted(actual));
  });
}

function missingKeys(keys, documented) {
  const known = new Set(documented.map(foldKey));
  return keys.filter((key) => !known.has(foldKey(key)));
}

test("the docs list every spelling of a front matter key", (t) => {
  const keys = [...Object.values(SPELLINGS), COVER_ALT_SPELLINGS, SHARE_IMAGE_SPELLINGS].flat();
  const documented = [0, 2].flatMap((column) => listed("content", "Key", { column }));
  t.deepEqual(missingKeys(keys, documented), []);
});

test("the docs name every key that hides a page", (t) => {
  // The docs say once that these keys also count under `params` and `extra`.
  const keys = HIDING_RULES.flatMap((rule) => rule.keys).map((key) => key.replace(/^(?:params|extra)\./, ""));
  const prose = read("docs/privacy.md").replace(/^```.*?^```/gms, "");
  const documented = codeIn(prose).map((code) => code.replace(/:.*/, ""));
  t.deepEqual(missingKeys(keys, documented), []);
});
