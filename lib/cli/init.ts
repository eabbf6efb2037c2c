import fs from "node:fs";
import path from "node:path";
import { statOf } from "../output/files.ts";
import { PACKAGE_FOLDER } from "../package.ts";
import { slug } from "../text/slug.ts";
import { createFile } from "./create-file.ts";
import { ownDependency } from "./dependency.ts";
import { refusal } from "./failure.ts";
import { readManifest, shippedFiles } from "./own-package.ts";
import { shellWord } from "./shell.ts";

const STARTER = path.join(PACKAGE_FOLDER, "demo-site");
/** npm leaves every .gitignore out of a package, so the starter cannot hold its own. */
const GITIGNORE = "node_modules/\n_site/\n.cache/\n";
const HARMLESS = [".git", ".DS_Store"];

export function init(given: string): void {
  checkIsFree(given);
  const files = new Map<string, string | Buffer>(shippedFiles(STARTER)).set(".gitignore", GITIGNORE);
  const folder = path.resolve(given);

  const { name, spec, files: packed } = ownDependency();
  files.set("package.json", manifestFor(folder, { [name]: spec }));

  for (const [file, content] of [...files, ...packed]) createFile(path.join(folder, file), content);
  const steps = [...(folder === process.cwd() ? [] : [`cd ${shellWord(given)}`]), "npm install", "npm start"];
  console.log(`Made a site in ${given}, with Almanac from ${spec}. To see it:\n\n  ${steps.join("\n  ")}`);
}

function checkIsFree(folder: string): void {
  const stats = statOf(folder);
  if (!stats) return;
  if (!stats.isDirectory()) throw refusal(`"${folder}" is a file. Name a new or empty folder.`);
  const found = fs.readdirSync(folder).find((name) => !HARMLESS.includes(name));
  if (found) throw refusal(`"${folder}" is not empty: it has "${found}". Name a new or empty folder.`);
}

function manifestFor(folder: string, dependency: Record<string, string>): string {
  const starter = readManifest(STARTER);
  const name = slug(path.basename(folder));
  const manifest = {
    ...starter,
    // npm takes only ASCII in a name.
    name: /^[a-z\d-]+$/.test(name) ? name : starter.name,
    dependencies: { ...starter.dependencies, ...dependency },
  };
  return `${JSON.stringify(manifest, null, 2)}\n`;
}
