import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import test from "ava";
import { build } from "esbuild";
import { createColour } from "../../lib/highlight/colour.ts";
import { createSite, repository } from "../support/site.ts";

const BLOCKS = Array.from({ length: 70 }, (_, at) =>
  at % 2 ? { language: "json", code: `[${at}]` } : { language: "md", code: `\`\`\`json\n[${at}]\n\`\`\`` },
);
const expected = await Promise.all(BLOCKS.map(createColour()));
const mayStart = os.availableParallelism() > 1 && process.env.ALMANAC_WORKER !== "0";

/** A worker cannot load TypeScript. `worker` is code to put in its place. */
async function startThread(t, worker) {
  const { dir, write } = createSite(t, { node_modules: null });
  fs.symlinkSync(path.join(repository, "node_modules"), path.join(dir, "node_modules"), "junction");
  const entryPoints = { thread: "lib/worker/thread.ts", worker: "lib/worker/main.ts" };
  await build({
    entryPoints,
    outdir: dir,
    bundle: true,
    format: "esm",
    platform: "node",
    packages: "external",
  });
  if (worker) write({ "worker.js": worker });
  const { SecondThread } = await import(pathToFileURL(path.join(dir, "thread.js")));
  const thread = new SecondThread();
  t.teardown(() => thread.stop());
  thread.start();
  return thread;
}

const colourAll = (thread) => Promise.all(BLOCKS.map((block) => thread.run("colour", block)));

test.serial("a worker gives the same text as the main thread", async (t) => {
  let answers = 0;
  process.once("worker", (worker) => worker.on("message", ({ results }) => (answers += results.length)));
  t.deepEqual(await colourAll(await startThread(t)), expected);
  t.is(answers, mayStart ? BLOCKS.length : 0);
});

for (const [name, code] of [
  ["throws", 'throw new Error("broken");'],
  ["exits", "process.exit();"],
]) {
  test.serial(`the work of a worker that ${name} is done on the main thread`, async (t) => {
    const thread = await startThread(t, code);
    t.deepEqual(await colourAll(thread), expected);
    t.false(thread.isRunning);
  });
}

test.serial("a task that fails gives its own error", async (t) => {
  const thread = await startThread(t);
  await t.throwsAsync(thread.run("formatFeed", { format: "JSON" }), { instanceOf: TypeError });
});
