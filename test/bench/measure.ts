import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, serveSite } from "../support/serve.ts";

const SAMPLE_MS = 40;

/** The resident memory of a process and all that it has started, in MB. It needs Linux, and is 0 elsewhere. */
function memoryOf(pid) {
  try {
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(fs.readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
    const children = fs
      .readdirSync(`/proc/${pid}/task`)
      .flatMap((task) => fs.readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").match(/\d+/g) ?? []);
    return children.reduce((sum, child) => sum + memoryOf(child), kilobytes / 1024);
  } catch {
    // It has just ended.
    return 0;
  }
}

/** Whole processes, one after another, into an empty output folder. */
export async function timeBuild(site, { commands, keepsCache, files = {} }) {
  site.write({ _site: null, ...(!keepsCache && { ".cache": null, resources: null }), ...files });
  // Otherwise a build pays for writing out what the one before it has left in memory.
  spawnSync("sync");
  let megabytes = 0;
  const start = performance.now();
  for (const [program, ...args] of commands) {
    const child = spawn(program, args, { cwd: site.dir, stdio: ["ignore", "ignore", "inherit"] });
    const sampler = setInterval(() => (megabytes = Math.max(megabytes, memoryOf(child.pid))), SAMPLE_MS);
    const [code] = await once(child, "exit").finally(() => clearInterval(sampler));
    if (code !== 0) throw new Error(`${program} failed with code ${code}.`);
  }
  const seconds = (performance.now() - start) / 1000;
  site.write(Object.fromEntries(Object.keys(files).map((name) => [name, null])));
  return { seconds, megabytes };
}

/** From saving a post under `--serve --incremental` until it is written. Each of `edits` adds a mark to a post's text. */
export async function timeEdits(site, edits, count) {
  const teardowns = [];
  const args = ["--quiet", "--incremental"];
  const server = await serveSite({ teardown: (end) => teardowns.push(end) }, site, args, []);
  const folder = path.join(site.dir, "content/posts");
  const names = fs.readdirSync(folder);
  const results = new Map(edits.map(({ label }) => [label, []]));
  try {
    for (let run = 0; run < count; run++) {
      for (const { label, edit } of edits) {
        // Long enough for the search index to follow the edit before.
        await sleep(5000);
        const [name, mark] = [names.pop(), `marked${names.length}`];
        const text = edit(fs.readFileSync(path.join(folder, name), "utf8"), mark);
        server.log = "";
        const start = performance.now();
        fs.writeFileSync(path.join(folder, name), text);
        await eventually(() => server.log.includes("Wrote"), 5);
        results.get(label).push({ seconds: (performance.now() - start) / 1000 });
        if (!site.read(`/posts/${path.basename(name, ".md")}/`).includes(mark)) throw new Error(server.log);
      }
    }
  } finally {
    await Promise.all(teardowns.map((end) => end()));
  }
  return results;
}
