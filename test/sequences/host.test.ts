import fs from "node:fs";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import test from "ava";
import { buildAsGuest } from "../support/guest.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, config, createSite, page } from "../support/site.ts";

const options = { site: { url: "https://example.com" }, pages: { search: false }, urlHistory: true };
const post = (title, body, fields = {}) => page({ title, date: "2024-01-15", ...fields }, body);

/** Every file of the project, with the time of its last change. */
function stateOf({ dir }) {
  const names = fs.readdirSync(dir).filter((name) => name !== "node_modules");
  return names
    .flatMap((name) => [name, ...(fs.statSync(path.join(dir, name)).isFile() ? [] : below(dir, name))])
    .map((name) => [name, fs.statSync(path.join(dir, name)).mtimeMs]);
}
const below = (dir, name) =>
  fs.readdirSync(path.join(dir, name), { recursive: true }).map((file) => path.join(name, file));

test("every spelling of the input folder gives the same site", async (t) => {
  const site = createSite(t, {
    "src/posts/a.md": post("A", "![](x.svg) [B](../b.md)", { tags: ["go"] }),
    "src/posts/x.svg": "<svg/>",
    "src/b.md": page({ title: "B", layout: "own.njk" }),
    "src/_includes/own.njk": "---\nlayout: almanac/base.njk\n---\n{{ content | safe }}",
    "src/_theme/partials/comments.njk": "<p>Comments</p>",
    "build.js": `import Eleventy from "@11ty/eleventy";
      for (const [index, input] of process.argv.slice(2).entries())
        await new Eleventy(input, "out/" + index, { quietMode: true }).write();`,
    "eleventy.config.js": config({ options: { ...options, urlHistory: false, strict: true } }),
  });
  const absolute = path.join(site.dir, "src");
  const spellings = [
    "src",
    "./src/",
    absolute,
    `${absolute}/`,
    "src/../src",
    `../${path.basename(site.dir)}/src`,
  ];
  const { code, log } = await site.run("build.js", spellings);
  t.is(code, 0, log);
  const [usual, ...others] = spellings.map((_, index) => site.files(`out/${index}`));
  t.regex(usual["posts/a/index.html"], /href="\/b\/".*<p>Comments/s);
  t.truthy(usual["tags/go/index.html"]);
  others.forEach((files, index) => t.true(isDeepStrictEqual(files, usual), spellings[index + 1]));
});

test("a partial build deletes nothing and empties nothing, with or without the cache", async (t) => {
  const files = {
    "posts/a.md": post("A", "[Own](/own/)"),
    "index.njk": "My home",
    "own.njk": "---\npermalink: /own/\n---\nOwn",
  };
  const site = await buildSite(t, files, { options: { ...options, strict: true } });
  const before = { ...site.files(), history: site.files(".")["almanac.urls.json"] };
  const runs = [["--formats=njk"], ["--input=own.njk"], ["--input=*.njk"], ["--formats=md", ".cache"]];
  for (const [flag, lost] of runs) {
    if (lost) site.write({ [lost]: null });
    t.regex(await site.build([flag]), /Notice \(partial-build\)/, flag);
    const after = { ...site.files(), history: site.files(".")["almanac.urls.json"] };
    // A page that is built again lacks the links to those that are left out.
    if (lost) after["posts/a/index.html"] = before["posts/a/index.html"];
    t.deepEqual(after, before, flag);
  }
});

test("a site that is always built with --formats is whole", async (t) => {
  const site = createSite(t, { "posts/a.md": post("A"), "posts/b.md": post("B"), "index.html": "Ignored" });
  site.write({ "eleventy.config.js": config({ options }) });
  await site.build(["--formats=md"]);
  site.write({ "posts/b.md": post("B", "Secret", { draft: true }) });
  t.notRegex(await site.build(["--formats=md"]), /partial/);
  t.false(site.has("/posts/b/"));
  t.regex(site.read("/"), /href="\/posts\/a\/"/);
});

