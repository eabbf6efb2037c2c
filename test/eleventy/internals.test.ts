import { EventEmitter } from "node:events";
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import test from "ava";

const FOLDER = new URL("../../lib/eleventy/internals/", import.meta.url);
const load = (name) => import(new URL(`${name}.ts`, FOLDER));

// What each does on a real Eleventy is tested by the builds in test/sites.
const ON_ANOTHER_ELEVENTY = {
  classes: (it) => it.importClass("TemplateMap.js", "none"),
  "collection-api": (it) => it.indexTags({}),
  deletions: (it) => it.onDeletion({ template: {} }, () => {}),
  "dry-run": (it) => it.isDryRun({}),
  "early-render": (it) => it.renderEarly({}),
  directories: (it) => it.allowLayoutsIn({}, ""),
  "shared-caches": (it) => it.clearSharedCaches(() => ({})),
  "import-cache": (it) => it.forgetConfigImports({}, "event"),
  "template-tags": (it) => it.addTemplateTags({}, "name", () => ""),
  events: (it) => it.aroundEvent({}, "event", () => {}),
  "input-cache": (it) => it.textsIn({}),
  "image-options": (it) => it.imageTransformOptions({}),
  "plugin-queue": (it) => it.afterOtherPlugins({}, () => {}),
  relevance: (it) => it.widenRebuilds({}, () => true),
  require: (it) => it.internal({ outer: {} }, "outer.inner"),
  "site-config": (it) => it.passthroughCopies({}),
  "slug-filter": (it) => it.removeBuiltInSlug({}),
  "template-config": (it) => new it.TemplateConfig().usesGraph,
  "template-formats": (it) => it.extendFormats({}, () => []),
  "template-order": (it) => it.arrangeOrder({}, {}),
};

// Without what it relies on, each of these does nothing, and the build goes on.
const OPTIONAL = ["fence-words", "id-attribute"];
const names = fs.readdirSync(FOLDER).map((file) => file.replace(/\.ts$/, ""));

for (const name of names.filter((name) => !OPTIONAL.includes(name))) {
  test(`${name} says so when Eleventy lacks what it needs`, async (t) => {
    const module = await load(name);
    await t.throwsAsync(async () => ON_ANOTHER_ELEVENTY[name](module), {
      message:
        /^Almanac needs "[\w.]+" from Eleventy, which this version of Eleventy does not have\. Upgrade/,
    });
  });
}

test("with the index, Eleventy sorts only a tag's own pages, until the site asks for the tag", async (t) => {
  const { indexTags } = await load("collection-api");
  const items = [["a"], ["a", "b"], "b", undefined].map((tags) => ({ data: { tags } }));
  const api = {
    items,
    getFilteredByTag() {
      return this.items;
    },
  };
  indexTags(api);
  t.deepEqual(api.getFilteredByTag("b"), items.slice(1, 3));
  t.deepEqual(api.getFilteredByTag("b"), items);
});

test("a listener to deletions replaces the one before it", async (t) => {
  const { onDeletion } = await load("deletions");
  const fileSystemSearch = new Set(["a.md"]);
  const heard = [];
  for (const name of ["old", "new"])
    onDeletion({ template: { templateData: { fileSystemSearch } } }, () => heard.push(name));
  fileSystemSearch.delete("a.md");
  t.deepEqual([fileSystemSearch.size, heard], [0, ["new"]]);
});

test("aroundEvent can finish before the site's listeners start", async (t) => {
  const { aroundEvent, tell } = await load("events");
  const config = { events: new EventEmitter() };
  const heard = [];
  t.false(tell(config, "event"));
  config.events.on("event", (word) => heard.push(`site ${word}`));
  aroundEvent(config, "event", (word, emit) =>
    setTimeout(5)
      .then(() => heard.push(`almanac ${word}`))
      .then(emit),
  );
  await config.events.emit("event", "one");
  t.true(tell(config, "event", "two"));
  t.deepEqual(heard, ["almanac one", "site one", "site two"]);
});

test("a table that the parsers are copied into has an engine for any word but an alias", async (t) => {
  const { engineForAnyName } = await load("fence-words");
  const engines = Object.assign(
    { json: "own" },
    engineForAnyName((name) => `for ${name}`),
  );
  t.deepEqual([engines.json, engines.hello, engines.yml], ["own", "for hello", undefined]);
});
