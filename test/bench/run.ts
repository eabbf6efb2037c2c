import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { createSite } from "../support/site.ts";
import { BUILDERS, FILES } from "./builders.ts";
import { writePages, writePosts } from "./content.ts";
import { timeBuild, timeEdits } from "./measure.ts";

const CASES = {
  1000: {
    title: "1,000 posts",
    write: writePosts,
    count: 1000,
    builders: ["bare", "cold", "hugo"],
    edits: 5,
  },
  4000: { title: "4,000 posts", write: writePosts, count: 4000, builders: Object.keys(BUILDERS) },
  10000: { title: "10,000 posts", write: writePosts, count: 10_000, builders: ["bare", "cold", "hugo"] },
  pages: { title: "5,000 linked pages", write: writePages, count: 5000, builders: ["bare", "cold", "hugo"] },
  40000: {
    title: "40,000 posts",
    write: writePosts,
    count: 40_000,
    builders: ["bare", "cold", "hugo"],
    runs: 1,
    env: { NODE_OPTIONS: "--max-old-space-size=8192" },
  },
};

const { values, positionals } = parseArgs({
  options: { runs: { type: "string", default: "3" }, skip: { type: "string", multiple: true, default: [] } },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in CASES));
if (unknown) throw new Error(`There is no case "${unknown}". Use: ${Object.keys(CASES).join(", ")}.`);
if (spawnSync("time", ["--version"]).error)
  throw new Error("The benchmark needs GNU time: apt-get install time");
const hugo = spawnSync("hugo", ["version"], { encoding: "utf8" }).stdout?.match(/v[\d.]+/)?.[0];
const skipped = [...values.skip, ...(hugo ? [] : ["hugo"])];

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

async function measure({ write, count, builders, edits, env, runs = Number(values.runs) }) {
  const site = createSite(undefined, FILES);
  try {
    write(path.join(site.dir, "content"), count);
    const turns = builders.filter((name) => !skipped.includes(name)).map((name) => BUILDERS[name]);
    const results = new Map(turns.map(({ label }) => [label, []]));
    for (let run = 0; run < runs; run++) {
      for (const builder of turns) results.get(builder.label).push(timeBuild(site, builder, env));
    }
    if (edits) results.set("Almanac, one edit while serving", await timeEdits(site, edits));
    return results;
  } finally {
    fs.rmSync(site.dir, { recursive: true, force: true });
  }
}

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, Hugo ${hugo ?? "not found"}\n`,
);
console.log("| Site | Build | Seconds | Over bare | Peak MB |\n| --- | --- | --: | --: | --: |");
for (const name of positionals.length > 0 ? positionals : Object.keys(CASES)) {
  const results = await measure(CASES[name]);
  const secondsOf = (label) => median(results.get(label)?.map(({ seconds }) => seconds) ?? []);
  for (const [label, runs] of results) {
    const ratio = secondsOf(label) / secondsOf(BUILDERS.bare.label);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    const cells = [
      CASES[name].title,
      label,
      secondsOf(label).toFixed(2),
      ratio ? `${ratio.toFixed(2)}x` : "",
      peak ? peak.toFixed(0) : "",
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
