import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { createSite, page, repository } from "../support/site.ts";
import { almanac, listing, readFile } from "./command.ts";

const NAV = "partials/nav.njk";
const inSrc = { after: 'c.setInputDirectory("src");' };

test("copies a file to where a build finds it, and never again", async (t) => {
  const site = createSite(t, { "src/about.md": page({ title: "About" }) }, inSrc);
  const copy = `src/_theme/${NAV}`;
  t.like(await almanac(site, "eject", NAV), { code: 0, log: `${copy}\n` });
  t.is(readFile(site, copy), fs.readFileSync(path.join(repository, "theme", NAV), "utf8"));

  site.write({ [copy]: "<nav>Mine</nav>" });
  const log = `${copy}: this file already exists, so it was left as it is.\n`;
  t.like(await almanac(site, "eject", `./${NAV}`), { code: 1, log });
  await site.build();
  t.regex(site.read("/about/"), /<nav>Mine<\/nav>/);
});

test("keeps to a _theme folder at the project's root, and hides no file in it", async (t) => {
  const site = createSite(t, { "src/a.md": "A", "_theme/assets/custom.css": "" }, inSrc);
  t.is((await almanac(site, "eject", NAV)).stdout, `_theme/${NAV}\n`);
  site.write({ "src/_theme/assets/custom.css": "" });
  t.regex((await almanac(site, "eject", NAV)).log, /^_theme\/partials\/nav\.njk: this file already exists/);
});

test("the theme option's files are listed, and come before the built-in ones", async (t) => {
  const files = { [`skin/${NAV}`]: "Skin", "skin/partials/extra.njk": "" };
  const site = createSite(t, files, { options: { theme: "skin" } });
  const names = (await almanac(site, "eject")).stdout.trimEnd().split("\n");
  t.deepEqual(
    names.filter((name) => /(extra|nav)\.njk|post\.md/.test(name)),
    ["archetypes/post.md", "partials/extra.njk", NAV],
  );
  await almanac(site, "eject", NAV);
  t.is(readFile(site, `_theme/${NAV}`), "Skin");
});

test("outside a site it lists the built-in files, and copies none", async (t) => {
  const site = createSite(t, { "eleventy.config.js": null });
  t.regex((await almanac(site, "eject")).stdout, /^layouts\/base\.njk$/m);
  t.regex((await almanac(site, "eject", NAV)).log, /^No Eleventy config here adds Almanac/);
});

for (const [name, hint] of [
  ["partials/nva.njk", `Did you mean "${NAV}"?`],
  ["nav", `Did you mean "${NAV}"?`],
  ["assets/custom.css", "Make _theme/assets/custom.css yourself, and it will load last."],
  ["partials/../../package.json", 'Run "npx almanac eject" to list the files.'],
  [path.join(repository, "LICENSE"), 'Run "npx almanac eject" to list the files.'],
]) {
  test(`refuses ${name.replace(repository, "/full/path/")}`, async (t) => {
    const site = createSite(t, {});
    t.like(await almanac(site, "eject", name), {
      code: 1,
      log: `The theme has no file "${name}". ${hint}\n`,
    });
    t.deepEqual(listing(site), ["eleventy.config.js", "package.json"]);
  });
}

test("a site with no theme has nothing to eject", async (t) => {
  const site = createSite(t, {}, { options: { theme: false } });
  const log = 'This site sets the option "theme" to false, so it has no theme.\n';
  t.like(await almanac(site, "eject", NAV), { code: 1, log });
});