test("a dry run through the API or the command changes no file", async (t) => {
  const site = await buildSite(
    t,
    {
      "posts/a.md": post("A", "![](x.svg)"),
      "posts/b.md": post("B"),
      "posts/x.svg": "<svg/>",
      "dry.js": `import Eleventy from "@11ty/eleventy";
        await new Eleventy(".", "_site", { dryRun: true, quietMode: true }).write();`,
    },
    { options },
  );
  // First with a post that has moved, then with no page at all.
  for (const changes of [
    { "posts/a.md": null, "posts/b.md": post("B", "", { slug: "c" }) },
    { posts: null },
  ]) {
    site.write(changes);
    const before = stateOf(site);
    t.like(await site.run("dry.js"), { code: 0 });
    await site.build(["--dryrun"]);
    t.deepEqual(stateOf(site), before);
  }
});

test("tags that computed data or a preprocessor leaves as a string fill their collections", async (t) => {
  const site = await buildAsGuest(
    t,
    {
      "a.njk": page({ eleventyComputed: { tags: "x,y" } }),
      "b.njk": page({ tags: "x" }),
      "c.njk": page({ late: true }),
      "d.njk": page({ tags: "y" }),
      "list.njk": "{% for item in collections.x | sort(false, false, 'url') %}{{ item.url }} {% endfor %}",
    },
    {
      options,
      before: `c.addPreprocessor("tags", "njk", (data) => void (data.late && (data.tags = "y,x")));`,
    },
  );
  // Whether /c/ comes in time depends on the order in which Eleventy takes the templates.
  t.regex(site.read("/list/"), /^\/a\/ \/b\/ /);
});

const windows = sharedBuild(
  test,
  {
    "src/notes/daily/a.md": post("A", "[g](/x/g.txt) [b](..\\\\..\\\\b.md) ![](..\\\\..\\\\p.svg)"),
    "src/pt_BR/notes/daily/a.md": post("Olá"),
    "src/full/c.md": post("C"),
    "src/b.md": "# B",
    "src/p.svg": "<svg/>",
    "src/f.txt": "f",
    "themes/mine/partials/comments.njk": "<p>Mine</p>",
  },
  {
    imports: 'import path from "node:path";',
    options: String.raw`{
      site: { url: "https://example.com" }, pages: { search: false }, languages: ["en", "pt_BR"],
      posts: ["notes\\daily", path.resolve("src/full")], theme: "themes\\mine",
      schemas: { "notes\\daily": { "~standard": { validate: () => ({ issues: [{ message: "seen" }] }) } } },
    }`,
    after: String.raw`c.addPassthroughCopy({ "src/f.txt": path.join("x", "g.txt") }); return { dir: { input: "src" } };`,
  },
);

test("folders and links may be written with backslashes, and folders by their full paths", (t) => {
  t.regex(windows.log, /3 posts/);
  t.regex(windows.read("/notes/daily/a/"), /href="\/b\/">b.*src="\/p\.svg".*<p>Mine/s);
  t.deepEqual(windows.log.match(/^src\/.*/gm), [
    'src/notes/daily/a.md:1: front matter does not match the schema for "notes/daily": seen',
  ]);
});

test("pt_BR is pt-BR", (t) => {
  t.regex(windows.read("/pt-br/"), /href="\/pt-br\/notes\/daily\/a\/"/);
  t.regex(windows.read("/notes/daily/a/"), /hreflang="pt-BR"/);
  t.regex(windows.read("/pt-br/atom.xml"), /Olá/);
});

const templates = { ...options, markdown: { templates: true } };
const prints = (url) => `{% assign other = "${url}" | entry %}{{ other.content }}`;

test("a page may print another page's content, whatever the files are called", async (t) => {
  const site = await buildSite(
    t,
    {
      "a.md": page({}, `A ${prints("/b/")}`),
      "b.md": page({}, `B ${prints("/c/")}`),
      "c.njk": 'C {{ ("/d/" | entry).content | safe }}',
      "d.md": page({}, "D {% for item in collections.last %}{{ item.content }}{% endfor %}"),
      "e, f.md": page({ tags: ["last"] }, "Sum is {{ 1 | plus: 1 }}."),
      "z.md": page({}, `Z ${prints("/a/")}`),
    },
    { options: templates },
  );
  t.regex(site.read("/z/"), /Z <p>A <p>B C <p>D <p>Sum is 2\./);
});

test("pages that print each other stop the build, and are named", async (t) => {
  const files = { "a.md": prints("/b/"), "b.md": prints("/c/"), "c.md": prints("/b/") };
  const { code, log } = await createSite(t, files, { options: templates }).tryBuild();
  t.is(code, 1);
  t.regex(log, /^[bc]\.md: this page's template reads the page's own content, through [bc]\.md\./m);
});
