import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { shippedFiles } from "../../lib/cli/own-package.ts";
import { createSite, readTree, repository } from "../support/site.ts";
import { almanac, listing, readFile } from "./command.ts";

const dependencyOf = (site, folder) =>
  JSON.parse(readFile(site, `${folder}/package.json`)).dependencies["eleventy-plugin-almanac"];

test("copies the starter, with a copy of this checkout's package", async (t) => {
  const site = createSite(t, {});
  const { code, stdout } = await almanac(site, "init", "sites/My Blog");
  t.is(code, 0);
  t.regex(stdout, /\n {2}cd "sites\/My Blog"\n {2}npm install\n {2}npm start\n$/);
  t.deepEqual(site.files("sites/My Blog/content"), readTree(path.join(repository, "demo-site/content")));
  t.is(readFile(site, "sites/My Blog/.gitignore"), "node_modules/\n_site/\n.cache/\n");
  t.like(JSON.parse(readFile(site, "sites/My Blog/package.json")), { name: "my-blog", private: true });
  const [, packed] = /^file:(vendor\/.+\.tgz)$/.exec(dependencyOf(site, "sites/My Blog"));
  t.true(fs.existsSync(path.join(site.dir, "sites/My Blog", packed)));
});

for (const [folder, log] of [
  ["full", '"full" is not empty: it has "notes.txt". Name a new or empty folder.\n'],
  ["full/notes.txt", '"full/notes.txt" is a file. Name a new or empty folder.\n'],
]) {
  test(`refuses ${folder}, and writes nothing`, async (t) => {
    const site = createSite(t, { "full/notes.txt": "Mine" });
    const before = listing(site);
    t.like(await almanac(site, "init", folder), { code: 1, log });
    t.deepEqual(listing(site), before);
  });
}

test("what a build or an install left in the starter is not copied", (t) => {
  const names = [
    "_site/index.html",
    "node_modules/a/b.js",
    ".cache/a",
    "almanac.urls.json",
    "package-lock.json",
  ];
  const site = createSite(
    t,
    Object.fromEntries([...names, "content/a.md"].map((name) => [`starter/${name}`, ""])),
  );
  t.deepEqual([...shippedFiles(path.join(site.dir, "starter")).keys()], ["content/a.md"]);
});
