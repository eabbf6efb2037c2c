import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { eventually, serveSite } from "../support/serve.ts";

/** One whole process, into an empty output folder. GNU time gives its peak memory. */
export function timeBuild(site, { command, keepsCache }, env) {
  site.write({ _site: null, ...(!keepsCache && { ".cache": null, resources: null }) });
  // Otherwise a build pays for writing out what the one before it has left in memory.
  spawnSync("sync");
  const start = performance.now();
  const { status, stderr, error } = spawnSync("time", ["--format=%M", ...command], {
    cwd: site.dir,
    env: { ...process.env, ...env },
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw error ?? new Error(stderr);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}

/** From saving a post under `--serve --incremental` until its page holds the new words. */
export async function timeEdits(site, count) {
  const teardowns = [];
  const server = await serveSite(
    { teardown: (end) => teardowns.push(end) },
    site,
    ["--quiet", "--incremental"],
    [],
  );
  const runs = [];
  for (let number = 0; number < count; number++) {
    await sleep(1000);
    server.log = "";
    const start = performance.now();
    fs.appendFileSync(path.join(site.dir, `content/posts/entry-${number}.md`), "\nAn afterthought.\n");
    await eventually(() => server.log.includes("Wrote"), 5);
    runs.push({ seconds: (performance.now() - start) / 1000 });
    if (!site.read(`/posts/entry-${number}/`).includes("An afterthought.")) throw new Error(server.log);
  }
  await Promise.all(teardowns.map((end) => end()));
  return runs;
}
