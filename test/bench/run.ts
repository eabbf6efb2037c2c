import { spawnSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { parseArgs } from "node:util";
import { createSite } from "../support/site.ts";
import { BUILDERS, EDITS, FILES, HUGO } from "./builders.ts";
import { writePages, writePosts } from "./content.ts";
import { timeBuild, timeEdits } from "./measure.ts";

const posts = (count, builders, more) => ({
  title: `${count.toLocaleString("en")} posts`,
  write: (folder) => writePosts(folder, count),
  builders,
  ...more,
});

const CASES = {
  4000: posts(4000, Object.keys(BUILDERS)),
  100: posts(100, ["cold", "warm", "bare", "hugo", "pagefind"], { repeats: 3 }),
  1000: posts(1000, ["cold", "warm", "bare"], { edits: EDITS }),
  10000: posts(10_000, ["cold", "bare", "hugo"]),
  pages: {
    title: "5,000 linked pages",
    write: (folder) => writePages(folder, 5000),
    builders: ["cold", "bare", "hugo"],
  },
};

const { values, positionals } = parseArgs({
  options: {
    runs: { type: "string", default: "3" },
    skip: { type: "string", multiple: true, default: [] },
    posts: { type: "string" },
  },
  allowPositionals: true,
});
const unknown = positionals.find((name) => !(name in CASES));
if (unknown) throw new Error(`There is no case "${unknown}". Use: ${Object.keys(CASES).join(", ")}.`);
const hugo = spawnSync(HUGO, ["version"], { encoding: "utf8" }).stdout?.match(/v[\d.]+/)?.[0];
const skipped = [...values.skip, ...(hugo ? [] : ["hugo", "pagefind"])];

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];

async function measure({ write, builders, edits, repeats = 1 }) {
  const site = createSite(undefined, FILES);
  try {
    if (values.posts) fs.cpSync(values.posts, path.join(site.dir, "content/posts"), { recursive: true });
    else write(path.join(site.dir, "content"));
    const turns = builders.filter((name) => !skipped.includes(name)).map((name) => BUILDERS[name]);
    const results = new Map(turns.map(({ label }) => [label, []]));
    for (let run = 0; run < values.runs * repeats; run++) {
      for (const builder of turns) results.get(builder.label).push(await timeBuild(site, builder));
    }
    return new Map([...results, ...(edits ? await timeEdits(site, edits, 5) : [])]);
  } finally {
    fs.rmSync(site.dir, { recursive: true, force: true });
  }
}

console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, Hugo ${hugo ?? "not found"}\n`,
);
console.log("| Site | Build | Seconds | Over bare | Peak MB |\n| --- | --- | --: | --: | --: |");
for (const name of positionals.length > 0 ? positionals : ["4000", "100", "1000", "10000", "pages"]) {
  const results = await measure(CASES[name]);
  const secondsOf = (label) => median(results.get(label)?.map(({ seconds }) => seconds) ?? []);
  for (const [label, runs] of results) {
    const ratio = secondsOf(label) / secondsOf(BUILDERS.bare.label);
    const peak = Math.max(...runs.map(({ megabytes }) => megabytes));
    const cells = [
      values.posts ?? CASES[name].title,
      label,
      secondsOf(label).toFixed(2),
      ratio ? `${ratio.toFixed(2)}x` : "",
      peak ? peak.toFixed(0) : "",
    ];
    console.log(`| ${cells.join(" | ")} |`);
  }
}
