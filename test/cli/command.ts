import fs from "node:fs";
import path from "node:path";
import { repository } from "../support/site.ts";

export const almanacCommand = path.join(repository, "dist/cli.js");

export const almanac = (site, ...args) => site.run(almanacCommand, args);

export const readFile = (site, name) => fs.readFileSync(path.join(site.dir, name), "utf8");

/** Every file and folder of a site, but for its packages. */
export function listing(site, folder = ".") {
  return fs
    .readdirSync(path.join(site.dir, folder), { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules")
    .flatMap((item) => {
      const name = path.posix.join(folder, item.name);
      return item.isDirectory() ? [`${name}/`, ...listing(site, name)] : [name];
    })
    .sort();
}
