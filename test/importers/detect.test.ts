import test from "ava";
import { describeAs, detectGenerator } from "../../lib/importers/detect.ts";
import { findLeftovers } from "../../lib/importers/leftovers.ts";
import { createSite } from "../support/site.ts";

for (const [files, expected] of [
  [{ "hugo.yaml": "" }, "hugo content public"],
  [{ "config/_default/config.toml": "publishDir = 'docs'" }, "hugo content docs"],
  [{ "config.toml": 'baseurl = "/"\ncontentDir = "./text/" # Ours' }, "hugo text public"],
  [{ "config.toml": 'baseURL = "/"\n[languages.fr]\ncontentDir = "fr"' }, "hugo content public"],
  [{ "config.yml": "\uFEFFbaseURL: /\r\n", "content/a.md": "" }, "hugo content public"],
  [{ "config.json": '{ "baseURL": "/" }', "archetypes/a.md": "" }, "hugo content public"],
  [{ "config.toml": 'base_url = "/"\noutput_dir = "out"\n[extra]\nbaseurl = 1' }, "zola content out"],
  [{ "zola.toml": "" }, "zola content public"],
  [{ "_config.yml": "title: A", "_posts/a.md": "" }, "jekyll . _site"],
  [{ "_config.yml": "source: src # Ours\ndestination: './out'" }, "jekyll src out"],
  [{ "_config.yml": "", Gemfile: "gem 'github-pages'" }, "jekyll . _site"],
  [{ "_config.yml": "theme: next\nsource_dir: text" }, "hexo text public"],
  [{ "_config.yml": "theme: next", "package.json": '{ "hexo": {} }' }, "hexo source public"],
  [{ "_config.yml": "theme: next", "source/_posts/a.md": "" }, "hexo source public"],
  [{ ".obsidian/app.json": "{}" }, "obsidian . undefined"],
  [{ "notes/.obsidian/app.json": "{}" }, "obsidian notes undefined"],
  [{ "hugo.toml": "", "content/.obsidian/app.json": "{}" }, "hugo content public"],
  [{ "_config.yml": "include: [.well-known]" }, undefined],
  [{ "config.json": '{ "baseUrl": "/" }', "content/a.md": "" }, undefined],
  [{ "config.toml": "name = 'tool'" }, undefined],
  [{ "_posts/a.md": "" }, undefined],
]) {
  test(`${JSON.stringify(files)} is ${expected}`, (t) => {
    const found = detectGenerator(createSite(t, files).dir);
    t.is(found && `${found.name} ${found.input} ${found.output}`, expected);
  });
}

test("a generator that is named has its default folders, even with no config", (t) => {
  t.like(describeAs(createSite(t, {}).dir, "hexo"), { config: undefined, input: "source", output: "public" });
});

for (const [files, expected] of [
  [
    { "hugo.toml": "[[module.imports]]\npath = 'a/b'", "layouts/a.html": "" },
    { themes: ["a/b"], layouts: ["layouts/"], plugins: [] },
  ],
  [
    { "_config.yml": "theme: minima\nplugins: [jekyll-feed, jekyll-scholar]", "_plugins/a.rb": "" },
    { themes: ["minima"], layouts: [], plugins: ["jekyll-scholar", "_plugins/"] },
  ],
  [
    { "_config.yml": "", "package.json": '{"dependencies":{"hexo":"","hexo-server":"","hexo-math":""}}' },
    { themes: [], layouts: [], plugins: ["hexo-math"] },
  ],
]) {
  test(`lists the leftovers of ${Object.keys(files).join(" and ")}`, (t) => {
    const { dir } = createSite(t, files);
    t.deepEqual(findLeftovers(dir, detectGenerator(dir)), expected);
  });
}
