import fs from "node:fs";
import path from "node:path";
import test from "ava";
import { sealed } from "../../lib/output/files.ts";
import { almanac } from "../cli/command.ts";
import { sharedBuild } from "../support/shared-build.ts";
import { buildSite, config, createSite, page } from "../support/site.ts";
import { tracesOf } from "../support/traces.ts";

const withSearch = { site: { url: "https://example.com" } };
const options = { ...withSearch, pages: { search: false } };
const post = (title, body, fields = {}) => page({ title, date: "2024-01-15", ...fields }, body);

test("a generated page gives way to a file that Almanac did not write, with a notice that fails nothing", async (t) => {
  const own = {
    "robots.txt": "User-agent: *\nDisallow: /\n",
    "old/index.html": "Mine",
    "posts/x.svg": "<svg id='mine'/>",
  };
  const site = createSite(
    t,
    {
      "posts/a.md": post("A", "![](x.svg)", { aliases: ["/old/"] }),
      "posts/x.svg": "<svg/>",
      ...Object.fromEntries(Object.entries(own).map(([name, text]) => [`_site/${name}`, text])),
    },
    { options: { ...options, strict: true } },
  );
  for (let build = 1; build <= 2; build++) {
    const log = await site.build();
    t.regex(log, /Notice \(kept-file\): _site\/robots\.txt: Almanac cannot confirm that it wrote this/);
    t.regex(log, /_site\/posts\/x\.svg: .* in place of a copy of posts\/x\.svg/);
    t.like(site.files(), own);
  }
  t.like(await almanac(site, "check", "--json"), { code: 0, stdout: "[]\n" });
  const { code, stdout } = await almanac(site, "check", "--json", "--notices");
  t.is(code, 0);
  t.like(JSON.parse(stdout)[0], { severity: "notice", kind: "kept-file", file: "_site/old/index.html" });
});

test("output is updated when the cache is lost, and when the record is the first release's", async (t) => {
  const files = (version) => ({
    "posts/a.md": post(`Title ${version}`, "![](x.svg)", { date: `2024-01-1${version}` }),
    "posts/x.svg": `<svg id="${version}"/>`,
    "_theme/assets/custom.css": `a { order: ${version} }`,
    "eleventy.config.js": config({
      options: { site: { title: `Site ${version}`, url: `https://v${version}.example` } },
    }),
  });
  const site = await buildSite(t, { ...files(1), "gone.md": "# Gone" });
  const folder = path.join(site.dir, ".cache/almanac");
  const record = fs.readdirSync(folder).find((name) => name.startsWith("output-"));
  const claims = Object.entries(site.files()).filter(([name]) => !name.startsWith("almanac/search/"));
  const released = sealed(claims.map(([name, bytes]) => [name, { size: bytes.length }]));

  for (const [version, changes] of [
    [2, { [`.cache/almanac/${record}`]: released, "gone.md": null }],
    [3, { ".cache": null }],
  ]) {
    site.write({ ...files(version), ...changes });
    t.notRegex(await site.build(), /kept-file/);
    const old = [
      `title ${version - 1}`,
      `v${version - 1}.example`,
      `id="${version - 1}"`,
      `order: ${version - 1}`,
      "gone",
    ];
    for (const words of old)
      t.deepEqual(
        tracesOf(words, site.files()).filter((name) => !name.endsWith(".js")),
        [],
        words,
      );
  }
});

test("where the output is the input, a linked file is never deleted", async (t) => {
  const after = 'c.setTemplateFormats("md"); return { dir: { output: "." } };';
  const site = await buildSite(t, { "a.md": "[CV](cv.pdf)", "cv.pdf": "The only copy" }, { options, after });
  site.write({ "a.md": "No link" });
  await site.build();
  t.is(site.files(".")["cv.pdf"], "The only copy");
});

test("a second site in the same output changes none of the first one's files", async (t) => {
  const configOf = (input, options) => config({ options, after: `return { dir: { input: "${input}" } };` });
  const site = await buildSite(t, {
    "blog/posts/a.md": post("A"),
    "manual/g.md": "# G",
    "eleventy.config.js": configOf("blog", withSearch),
    "manual.js": configOf("manual", { ...options, site: { ...options.site, title: "Manual" } }),
  });
  const first = site.files();
  for (const changes of [{}, { ".cache": null, "_site/g": null }]) {
    site.write(changes);
    await site.build(["--config=manual.js"]);
    t.true(site.has("/g/"));
    t.like(site.files(), first);
  }
});

