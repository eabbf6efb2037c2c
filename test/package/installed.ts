import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/site.ts";

export const INSTALLED = "node_modules/eleventy-plugin-almanac";

/** Packs the project as it is compiled now, and gives the tarball's path. */
export function pack(folder) {
  const args = ["pack", "--ignore-scripts", "--offline", "--silent", "--pack-destination", folder];
  execFileSync("npm", args, { cwd: repository });
  return path.join(
    folder,
    fs.readdirSync(folder).find((name) => name.endsWith(".tgz")),
  );
}

/** Installs with no network: the tarball's files, beside links to its declared dependencies and no others. */
export function install(tarball, project) {
  const folder = path.join(project, INSTALLED);
  fs.rmSync(path.join(project, "node_modules"), { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  execFileSync("tar", ["-xzf", tarball, "--strip-components=1", "-C", folder]);

  const manifest = JSON.parse(fs.readFileSync(path.join(folder, "package.json"), "utf8"));
  for (const name of Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })) {
    const link = path.join(project, "node_modules", name);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(path.join(repository, "node_modules", name), link);
  }
  return { manifest, command: path.join(folder, manifest.bin.almanac) };
}
