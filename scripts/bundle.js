import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { globSync } from "tinyglobby";

// Node takes about a millisecond to load each module, which for all of lib/ would show in every build.
// Every file goes to the top of dist/, where lib/package.ts expects to be.
const { outputFiles } = await build({
  entryPoints: {
    index: "lib/index.ts",
    filters: "lib/filters/index.ts",
    cli: "lib/cli/main.ts",
    "site-process": "lib/cli/site-process.ts",
    "index-thread": "lib/worker/index-thread.ts",
    worker: "lib/worker/main.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  packages: "external",
  charset: "utf8",
  write: false,
});

// A file that is up to date is left alone, as a test or a linked site may be reading it.
const stale = new Set(globSync("dist/**/*.js").map((file) => path.resolve(file)));
for (const { path: file, text } of outputFiles) {
  if (stale.delete(file) && fs.readFileSync(file, "utf8") === text) continue;
  fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
for (const file of stale) fs.rmSync(file);