test("a build that fails in the theme, under strict or in Pagefind says so once, and changes nothing", async (t) => {
  const files = { "posts/a.md": post("A", "[B](b.md)"), "posts/b.md": post("B"), "own.njk": "One" };
  const site = await buildSite(t, files, { options: { ...withSearch, strict: true, urlHistory: true } });
  const stateOf = () => [site.files(), site.files(".")["almanac.urls.json"]];
  const before = stateOf();
  site.write({ "own.njk": "Two", "c.md": "# C", "dies.sh": "#!/bin/sh\nsleep 0.2\nexit 3\n" });
  fs.chmodSync(path.join(site.dir, "dies.sh"), 0o755);

  const failures = [
    [{ "_theme/partials/footer.njk": "{{ a( }}" }, {}, /footer\.njk:1: /g],
    [{ _theme: null, "posts/b.md": post("B", "", { draft: true }) }, {}, /a\.md:5: link to "b\.md"/g],
    [
      files,
      { PAGEFIND_BINARY_PATH: path.join(site.dir, "dies.sh") },
      /Pagefind could not build .* with code 3\./g,
    ],
  ];
  for (const [changes, env, message] of failures) {
    site.write(changes);
    const { code, log } = await site.tryBuild([], env);
    t.deepEqual([code, log.match(message)?.length], [1, 1], log);
    t.deepEqual(stateOf(), before);
  }
});

test("the site's own hook finds the output finished, and a file that it changes is still updated", async (t) => {
  const before = `c.ignores.add("shipped"); c.on("eleventy.after", () => {
    fs.rmSync("shipped", { recursive: true, force: true });
    fs.cpSync("_site", "shipped", { recursive: true });
    fs.appendFileSync("_site/posts/x.svg", "<!-- optimized -->");
  });`;
  const files = {
    "posts/a.md": post("A", "![](x.svg)"),
    "posts/s.md": post("Zebrafork", "Zebrafork", { draft: true }),
    "posts/x.svg": "<svg/>",
  };
  const site = createSite(t, files, { options: withSearch, imports: 'import fs from "node:fs";', before });
  await site.build([], { ALMANAC_DRAFTS: "1" });
  site.write({ "posts/x.svg": "<svg id='new'/>" });
  await site.build();
  const shipped = site.files("shipped");
  t.deepEqual(tracesOf("zebrafork", shipped), []);
  t.deepEqual(Object.keys(shipped), Object.keys(site.files()));
  t.truthy(shipped["almanac/search/pagefind-entry.json"]);
  t.is(shipped["posts/x.svg"], "<svg id='new'/>");
});

const gated = sharedBuild(
  test,
  {
    "posts/paid.md": post("Paid", "Free start.\n\nPaidword here.\n\n![](/paidword.png)", {
      layout: "teaser.njk",
    }),
    "posts/locked.md": post("Locked", "Lockedword here.", { lock: true }),
    "posts/member.md": post("Member", "## Memberword\n\nMore.", {
      template: "members",
      description: "Told.",
    }),
    "posts/whole.md": post("Whole", 'It\'s "all" -- here.\n\n<!-- htmlword -->', { layout: "own.njk" }),
    "posts/leak.md": post("Leak", "Leakword here.", { layout: "metadata.njk" }),
    "posts/Case.md": post("Case", "", { aliases: ["/posts/Case/"] }),
    "_includes/teaser.njk": "<h1>{{ title }}</h1><p>Free start.</p>",
    "_includes/own.njk": "{{ content | safe }}",
    "_includes/metadata.njk": '{% include "almanac/partials/metadata.njk" %}',
    "_theme/layouts/members.njk": "<h1>{{ title }}</h1> {{ entry.wordCount }} words",
  },
  {
    options: withSearch,
    before: `c.addTransform("lock", function (html) {
      if (this.page.url === "/posts/locked/") return html.replace(/<main.*<\\/main>/s, (main) => btoa(escape(main)));
      return this.page.url === "/posts/whole/" ? html.replace(" -- ", "–").replace("'", "’") : html;
    });`,
  },
);

test("text that a layout or a transform leaves out is in no feed, summary, description or search index", (t) => {
  for (const word of ["paidword", "lockedword", "memberword"])
    t.deepEqual(tracesOf(word, gated.files()), [], word);
  t.regex(gated.log, /Notice \(unpublished-text\): posts\/locked\.md: /);
  t.is(gated.read("/posts/member/"), "<h1>Member</h1> 2 words");
});

test("text that such a page does show is still used, and a change of punctuation hides nothing", (t) => {
  for (const url of ["/", "/feed.json"])
    for (const text of [/Free start\./, /Told\./, /It's .*all.* -- here\./]) t.regex(gated.read(url), text);
});

test("a partial that prints such text in the site's own layout gets a warning", (t) => {
  t.regex(
    gated.log,
    /^posts\/leak\.md: this page hides the start of its text, but a theme partial .* in posts\/leak\.md\./m,
  );
});

test("an HTML comment stays on its page", (t) => {
  t.deepEqual(tracesOf("htmlword", gated.files()), ["posts/whole/index.html"]);
});

test("names that differ only in case never lose a page", (t) => {
  t.notRegex(gated.read("/posts/case/"), /http-equiv/);
  const pair =
    /\(letter-case\): posts\/Case\/index\.html \(from the redirect to posts\/Case\.md\) and posts\/case\//;
  t.is(pair.test(gated.log), process.platform === "linux");
});
