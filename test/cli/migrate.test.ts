import test from "ava";
import { withEntry } from "../../lib/cli/migrate/json-entries.ts";
import { createSite, page } from "../support/site.ts";
import { almanac, listing, readFile } from "./command.ts";
import manifest from "../../package.json" with { type: "json" };

const { version } = manifest;

const bare = { "eleventy.config.js": null, "package.json": null };
const vault = { ...bare, "notes/.obsidian/app.json": "{}", "notes/A.md": "Words." };

test("sets up a site that then builds, lists what is left behind, and is harmless twice", async (t) => {
  const site = createSite(t, {
    ...vault,
    "notes/.obsidian/community-plugins.json": '["dataview"]',
    "notes/B.md": "One.\n\n{{< box >}}Two.{{< /box >}}",
    "notes/C.md": page({ draft: true }, "{{< secret >}}"),
    "_site/index.html": "Old",
  });
  const before = listing(site);
  const { code, stdout } = await almanac(site, "migrate");
  t.is(code, 0);
  t.regex(stdout, /^This is a site for Obsidian, with 2 pages in notes\/\./);
  t.regex(stdout, /^- Plugins, which Almanac does not run: dataview\.$/m);
  t.regex(stdout, /^- notes\/B\.md:3: .*_theme\/shortcodes\/box\.njk/m);
  t.notRegex(stdout, /secret/);
  t.deepEqual(
    listing(site),
    [
      ...before,
      "eleventy.config.mjs",
      "package.json",
      "vendor/",
      `vendor/eleventy-plugin-almanac-${version}.tgz`,
    ].sort(),
  );
  t.regex(JSON.parse(readFile(site, "package.json")).dependencies["eleventy-plugin-almanac"], /^file:/);

  const written = () => ["package.json", "eleventy.config.mjs"].map((name) => readFile(site, name));
  const first = written();
  t.regex(
    (await almanac(site, "migrate")).stdout,
    /Left package\.json as it is.*\nLeft eleventy\.config\.mjs/,
  );
  t.deepEqual(written(), first);

  await site.build();
  t.deepEqual(site.files(), { "index.html": "Old" });
  t.true(Object.values(site.files("_almanac")).some((html) => html.includes("Two.")));
});

test("keeps a site's scripts, packages and Eleventy config", async (t) => {
  const manifest =
    '{\n\t"scripts": {\n\t\t"build": "make"\n\t},\n\t"devDependencies": { "@11ty/eleventy": "3" }\n}';
  const site = createSite(t, { ...vault, "package.json": manifest, ".eleventy.js": "// Mine" });
  const { stdout } = await almanac(site, "migrate");
  t.regex(stdout, /Added to package\.json: eleventy-plugin-almanac, the script "start"\./);
  t.regex(stdout, /Left \.eleventy\.js as it is[^]*from: "obsidian"/);
  t.regex(readFile(site, "package.json"), /^\{\n\t"scripts": \{\n\t\t"build": "make",\n\t\t"start"/);
  t.false(listing(site).includes("eleventy.config.mjs"));
});

for (const [files, args, code, message] of [
  [bare, [], 1, /cannot tell which generator/],
  [bare, ["--from=hguo"], 2, /Did you mean "hugo"\?/],
  [bare, ["--from=zola"], 1, /no folder "content"/],
  [{ ...vault, "notes/.obsidian/app.json": '{\n"a" 1}' }, [], 1, /app\.json:2: this file cannot be read/],
  [{ ...vault, "package.json": '{"scripts": []}' }, [], 1, /package\.json: "scripts" must be an object/],
]) {
  test(`refuses with ${message}, and writes nothing`, async (t) => {
    const site = createSite(t, files);
    const before = listing(site);
    const result = await almanac(site, "migrate", ...args);
    t.is(result.code, code);
    t.regex(result.log, message);
    t.deepEqual(listing(site), before);
  });
}

for (const [json, expected] of [
  ["{}", '{\n  "s": {\n    "k": "v"\n  }\n}'],
  ['{"s":{"a":"}"}}', '{"s":{"a":"}", "k": "v"}}'],
  ['{\r\n    "s": {}\r\n}\r\n', '{\r\n    "s": {\r\n        "k": "v"\r\n    }\r\n}\r\n'],
  ['{\n "a": { "s": {} },\n "b": "s"\n}', '{\n "a": { "s": {} },\n "b": "s",\n "s": {\n  "k": "v"\n }\n}'],
]) {
  test(`adds an entry to ${JSON.stringify(json)}`, (t) => t.is(withEntry(json, "s", "k", "v"), expected));
}
