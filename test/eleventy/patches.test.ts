import fs from "node:fs";
import path from "node:path";
import test from "ava";
import fc from "fast-check";
import { importClass } from "../../lib/eleventy/internals/classes.ts";
import { deferWritesOf } from "../../lib/eleventy/patches/deferred-writes.ts";
import { applyPatches, openInputCache } from "../../lib/eleventy/patches/index.ts";
import { admitNewTemplates } from "../../lib/eleventy/patches/new-templates.ts";
import { eleventy3 } from "../../lib/eleventy/versions/eleventy-3.ts";
import { eleventy4 } from "../../lib/eleventy/versions/eleventy-4.ts";
import { createSite, ELEVENTY, eleventyProject, page } from "../support/site.ts";

// A patch that no longer fits Eleventy is skipped in silence. So each is tried on the real class, of the version
// under test, beside the method that it replaces.

process.chdir(eleventyProject);
const version = ELEVENTY === 4 ? eleventy4 : eleventy3;
const classes = await Promise.all(version.patches.map(({ file, exported }) => importClass(file, exported)));
const methodsOf = (Class) =>
  Object.fromEntries(
    [Class, Class.prototype]
      .flatMap((holder) => Object.entries(Object.getOwnPropertyDescriptors(holder)))
      .map(([name, { value }]) => [name, value]),
  );
const unpatched = classes.map(methodsOf);
await applyPatches(version);

/** For each patch: the method that it replaces, and a check that gets the class, that method, and the new one. */
const CHECKS = {
  indexEntries: [
    "getMapEntryForInputPath",
    (t, _, usual, patched) => {
      const map = [{ inputPath: "./a.md" }, { inputPath: path.resolve("b.md").replaceAll(path.sep, "/") }];
      const compare = () => {
        for (const file of ["./a.md", "a.md", "./b.md", "./c.md"])
          t.is(patched.call({ map }, file), usual.call({ map }, file));
      };
      compare();
      map.push({ inputPath: "./c.md" });
      compare();
      map.find = () => t.fail("The index was not used.");
      t.is(patched.call({ map }, "./a.md"), map[0]);
    },
  ],

  skipAbsentDataFiles: [
    "combineLocalData",
    async (t, _, usual, patched) => {
      const { dir, write } = createSite(t, { "posts/a.JSON": "{}", "posts/posts.json": "{}" });
      const files = ["a.11tydata.js", "a.JSON", "posts.json", "b.json", "../none/a.js"];
      let asked = 0;
      const combine = (method) =>
        method.call(
          {
            templateDirectoryData: {},
            config: { events: { emit() {} } },
            exists: (file) => (asked++, fs.existsSync(file)),
            getDataValue: (file) => ({ [path.basename(file)]: true }),
          },
          files.map((file) => path.join(dir, "posts", file)),
        );
      t.deepEqual(await combine(patched), await combine(usual));
      t.is(asked, 2 * files.length - 1);
      write({ "posts/a.11tydata.js": "" });
      t.like(await combine(patched), { ...(await combine(usual)), "a.11tydata.js": true });
    },
  ],

  addEdgesQuickly: [
    "addDependency",
    (t, Graph, usual, patched) => {
      const node = fc.constantFrom(..."abcde");
      const resultOf = (method, edges) => {
        const graph = new Graph();
        for (const edge of edges) method.call(graph, ...edge);
        return [[...graph.outgoingEdges], [...graph.incomingEdges], graph.overallOrder()];
      };
      for (const edges of fc.sample(fc.array(fc.tuple(node, node), { maxLength: 40 }), {
        seed: 7,
        numRuns: 200,
      }))
        t.deepEqual(resultOf(patched, edges), resultOf(usual, edges));
    },
  ],

  skipNormalPaths: [
    "normalize",
    (t, _, usual, patched) => {
      const piece = fc.constantFrom("/", "/", ".", "..", "./", "a", "é.md", "\\", "C:", " ", "\n");
      for (const pieces of fc.sample(fc.array(piece, { maxLength: 6 }), { seed: 7, numRuns: 5000 }))
        t.is(patched(pieces.join("")), usual(pieces.join("")));
      t.throws(() => patched(undefined), { code: "ERR_INVALID_ARG_TYPE" });
    },
  ],

  allowDeferredWrites: [
    "writeFileSync",
    (t, Files, usual, patched) => {
      const file = path.join(createSite(t, {}).dir, "new/out");
      const newFiles = () =>
        new Files(
          new (class TemplateConfig {
            existsCache = { exists: fs.existsSync };
          })(),
        );
      const [deferring, other] = [newFiles(), newFiles()];
      deferWritesOf(deferring.templateConfig);
      deferring.createDirectoryForFileSync(file);
      deferring.writeFileSync(file, "Too soon");
      t.false(fs.existsSync(path.dirname(file)));

      other.createDirectoryForFileSync(file);
      const written = (method, content) => (method.call(other, file, content), fs.readFileSync(file));
      for (const content of ["", "é 😀 ", Buffer.from([0, 255])])
        t.deepEqual(written(patched, content), written(usual, content));
    },
  ],

  showErrorCauses: [
    "initDependencyMap",
    async (t, TemplateMap, usual, patched) => {
      const cause = new Error("The reason");
      const run = (method, getTemplates) => {
        const map = new TemplateMap(new (class TemplateConfig {})());
        const entry = { template: { getTemplates } };
        map.getMapEntryForInputPath = () => entry;
        return method.call(map, ["./a.md"]).then(
          () => entry._pages,
          (thrown) => thrown,
        );
      };
      t.deepEqual(await run(patched, () => []), await run(usual, () => []));
      const [after, before] = await Promise.all(
        [patched, usual].map((it) => run(it, () => Promise.reject(cause))),
      );
      t.deepEqual([after.message, after.originalError], [before.message, cause]);
    },
  ],

  dropStaleTemplates: [
    "createTemplate",
    (t, _, usual, patched) => {
      const [current, old] = [{}, {}];
      const cachedBy = (method, eleventyConfig) => {
        const template = new Proxy({ eleventyConfig }, { get: (known, key) => known[key] ?? (() => {}) });
        const cache = new Map([["./a.md", template]]);
        try {
          method.call(
            { templateConfig: current, config: {}, extensionMap: {}, _templatePathCache: cache },
            "./a.md",
          );
        } catch {
          // A new template needs more of Eleventy than this.
        }
        return cache.get("./a.md") === template;
      };
      t.deepEqual([cachedBy(usual, current), cachedBy(patched, current)], [true, true]);
      t.deepEqual([cachedBy(usual, old), cachedBy(patched, old)], [true, false]);
    },
  ],
};

