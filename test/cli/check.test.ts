import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { createSite, page } from "../support/site.ts";
import { almanac, almanacCommand, listing } from "./command.ts";

const post = (body, fields) => page({ title: "A", date: "2024-01-15", ...fields }, body);

async function problemsIn(t, site, ...args) {
  const { code, stdout, log } = await almanac(site, "check", "--json", ...args);
  const problems = JSON.parse(stdout);
  t.is(code, problems.length > 0 ? 1 : 0);
  t.notRegex(log, /^\s+at /m);
  return problems;
}

test("a sound site passes, and nothing is written", async (t) => {
  const site = createSite(
    t,
    {
      "posts/a/index.md": post("![A dot](dot.svg)\n\n```js\nlet a;\n```"),
      "posts/a/dot.svg": "<svg/>",
      "css/a.css": "",
    },
    {
      options: { urlHistory: true, site: { url: "https://example.com" } },
      after: 'c.addPassthroughCopy("css");',
    },
  );
  const before = listing(site);
  t.like(await almanac(site, "check"), { code: 0, log: "Almanac found no problems.\n" });
  t.deepEqual(listing(site), before);
});

test("Eleventy's image transform writes nothing either", async (t) => {
  const dot = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
  const imports = 'import { eleventyImageTransformPlugin as images } from "@11ty/eleventy-img";';
  const site = createSite(
    t,
    { "a.md": "![A dot](dot.svg)", "dot.svg": dot },
    { imports, after: "c.addPlugin(images);" },
  );
  const before = listing(site);
  t.deepEqual(await problemsIn(t, site), []);
  t.deepEqual(listing(site), before);
});

test("an earlier build's output and history stay as they are", async (t) => {
  const site = createSite(
    t,
    { "posts/a.md": post(), "posts/b.md": post() },
    { options: { urlHistory: true } },
  );
  await site.build();
  site.write({ "posts/a.md": post("Words", { draft: true }), "posts/c.md": post() });
  const state = () => [
    site.files(),
    site.files(".cache"),
    fs.readFileSync(path.join(site.dir, "almanac.urls.json")),
  ];
  const before = state();
  await almanac(site, "check");
  t.deepEqual(state(), before);
});

test("every warning is listed, however many are alike", async (t) => {
  const links = Array.from({ length: 15 }, (_, index) => `[a](gone-${index}.md)`).join("\n");
  const { code, stdout } = await almanac(createSite(t, { "posts/a.md": post(links) }), "check");
  t.is(code, 1);
  t.regex(stdout, /^Almanac found 15 warnings:\n/);
  t.is(stdout.match(/^posts\/a\.md:\d+: link to "gone-\d+\.md"/gm).length, 15);
});

test("errors and warnings come together, errors first", async (t) => {
  const site = createSite(t, {
    "posts/a.md": post("[a](gone.md)"),
    "posts/b.md": post("B", { date: "soon" }),
  });
  const problems = await problemsIn(t, site);
  t.is(problems.length, 2);
  t.like(problems, [
    { severity: "error", kind: "date", file: "posts/b.md", line: 3 },
    { severity: "warning", file: "posts/a.md", line: 5 },
  ]);
});

test("only JSON reaches stdout, whatever the config prints or leaves running", async (t) => {
  const before = `console.log("log");
    fs.writeSync(1, "raw\\n");
    execFileSync(process.execPath, ["-p", "'child'"], { stdio: "inherit" });
    process.send?.("ready");
    setInterval(() => {}, 1000);`;
  const imports = 'import fs from "node:fs"; import { execFileSync } from "node:child_process";';
  const site = createSite(t, { "posts/a.md": post() }, { imports, before, options: { strict: true } });
  t.deepEqual(await almanac(site, "check", "--json"), {
    code: 0,
    stdout: "[]\n",
    log: "[]\nlog\nraw\nchild\n",
  });
});

test("drafts are checked only when asked for", async (t) => {
  const site = createSite(t, { "posts/a.md": post("[a](gone.md)", { draft: true }) });
  t.deepEqual(await problemsIn(t, site), []);
  t.regex((await site.run(almanacCommand, ["check"], { ALMANAC_DRAFTS: "1" })).stdout, /gone\.md/);
});

test("--pathprefix reaches the site", async (t) => {
  const after = 'c.addPlugin(() => console.log("Under", c.pathPrefix));';
  t.regex(
    (await almanac(createSite(t, {}, { after }), "check", "--pathprefix=/notes/")).log,
    /Under \/notes\//,
  );
});

for (const [name, files, settings, args, message, place = { file: null, line: null }] of [
  ["a wrong option", {}, { options: { perpage: 3 } }, [], /Did you mean "perPage"\?$/],
  [
    "a config that throws",
    {},
    { before: "missing();" },
    [],
    /^Error in your Eleventy config file 'eleventy\.config\.js'\. missing is not defined\.$/,
    { file: "eleventy.config.js", line: 4 },
  ],
  ["a config that throws text", {}, { before: 'throw "No luck";' }, [], /No luck\.$/],
  ["a config that does not parse", {}, { before: "let let;" }, [], /^Error in your Eleventy config file/],
  ["a config that exits", {}, { before: "process.exit(3);" }, [], /ended the process early, with code 3\.$/],
  [
    "a rejection that nothing handles",
    {},
    { before: 'Promise.reject(new Error("Late"));' },
    [],
    /^Late\.$/,
    { file: "eleventy.config.js", line: 4 },
  ],
  ["a missing config", {}, {}, ["--config=gone.js"], /not found: gone\.js/],
  ["a missing input", {}, {}, ["--input=gone"], /"gone".*must exist/],
  [
    "a broken template",
    { "a.njk": "{{ 1 | nothing }}" },
    {},
    [],
    /filter not found: nothing/,
    { file: "a.njk" },
  ],
  [
    "a broken theme file",
    { "a.md": "A", "_theme/partials/nav.njk": "\n{{ nothing }}" },
    {},
    [],
    /undefined/,
    { file: "_theme/partials/nav.njk", line: 2 },
  ],
  ["a site without the plugin", {}, { options: null }, [], /^No Eleventy config here adds Almanac\./],
  ["a folder without Eleventy", { node_modules: null }, {}, [], /^Eleventy is not installed here\./],
]) {
  test(`reports ${name}`, async (t) => {
    const problems = await problemsIn(t, createSite(t, files, settings), ...args);
    t.is(problems.length, 1);
    t.like(problems[0], { severity: "error", ...place });
    t.regex(problems[0].message, message);
  });
}
