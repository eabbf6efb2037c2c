import fs from "node:fs";
import path from "node:path";
import test from "ava";
import fc from "fast-check";
import { importClass } from "../../lib/eleventy/internals/classes.ts";
import { applyPatches, openInputCache } from "../../lib/eleventy/patches/index.ts";
import { eleventy3 } from "../../lib/eleventy/versions/eleventy-3.ts";
import { createSite } from "../support/site.ts";
import { holds } from "../text/property.ts";

// A shortcut that no longer fits Eleventy fails in silence, so each is tried on the real class.
const TemplateMap = await importClass("TemplateMap.js", "default");
const TemplateData = await importClass("Data/TemplateData.js", "default");
const Graph = await importClass("Util/TemplateDepGraph.js", "TemplateDepGraph");
const Files = await importClass("Util/FileSystemManager.js", "FileSystemManager");
const usual = { addDependency: Graph.prototype.addDependency, writeFileSync: Files.prototype.writeFileSync };
await applyPatches(eleventy3);

test("the map of templates gets its index, and still finds an entry that comes later", (t) => {
  const entries = [{ inputPath: "./a.md" }];
  const find = (file) => TemplateMap.prototype.getMapEntryForInputPath.call({ map: entries }, file);
  entries.find = () => "searched";
  t.is(find("./a.md"), entries[0]);
  delete entries.find;
  entries.push({ inputPath: "./b.md" });
  t.is(find("./b.md"), entries[1]);
});

test("only data files of a kind that their folder holds are looked for, anew in each build", async (t) => {
  const { dir, write } = createSite(t, { "posts/other.JSON": "{}" });
  let asked = [];
  const data = {
    templateDirectoryData: {},
    config: { events: { emit() {} } },
    exists: (file) => void asked.push(path.relative(dir, file)),
  };
  const files = ["posts/a.11tydata.js", "posts/a.json", "unlisted/a.js"];
  const combine = () =>
    TemplateData.prototype.combineLocalData.call(
      data,
      files.map((file) => path.join(dir, file)),
    );
  await combine();
  t.deepEqual(asked, files.slice(1));

  write({ [files[0]]: "" });
  [asked, data.templateDirectoryData] = [[], {}];
  await combine();
  t.deepEqual(asked, files);
});

const node = fc.constantFrom(..."abcde");
holds(
  "the graph of templates gets the same edges",
  [fc.array(fc.tuple(node, node), { maxLength: 40 })],
  (edges) => {
    const [quick, slow] = [new Graph(), new Graph()];
    for (const edge of edges) {
      quick.addDependency(...edge);
      usual.addDependency.call(slow, ...edge);
    }
    const edgesOf = (graph) => JSON.stringify([[...graph.outgoingEdges], [...graph.incomingEdges]]);
    return quick.addDependency !== usual.addDependency && edgesOf(quick) === edgesOf(slow);
  },
);

test("text and bytes are written as they are, and the method is replaced only once", async (t) => {
  const file = path.join(createSite(t, {}).dir, "out");
  const { writeFileSync } = Files.prototype;
  t.not(writeFileSync, usual.writeFileSync);
  for (const content of ["", "é 😀 ", Buffer.from([0, 255])]) {
    writeFileSync(file, content);
    t.deepEqual(fs.readFileSync(file), Buffer.from(content));
  }
  await applyPatches(eleventy3);
  t.is(Files.prototype.writeFileSync, writeFileSync);
});

test("a file that Eleventy has read is not read again", async (t) => {
  (await importClass("TemplateContent.js", "default")).cache("./read.md", "Words");
  const textOf = await openInputCache();
  t.deepEqual([textOf("./read.md"), textOf("./unread.md")], ["Words", undefined]);
});