version.patches.forEach(({ apply }, index) => {
  const [method, check] = CHECKS[apply.name];
  test(`${apply.name} replaces ${method} once, and agrees with it`, async (t) => {
    const patched = methodsOf(classes[index])[method];
    t.not(patched, unpatched[index][method]);
    await applyPatches(version);
    t.is(methodsOf(classes[index])[method], patched);
    await check(t, classes[index], unpatched[index][method], patched);
  });

  test(`${apply.name} refuses a class that lacks what it needs`, (t) => {
    t.throws(() => apply({}), { message: /^Almanac needs "\w+" from Eleventy/ });
  });
});

test("admitNewTemplates changes the answer only for a template that Eleventy has not read", async (t) => {
  const { prototype } = await importClass("Template.js", "default");
  const usual = prototype.isFileRelevantToThisTemplate;
  admitNewTemplates({ template: Object.create(prototype) });
  const patched = prototype.isFileRelevantToThisTemplate;
  const template = (isRead, isRelevant) => ({
    hasTemplateRender: () => isRead,
    getExtensionEntries: () => [],
    engine: { hasDependencies: () => true, isFileRelevantTo: () => isRelevant },
  });
  for (const isRelevant of [true, false])
    t.is(
      patched.call(template(true, isRelevant), "./b.md"),
      usual.call(template(true, isRelevant), "./b.md"),
    );
  t.true(patched.call(template(false, false), "./b.md"));
});

test("a site without Almanac gets the same files in a process that Almanac has patched", async (t) => {
  const list =
    "{% for item in collections.go %}{{ item.url }} {{ item.data.mood }} {{ item.content }}{% endfor %}";
  const site = createSite(
    t,
    {
      "host/posts/a.md": page({ date: "2024-01-01" }, "Å 😀"),
      "host/posts/b.md": page({ date: "2024-01-02", tags: ["more"] }),
      "host/posts/posts.json": '{ "tags": ["go"], "mood": "calm" }',
      "host/posts/b.11tydata.js": 'export default { mood: "wild" };',
      "host/list.njk": page({ pagination: { data: "collections.go", size: 1 } }, list),
      "guest/a.md": "# A",
      "plain.js": "export default () => {};",
      "build.js": `import Eleventy from "@11ty/eleventy";
      const build = (input, output, configPath) => new Eleventy(input, output, { configPath, quietMode: true }).write();
      await build("host", "before", "plain.js");
      await build("guest", "_site");
      await build("host", "after", "plain.js");`,
    },
    { options: { pages: { search: false } } },
  );
  t.like(await site.run("build.js"), { code: 0 });
  t.regex(site.files("before")["list/1/index.html"], /\/posts\/a\/ calm .*\/posts\/b\/ wild/s);
  t.deepEqual(site.files("after"), site.files("before"));
});

test("a file that Eleventy has read is not read again", async (t) => {
  (await importClass("TemplateContent.js", "default")).cache("./read.md", "Words");
  const textOf = await openInputCache();
  t.deepEqual([textOf("./read.md"), textOf("./unread.md")], ["Words", undefined]);
});
