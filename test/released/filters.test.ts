import test from "ava";
import { sharedBuild } from "../support/shared-build.ts";
import { page } from "../support/site.ts";
import { CASES } from "./filter-cases.ts";
import { probe, readProbes } from "./probes.ts";

/** A filter, its input as template code, its arguments, and its result. */
const CALLS = [
  ...CASES.map(([name, , args, result], index) => [name, `inputs[${index}]`, args, result]),
  ["entry", '"/posts/a/"', [], "A"],
  ["date", "almanac.posts[0].date", ["d MMMM yyyy"], "16 January 2024"],
  ["readingTime", "almanac.posts[0]", [], "1"],
  ["summary", "almanac.posts[0]", [], "<p>Some words.</p>"],
  ["where", "almanac.posts", ["tags", "go"], "A"],
  ["where", "almanac.posts", ["categories", "field-work"], "A"],
  ["where", "almanac.posts", ["mood", "calm"], "B"],
  ["get", "collections.posts[1]", ["mood"], "calm"],
];

const longName = (name) => `almanac${name[0].toUpperCase()}${name.slice(1)}`;

const ENGINES = {
  nunjucks: {
    kept: ["truncate", "sort", "slug"],
    call: (name, input, args) => `{{ ${input} | ${name}(${args}) | show | safe }}`,
  },
  liquid: {
    kept: ["date", "truncate", "sort", "where", "slug"],
    call: (name, input, args) => `{{ ${input} | ${name}${args && `: ${args}`} | show }}`,
  },
  javascript: {
    kept: ["slug"],
    call: (name, input, args) => `\${this.show(this.${name}(${input}, ${args}))}`,
  },
  theme: { kept: [], call: (name, input, args) => `{{ ${input} | ${name}(${args}) | show | safe }}` },
};

/** Each call under its long name, and under its short name unless a built-in filter keeps that name. */
const callsOf = (engine, overrideFilters) =>
  CALLS.flatMap(([short, input, args, result], index) =>
    [longName(short), ...(overrideFilters || !ENGINES[engine].kept.includes(short) ? [short] : [])].map(
      (name) => ({
        label: `${index} ${name}`,
        code: ENGINES[engine].call(name, input, JSON.stringify(args).slice(1, -1)),
        result,
      }),
    ),
  );

function build(overrideFilters) {
  const probes = (engine) =>
    callsOf(engine, overrideFilters)
      .map(({ label, code }) => probe(label, code))
      .join("");
  const files = {
    "_data/inputs.json": JSON.stringify(CASES.map(([, input]) => input)),
    "_data/letters.json": '[{ "title": "a" }, { "title": "B" }]',
    "posts/a.md": page({ title: "A", date: "2024-01-15", tags: ["Go"], categories: ["Field Work"] }),
    "posts/b.md": page({ title: "B", date: "2024-01-16", mood: "calm" }),
    "nunjucks.njk": probes("nunjucks"),
    "liquid.liquid": probes("liquid"),
    "javascript.11ty.js": `export function render({ almanac, collections, inputs }) { return \`${probes("javascript")}\`; }`,
    "theme.md": page({ template: "filters" }),
    "_theme/layouts/filters.njk": probes("theme"),
    "forms-njk.njk": '{{ letters | sort(true, false, "title") | show }} {{ "**b**" | markdownifyInline }}',
    "forms-liquid.liquid": '{{ "2024-06-15" | date: "%Y" }}',
    "cut-njk.njk": '{{ "The quick brown fox" | truncate(12) }}',
    "cut-liquid.liquid": '{{ "The quick brown fox" | truncate: 12 }}',
  };
  const options = { overrideFilters, pages: { search: false }, strict: true };
  return sharedBuild(test, files, {
    options,
    imports: `import { show } from "${new URL("show.js", import.meta.url)}";`,
    before: 'c.addFilter("show", show);',
  });
}

const sites = new Map([false, true].map((overrideFilters) => [overrideFilters, build(overrideFilters)]));

for (const [overrideFilters, site] of sites) {
  for (const engine of Object.keys(ENGINES)) {
    test(`overrideFilters: ${overrideFilters} gives every filter to ${engine} templates`, (t) => {
      const results = callsOf(engine, overrideFilters).map(({ label, result }) => [label, result]);
      t.deepEqual(readProbes(site.read(`/${engine}/`)), Object.fromEntries(results));
    });
  }

  test(`overrideFilters: ${overrideFilters} keeps the engines' own call forms, and Markdown needs no safe`, (t) => {
    t.is(site.read("/forms-njk/"), "B a <strong>b</strong>");
    t.is(site.read("/forms-liquid/"), "2024");
  });
}

test("without overrideFilters, each engine keeps its own truncate", (t) => {
  t.is(sites.get(false).read("/cut-njk/"), "The quick...");
  t.is(sites.get(false).read("/cut-liquid/"), "The quick...");
});
