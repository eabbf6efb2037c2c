import { execFile } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
const modules = path.join(repository, "node_modules");
/** The major version of Eleventy that builds each site. */
export const ELEVENTY = Number(process.env.ELEVENTY ?? 3);
export const eleventyProject = ELEVENTY === 4 ? path.join(repository, "test/eleventy-4") : repository;
const eleventy = path.join(eleventyProject, "node_modules/@11ty/eleventy");
export const eleventyCommand = path.join(eleventy, "cmd.cjs");
const PLUGINS = ["img", "navigation", "plugin-rss", "plugin-syntaxhighlight"].map(
  (name) => `@11ty/eleventy-${name}`,
);
const LINKS = {
  "eleventy-plugin-almanac": repository,
  "@11ty/eleventy": eleventy,
  ...Object.fromEntries(
    [...PLUGINS, "markdown-it", "markdown-it-anchor", "markdown-it-footnote", "zod"].map((name) => [
      name,
      path.join(modules, name),
    ]),
  ),
};

// A test's build is too short to repay V8's compilers and threads, or Eleventy's hook for reloading modules.
export const QUICK_FLAGS = ["--no-opt", "--no-sparkplug", "--single-threaded", "--min-semi-space-size=16"];
const QUICK_START = { ELEVENTY_SKIP_ESM_RESOLVER: "1" };

/** A Markdown file. Values are written as JSON, which YAML reads. */
export function page(fields, body = "Some words.") {
  const lines = Object.entries(fields).map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  return `---\n${lines.join("")}---\n${body}\n`;
}

/** An Eleventy config. `options: null` leaves Almanac out; the other values are source code. */
export function config({ options = {}, imports = "", before = "", after = "" } = {}) {
  const written = typeof options === "string" ? options : JSON.stringify(options);
  return `import almanac from "eleventy-plugin-almanac";
${imports}
export default function (c) {
  ${before}
  ${options === null ? "" : `c.addPlugin(almanac, ${written});`}
  ${after}
}`;
}

/** A project in a temporary folder, which has the compiled package and the official plugins installed. */
export function createSite(t, files, settings) {
  const dir = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "almanac-")));
  t?.teardown(() => fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  fs.mkdirSync(path.join(dir, "node_modules/@11ty"), { recursive: true });
  // On Windows, only a junction needs no special rights.
  for (const [name, target] of Object.entries(LINKS))
    fs.symlinkSync(target, path.join(dir, "node_modules", name), "junction");

  const outputFile = (url) => path.join(dir, "_site", url.endsWith("/") ? `${url}index.html` : url);
  const site = {
    dir,
    /** `null` deletes a file. */
    write(changes) {
      for (const [name, content] of Object.entries(changes)) {
        const file = path.join(dir, name);
        fs.mkdirSync(path.dirname(file), { recursive: true });
        if (content === null) fs.rmSync(file, { recursive: true, force: true });
        else fs.writeFileSync(file, content);
      }
    },
    /** Resolves to `{ code, log }`, also when the command fails. */
    run: (script, args = [], env = {}) =>
      new Promise((resolve) => {
        const options = { cwd: dir, env: { ...process.env, ...QUICK_START, ...env }, maxBuffer: 1 << 26 };
        execFile(process.execPath, [...QUICK_FLAGS, script, ...args], options, (error, stdout, stderr) => {
          const log = stripVTControlCharacters(stdout + stderr);
          resolve({ code: error ? (error.code ?? 1) : 0, log, stdout });
        });
      }),
    tryBuild: (args = [], env = {}) => site.run(eleventyCommand, ["--quiet", ...args], env),
    /** Resolves to the log, and rejects when the build fails. */
    async build(args, env) {
      const { code, log } = await site.tryBuild(args, env);
      if (code !== 0) throw new Error(log);
      return log;
    },
    has: (url) => fs.existsSync(outputFile(url)),
    read: (url) => fs.readFileSync(outputFile(url), "utf8"),
    files: (folder = "_site") => readTree(path.join(dir, folder)),
  };
  site.write({ "package.json": '{"type":"module"}', "eleventy.config.js": config(settings), ...files });
  return site;
}

export async function buildSite(t, files, settings) {
  const site = createSite(t, files, settings);
  site.log = await site.build();
  return site;
}

/** Every file under a folder: path -> content, one character for each byte. */
export function readTree(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).sort() : [];
  return Object.fromEntries(
    names
      .filter((name) => fs.statSync(path.join(folder, name)).isFile())
      .map((name) => [name.replaceAll(path.sep, "/"), fs.readFileSync(path.join(folder, name), "latin1")]),
  );
}
