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
  // Zod has about a hundred modules, of which Almanac uses a small part. A path is not external.
  alias: { zod: "./node_modules/zod/index.js" },
  charset: "utf8",
  write: false,
});

const files = new Map(outputFiles.map(({ path: file, text }) => [file, text]));
files.set(path.resolve("dist/zod.LICENSE"), fs.readFileSync("node_modules/zod/LICENSE", "utf8"));

// The compiler declares every module. The package needs only those that its exports lead to.
const declared = new Set(["index.ts", "filters/index.ts"]);
for (const name of declared) {
  const declaration = name.replace(/\.ts$/, ".d.ts");
  const text = fs.readFileSync(path.join(".cache/types", declaration), "utf8");
  files.set(path.resolve("dist", declaration), text);
  for (const [, target] of text.matchAll(/(?:from |import\()"(\.[^"]+)\.[jt]s"/g))
    declared.add(path.join(path.dirname(name), `${target}.ts`));
}

// A file that is up to date is left alone, as a test or a linked site may be reading it.
const stale = new Set(globSync("dist/**", { dot: true }).map((file) => path.resolve(file)));
for (const [file, text] of files) {
  if (stale.delete(file) && fs.readFileSync(file, "utf8") === text) continue;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
for (const file of stale) fs.rmSync(file);
