import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { config, createSite, page, repository } from "../support/site.ts";
import { missing } from "./output.ts";
import { LAYOUTS, PARTIALS } from "./theme-names.ts";

const manifest = JSON.parse(fs.readFileSync(path.join(repository, "package.json"), "utf8"));
const command = path.join(repository, manifest.bin.almanac);
const almanac = (site, ...args) => site.run(command, args);
const read = (site, name) => fs.readFileSync(path.join(site.dir, name), "utf8");

test("--version and --help succeed, and a wrong command line gives 2", async (t) => {
  const site = createSite(t, {});
  t.like(await almanac(site, "--version"), { code: 0, stdout: `${manifest.version}\n` });
  const help = await almanac(site, "--help");
  t.is(help.code, 0);
  t.deepEqual(missing(help.stdout, ["init", "new", "eject", "check"]), []);
  const checkHelp = await almanac(site, "check", "--help");
  t.is(checkHelp.code, 0);
  t.deepEqual(missing(checkHelp.stdout, ["--json", "--config", "--input", "--pathprefix"]), []);
  for (const args of [["no-such-command"], ["check", "--no-such-flag"]]) {
    t.is((await almanac(site, ...args)).code, 2);
  }
});

test("init starts a site, and refuses a folder that has files", async (t) => {
  const site = createSite(t, { "full/notes.txt": "Mine" });
  t.is((await almanac(site, "init", "blog")).code, 0);
  const names = Object.keys(site.files("blog"));
  t.deepEqual(missing(names, [".gitignore", "eleventy.config.js", "settings.js"]), []);
  t.true(names.some((name) => name.startsWith("content/posts/")));
  const { scripts, dependencies } = JSON.parse(read(site, "blog/package.json"));
  t.deepEqual(missing(Object.keys(scripts), ["start", "build"]), []);
  t.regex(dependencies["eleventy-plugin-almanac"], /^file:/);

  t.is((await almanac(site, "init", "full")).code, 1);
  t.deepEqual(site.files("full"), { "notes.txt": "Mine" });
});

test("new writes a dated draft in the posts folder, and prints its path", async (t) => {
  const site = createSite(t, { "blog/a.md": "Words." });
  const { code, stdout } = await almanac(site, "new", "--", "-5 degrees");
  t.is(code, 0);
  t.regex(stdout, /^blog\/\d{4}-\d\d-\d\d-5-degrees\.md\n$/);
  t.regex(read(site, stdout.trim()), /^title: "-5 degrees"$/m);
  t.regex(read(site, stdout.trim()), /^draft: true$/m);
});

test("new fills in the site's archetype, and takes --config and --input", async (t) => {
  const site = createSite(t, {
    "other.config.js": config({ options: { posts: ["journal"] } }),
    "src/_theme/archetypes/post.md":
      '---\ntitle: "Review: {{ title }}"\n---\n{{ title }}, {{ slug }}, {{ date }}\n',
  });
  const { stdout } = await almanac(site, "new", "Low Tide", "--config=other.config.js", "--input=src");
  const [, day] = /^src\/journal\/(\d{4}-\d\d-\d\d)-low-tide\.md\n$/.exec(stdout);
  const wanted = ["Review: Low Tide", "draft: true", `Low Tide, low-tide, ${day}`];
  t.deepEqual(missing(read(site, stdout.trim()), wanted), []);
});

test("eject lists the theme's files", async (t) => {
  const { code, stdout } = await almanac(createSite(t, {}), "eject");
  t.is(code, 0);
  const wanted = [
    ...LAYOUTS.map((name) => `layouts/${name}.njk`),
    ...PARTIALS.map((name) => `partials/${name}.njk`),
    ...["theme.css", "favicon.svg", "search.js", "diagrams.js"].map((name) => `assets/${name}`),
    ...["en", "ja", "zh", "de", "fr", "es", "ar"].map((name) => `strings/${name}.json`),
    "archetypes/post.md",
  ];
  t.deepEqual(missing(stdout.split("\n"), wanted), []);
});

test("eject copies a file into _theme/, and never overwrites one", async (t) => {
  const site = createSite(t, { "content/a.md": "Words." });
  const eject = () => almanac(site, "eject", "partials/nav.njk", "--input=content");
  t.like(await eject(), { code: 0, stdout: "content/_theme/partials/nav.njk\n" });
  t.regex(read(site, "content/_theme/partials/nav.njk"), /\bmenu\b/);

  site.write({ "content/_theme/partials/nav.njk": "Mine" });
  t.is((await eject()).code, 1);
  t.is(read(site, "content/_theme/partials/nav.njk"), "Mine");
});

test("check passes a sound site, and writes nothing", async (t) => {
  const site = createSite(
    t,
    {
      "posts/a.md": page({ title: "A", date: "2024-01-15" }, "[Here](/posts/a/)"),
      "b.md": page({ draft: true }, "[Gone](gone.md)"),
    },
    { options: { site: { title: "Notes", url: "https://example.com" }, urlHistory: true } },
  );
  const { code, stdout } = await almanac(site, "check", "--json", "--pathprefix=/base/");
  t.is(code, 0);
  t.deepEqual(JSON.parse(stdout), []);
  t.deepEqual(fs.readdirSync(site.dir).sort(), [
    "b.md",
    "eleventy.config.js",
    "node_modules",
    "package.json",
    "posts",
  ]);
});

test("check --json gives each problem, and the environment adds drafts and posts dated ahead", async (t) => {
  const site = createSite(
    t,
    {
      "a.md": "Words.\n\n[Gone](gone.md)",
      "anchor.md": "[Gone](a.md#gone)",
      "books/dune.md": page({ pages: "many" }),
      "draft.md": page({ draft: true }, "[Gone](gone.md)"),
      "posts/2999-01-01-ahead.md": "[Gone](gone.md)",
    },
    {
      imports: 'import { z } from "zod";',
      options: "{ schemas: { books: z.object({ pages: z.number() }) } }",
    },
  );
  const { code, stdout } = await site.run(command, ["check", "--json"], {
    ALMANAC_DRAFTS: "1",
    ALMANAC_FUTURE: "1",
  });
  t.is(code, 1);
  const problemOf = (name) => JSON.parse(stdout).find(({ file }) => file === name);
  t.like(problemOf("a.md"), { severity: "warning", kind: "link", line: 3 });
  t.regex(problemOf("a.md").message, /gone\.md/);
  t.like(problemOf("anchor.md"), { severity: "warning", kind: "anchor", line: 1 });
  t.like(problemOf("books/dune.md"), { severity: "warning", kind: "schema", line: 2 });
  t.like(problemOf("draft.md"), { kind: "link", line: 4 });
  t.like(problemOf("posts/2999-01-01-ahead.md"), { kind: "link", line: 1 });
});

test("check --json gives an error in the site's code the kind eleventy", async (t) => {
  const site = createSite(t, {}, { before: 'throw new Error("My config broke");' });
  const { code, stdout } = await almanac(site, "check", "--json");
  t.is(code, 1);
  const [problem] = JSON.parse(stdout);
  t.like(problem, { severity: "error", kind: "eleventy" });
  t.regex(problem.message, /My config broke/);
});

test("check prints the path of a wrong option, and the nearest valid name", async (t) => {
  const { code, log } = await almanac(createSite(t, {}, { options: { site: { titel: "Notes" } } }), "check");
  t.is(code, 1);
  t.regex(log, /site\.titel.*\btitle\b/);
});
