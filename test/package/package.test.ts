import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "ava";
import { packageFiles } from "../../lib/cli/own-package.ts";
import { config, createSite, page, readTree, repository } from "../support/site.ts";
import { install, INSTALLED, pack } from "./installed.ts";

const shelf = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "almanac-pack-")));
test.after.always(() => fs.rmSync(shelf, { recursive: true, force: true }));
const tarball = pack(shelf);

const POST = {
  "posts/2024-01-15-hello.md": page({ title: "Hello", tags: ["go"] }, "Some *words*.\n\n```js\nlet a;\n```"),
};

function installedSite(t, files) {
  const site = createSite(t, files);
  return { ...site, ...install(tarball, site.dir) };
}

/** Runs `almanac init`, and installs in the new site the tarball that it depends on. */
async function starterFrom(t, project) {
  const starter = createSite(t, { node_modules: null, "package.json": null, "eleventy.config.js": null });
  const { code, log } = await project.run(project.command, ["init", starter.dir]);
  t.is(code, 0, log);
  const { dependencies } = JSON.parse(fs.readFileSync(path.join(starter.dir, "package.json"), "utf8"));
  const spec = dependencies["eleventy-plugin-almanac"];
  return { ...starter, spec, ...install(path.resolve(starter.dir, spec.replace("file:", "")), starter.dir) };
}

test("the package holds what its manifest names, and no source, test or output", (t) => {
  const site = installedSite(t, {});
  const files = site.files(INSTALLED);
  const targets = Object.values(site.manifest.exports).flatMap((to) => (to.default ? Object.values(to) : to));
  for (const target of targets) t.true(path.posix.normalize(target) in files, target);
  t.regex(files[site.manifest.bin.almanac], /^#!\/usr\/bin\/env node\n/);
  t.deepEqual(
    Object.keys(files).filter((name) => /^(lib|test)\/|_site|\.cache|almanac\.urls/.test(name)),
    [],
  );
});

test("addPlugin(almanac), with no options, builds a site from posts/", async (t) => {
  const site = installedSite(t, { ...POST, "eleventy.config.js": config({ options: "" }) });
  await site.build();
  t.regex(site.read("/posts/hello/"), /Some <em>words<\/em>/);
  t.regex(site.read("/posts/hello/"), /<span [^>]+>let<\/span>/);
  for (const list of ["/", "/tags/go/", "/archives/"]) t.regex(site.read(list), /href="\/posts\/hello\/"/);
  t.true(site.has(/rel="stylesheet" href="([^"?]+)/.exec(site.read("/"))[1]));
  t.true(site.has("/almanac/search/pagefind.js"));
});

test("the features that load on demand find their packages", async (t) => {
  const site = installedSite(t, {
    "a.md": "+++\ntitle = 'A'\n+++\n$x^2$ <script>bad()</script>\n\n```mermaid\ngraph TD; A-->B\n```\n",
    "b.md": Buffer.from("Un café à la crème, s'il vous plaît.", "latin1"),
    "eleventy.config.js": config({ options: { markdown: { math: true, sanitize: true } } }),
  });
  await site.build();
  t.regex(site.read("/a/"), /<math/);
  t.notRegex(site.read("/a/"), /bad\(\)/);
  t.true(Object.keys(site.files()).some((name) => /mermaid.*\.js$/.test(name)));
  t.regex(site.read("/b/"), /café/);
});

test("a CommonJS config can require the plugin", async (t) => {
  const site = installedSite(t, {
    ...POST,
    "package.json": "{}",
    "eleventy.config.js": 'module.exports = (c) => { c.addPlugin(require("eleventy-plugin-almanac")); };',
  });
  await site.build();
  t.regex(site.read("/"), /href="\/posts\/hello\/"/);
});

test("the filters can be imported alone", async (t) => {
  const site = installedSite(t, {
    "try.js": `import { slug, truncate } from "eleventy-plugin-almanac/filters";
      console.log(slug("C++"), truncate("The quick brown fox", 12));`,
  });
  t.like(await site.run("try.js"), { code: 0, log: "c-plus-plus The quick…\n" });
});

test("a clone packs the files that npm does", (t) => {
  t.deepEqual([...packageFiles(repository).keys()], Object.keys(installedSite(t, {}).files(INSTALLED)));
});

test("init gives a starter that holds its own Almanac, and builds with no warning", async (t) => {
  const manifest = { dependencies: { "eleventy-plugin-almanac": `file:${tarball}` } };
  const project = installedSite(t, { "package.json": JSON.stringify(manifest) });
  const starter = await starterFrom(t, project);
  t.is(starter.spec, `file:vendor/eleventy-plugin-almanac-${project.manifest.version}.tgz`);
  const filesOf = ({ dir }) => ({ ...readTree(path.join(dir, INSTALLED)), "package.json": "" });
  t.deepEqual(filesOf(starter), filesOf(project));
  t.deepEqual({ ...starter.manifest, scripts: project.manifest.scripts }, project.manifest);
  t.is(starter.manifest.scripts, undefined);
  for (const name of [".gitignore", ".nvmrc", ".github/workflows/pages.yml"])
    t.true(fs.existsSync(path.join(starter.dir, name)), name);
  starter.write({ "public/CNAME": "example.com", "public/.well-known/a.txt": "a" });

  t.regex((await starter.run(starter.command, ["new", "Hi"])).log, /^content\/posts\/[\d-]{11}hi\.md\n$/);
  t.like(await starter.run(starter.command, ["check"]), { code: 0, log: "Almanac found no problems.\n" });
  t.notRegex(await starter.build([], { SITE_URL: "https://sam.example/blog" }), /warning|error/i);
  for (const url of ["/", "/ja/", "/guide/", "/feed.xml", "/CNAME", "/favicon.ico", "/.well-known/a.txt"])
    t.true(starter.has(url), url);
  t.regex(starter.read("/"), /href="\/blog\/guide\/"/);
});
