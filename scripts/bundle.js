import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { globSync } from "tinyglobby";

const { dependencies, peerDependencies } = JSON.parse(fs.readFileSync("package.json", "utf8"));

// Node takes a millisecond or two to load each module, which for all of lib/ would show in every build.
// Every file goes to the top of dist/, where lib/package.ts expects to be.
const settings = {
  outdir: "dist",
  bundle: true,
  format: "esm",
  platform: "node",
  // A library of many modules is bundled, and is a dev dependency. Zod is both, as the options' types need it.
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== "zod"),
  charset: "utf8",
  metafile: true,
  write: false,
};

/**
 * esbuild makes a chunk for each set of entries that share code, some forty in all. If every entry that loads on
 * demand imports the whole plugin, the plugin stays in one piece.
 */
const keepPluginWhole = {
  name: "keep-plugin-whole",
  setup(builder) {
    const onDemand = new Set();
    builder.onResolve({ filter: /^\./ }, ({ kind, path: file, resolveDir }) => {
      if (kind === "dynamic-import") onDemand.add(path.resolve(resolveDir, file));
    });
    builder.onLoad({ filter: /\.ts$/ }, ({ path: file }) => {
      if (!onDemand.has(file)) return undefined;
      const plugin = JSON.stringify(path.resolve("lib/index.ts"));
      return { contents: `${fs.readFileSync(file, "utf8")}\nimport ${plugin};`, loader: "ts" };
    });
  },
};

const results = await Promise.all([
  build({
    ...settings,
    entryPoints: {
      index: "lib/index.ts",
      filters: "lib/filters/index.ts",
      cli: "lib/cli/main.ts",
      "site-process": "lib/cli/site-process.ts",
    },
    splitting: true,
    plugins: [keepPluginWhole],
  }),
  // A thread shares no object with the plugin, so each is one file.
  build({
    ...settings,
    entryPoints: { "index-thread": "lib/worker/index-thread.ts", worker: "lib/worker/main.ts" },
  }),
]);

const files = new Map(
  results.flatMap(({ outputFiles }) => outputFiles.map(({ path: file, text }) => [file, text])),
);
for (const input of results.flatMap(({ metafile }) => Object.keys(metafile.inputs))) {
  const [folder, name] = /^.*node_modules\/([^/]+)/.exec(input) ?? [];
  if (folder) files.set(path.resolve(`dist/${name}.LICENSE`), fs.readFileSync(`${folder}/LICENSE`, "utf8"));
}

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
