import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import test from "ava";
import { allowsSitemap, isSearchable } from "../../lib/graph/indexing.ts";
import { optionsSchema } from "../../lib/options.ts";
import { IndexFiles } from "../../lib/pipeline/index-files.ts";
import { loadPage } from "../../lib/pipeline/load-page.ts";
import { policyFor } from "../../lib/pipeline/publication.ts";
import { formatProblem } from "../../lib/problems.ts";
import { readSource } from "../../lib/source/read.ts";

const yaml = (text) => (/^(\+\+\+|\{)/.test(text) ? text : `---\n${text}\n---\nWords.`);

function load(frontMatter, { file = "a.md", folder = "/nowhere", options: written = {}, ...input } = {}) {
  const options = optionsSchema.parse(written);
  const project = { options, input: folder };
  const policy = policyFor(options, false, {}, new Date("2025-01-01"));
  const source = readSource(yaml(frontMatter), file);
  return loadPage(
    { project, policy, indexFiles: new IndexFiles(project), settingsFor: () => ({ title: "Home" }) },
    { source, path: file, themed: true, inherited: {}, data: source.frontMatter, ...input },
  );
}

const messages = ({ problems }) => problems.map((problem) => `${problem.severity} ${formatProblem(problem)}`);
const PREVIEW = { options: { drafts: true, future: true } };

for (const [frontMatter, reason, input] of [
  ["Private: Yes", "private"],
  ["private: true", "private", PREVIEW],
  ["private: false"],
  ["PASSWORD: 0", "private", PREVIEW],
  ['password: "%%a%%"', "private"],
  ['password: ""'],
  ['+++\n[extra]\npassword = "a"\n+++\n', "private"],
  ['{ "status": "Trash" }\n', "private"],
  ["status: [private]", "private"],
  ["status: pending", "draft"],
  ["status: draft %%why%%", "draft"],
  ["status: draft", undefined, PREVIEW],
  ["status: publish"],
  ["dg-publish: false", "private"],
  ["dg-publish: true"],
  ["+++\nrender = false\n+++\n", "headless"],
  ["render: mermaid"],
  ["headless: true", "headless", PREVIEW],
  ["_build: { Render: false }", "headless"],
  ["build: { render: link }", "headless"],
  ["build: 42"],
  ["date: 2020-01-01\npublishDate: 2099-01-01", "future"],
  ["date: 2020-01-01\npublish_date: 2099-01-01", undefined, PREVIEW],
  ["date: 2020-01-01\npublishDate: 2021-01-01"],
  ["title: A", "private", { inherited: { Private: true } }],
  ["title: A", "headless", { inherited: { build: { render: "never" } } }],
  ["private: false", undefined, { inherited: { private: true } }],
  ["title: A", undefined, { inherited: { private: { key: 1 }, password: { min: 8 } } }],
  ["title: A", undefined, { inherited: { status: "draft" }, globalNames: new Set(["status"]) }],
  ["password: a", "private", { themed: false, hasThemeLook: true }],
]) {
  test(`${JSON.stringify([frontMatter, input])} is ${reason ?? "shown"}`, (t) => {
    t.is(load(frontMatter, input).heldBack, reason);
  });
}

test("a value that is neither true nor false hides the page, and is not printed", (t) => {
  const loaded = load("title: A\nprivate: sesame");
  t.is(loaded.heldBack, "private");
  t.deepEqual(messages(loaded), [
    "warning a.md:3: private is neither true nor false, so the page is hidden. Write true or false.",
  ]);
});

for (const broken of ['password: "sesame', "password: *sesame", "+++\npassword = sesame\n+++\n"]) {
  test(`a syntax error does not print the password: ${JSON.stringify(broken)}`, (t) => {
    const [message] = messages(load(broken));
    t.regex(message, /^error a\.md:2: front matter is not valid/);
    t.notRegex(message, /sesame/);
  });
}

for (const frontMatter of ["password: a", "private: maybe", "status: draft", "date: 2099-01-01"]) {
  test(`with the site's layout, "${frontMatter}" only takes a post out of lists`, (t) => {
    const loaded = load(frontMatter, { themed: false, file: "posts/a.md" });
    t.like(loaded, { heldBack: undefined, page: { listed: false, onlyInCollections: true } });
    t.deepEqual(
      loaded.problems.map(({ kind, line }) => [kind, line]),
      [["own-page-private", 2]],
    );
  });
}

const folder = fs.mkdtempSync(path.join(os.tmpdir(), "almanac-"));
test.after.always(() => fs.rmSync(folder, { recursive: true }));
for (const [file, frontMatter] of Object.entries({
  "_index.md": `cascade:
  - { _target: { path: "/news/{old,older}/**", kind: page }, build: { render: never } }
  - { target: { environment: development }, draft: true }
  - { target: { lang: ja, path: /news/** }, params: { private: true } }`,
  "plans/_index.md": "+++\n[cascade]\ndraft = true\n+++\n",
  "plans/open/_index.md": "cascade: { draft: false }",
  "soon/_index.md": "cascade: { publishDate: 2099-01-01 }",
  "parts/index.md": "headless: true",
  "section/_index.md": "render: false",
  "guide/index.md": "draft: true",
  "posts/draft-bundle/index.md": "date: 2024-01-01\ndraft: true",
  "posts/later/index.md": "date: 2099-01-01",
  "posts/open/index.md": "date: 2024-01-01",
})) {
  fs.mkdirSync(path.join(folder, path.dirname(file)), { recursive: true });
  fs.writeFileSync(path.join(folder, file), yaml(frontMatter));
}

for (const [file, reason, frontMatter = "title: A"] of [
  ["plans/deep/a.md", "draft"],
  ["plans/README.md", "draft"],
  ["plans/b.md", undefined, "draft: false"],
  ["plans/open/a.md"],
  ["own/_index.md", "draft", "cascade: { draft: true }"],
  ["news/older/a.md", "headless"],
  ["news/old/sub/_index.md"],
  ["news/a.md"],
  ["news/a.ja.md", "private"],
  ["soon/a.md", "future"],
  ["parts/deep/a.md", "headless"],
  ["section/a.md"],
  ["guide/a.md"],
  ["posts/draft-bundle/notes.md", "draft"],
  ["posts/draft-bundle/index.ja.md"],
  ["posts/later/notes.md", "future"],
  ["posts/open/notes.md"],
]) {
  test(`below index files, ${file} is ${reason ?? "shown"}`, (t) => {
    t.is(load(frontMatter, { file, folder, options: { languages: ["en", "ja"] } }).heldBack, reason);
  });
}

test("a key that is not followed gets a notice", (t) => {
  const noticeOf = (...args) => messages(load(...args)).join("\n");
  t.regex(noticeOf("title: A", { file: "guide/a.md", folder }), /^notice .*guide\/index\.md is hidden, but/);
  t.regex(
    noticeOf("cascade: { author: A }", { file: "a/_index.md" }),
    /^notice a\/_index\.md:2: .* leaves out author/,
  );
  t.regex(
    noticeOf("canonical: javascript:a()"),
    /^notice a\.md:2: canonical is "javascript:a\(\)", so it is left out/,
  );
});

for (const [frontMatter, sitemap, search] of [
  ["title: A", true, true],
  ["NoIndex: true", false, false],
  ["robots: NOINDEX, follow", false, false],
  ["robots: { index: false }", false, false],
  ["robots: [none]", false, false],
  ["robots: nofollow", true, true],
  ["sitemap: false", false, true],
  ["sitemap: { disable: true }", false, true],
  ["sitemap: { priority: 0 }", true, true],
  ["exclude_from_sitemap: true", false, true],
  ["canonicalURL: https://example.org/a/", false, true],
  ["canonical_url: https://example.com/a", true, true],
  ["canonical: /b/", false, true],
  ["search: { exclude: true }", true, false],
  ["in_search_index: false", true, false],
]) {
  test(`"${frontMatter}": sitemap ${sitemap}, search ${search}`, (t) => {
    const { page } = load(frontMatter);
    const absolute = (url) => new URL(url, "https://example.com").href;
    t.deepEqual([allowsSitemap(page, absolute), isSearchable(page), page.listed], [sitemap, search, true]);
  });
}
