import path from "node:path";
import test from "ava";
import { formatReport } from "../../lib/checks/report.ts";
import { readConfigFile, unfollowedSetting } from "../../lib/importers/config-file.ts";
import { mergeOptions } from "../../lib/importers/merge-options.ts";
import { warning } from "../../lib/problems.ts";
import { translateTags } from "../../lib/source/foreign-tags.ts";
import { folderWith } from "../support/folder.ts";
import { readTree, repository } from "../support/site.ts";

const fileWith = (t, name, text) => path.join(folderWith(t, { [name]: text }), name);

for (const [name, text, line] of [
  ["a.toml", 'a = 1\nb = "x\n', 2],
  ["a.yml", "a: 1\nb: 2\n c: 3\n", 3],
  ["a.json", '{\n"a": 1\n"b": 2}', 3],
  ["b.yml", "- a\n", 1],
]) {
  test(`a fault in ${name} has its file and line`, (t) => {
    const { problems } = t.throws(() => readConfigFile(fileWith(t, name, text)));
    t.deepEqual([path.basename(problems[0].file), problems[0].line], [name, line]);
  });
}

test("a setting that is not followed has its line", (t) => {
  const file = fileWith(t, "a.toml", '# mounts\ntitle = "mounts"\n[[module.mounts]]\n');
  t.like(unfollowedSetting(file, "module.mounts", "URLs may change."), { severity: "warning", line: 3 });
});

test("the site's own options win, key by key", (t) => {
  const imported = { site: { title: "Old", url: "https://a.example" }, perPage: 5, pages: { tags: "/tag/" } };
  const own = { site: { title: "New" }, perPage: undefined, pages: { search: false } };
  t.deepEqual(mergeOptions(imported, own, "a.toml").merged, {
    site: { title: "New", url: "https://a.example" },
    perPage: 5,
    pages: { tags: "/tag/", search: false },
  });
});

test("an imported value that Almanac cannot take is left out, with a warning unless the site sets it", (t) => {
  const imported = { site: { timeZone: "Mars/Olympus", url: "nowhere" }, perPage: -1 };
  const { merged, problems } = mergeOptions(imported, { site: { url: "https://a.example" } }, "a.toml");
  t.deepEqual(merged, { site: { url: "https://a.example" } });
  t.deepEqual(
    problems.map(({ message }) => /Set the option "(.+)"/.exec(message)[1]),
    ["site.timeZone", "perPage"],
  );
});

for (const [body, name] of [
  ["{{< 2col >}}Text{{< /2col >}}", "2col"],
  ["Text{{< /note >}}", "note"],
]) {
  test(`${body} shows only its text, and is reported once`, (t) => {
    const context = { file: "a.md", bodyLine: 1, templates: false, hidesUndefined: true };
    const { markdown, unknown, problems } = translateTags(body, context);
    t.regex(markdown, /^[^{]*Text[^{]*$/);
    t.deepEqual([unknown.map((tag) => tag.name), problems], [[name], []]);
  });
}

test("the report names the file of every shortcode that has no definition", (t) => {
  const files = Array.from({ length: 12 }, (_, number) => `s${number}.njk`);
  const report = formatReport(files.map((name) => warning("undefined-shortcode", { file: "a.md" }, name)));
  t.deepEqual(
    files.filter((name) => !report.includes(name)),
    [],
  );
});

test("only the list of importers imports one", (t) => {
  const importing = Object.entries(readTree(path.join(repository, "lib")))
    .filter(([, code]) => /["/](?:hugo|jekyll|hexo|zola|obsidian)\/[\w/-]+\.ts"/.test(code))
    .map(([name]) => name);
  t.deepEqual(importing, ["importers/index.ts"]);
});
