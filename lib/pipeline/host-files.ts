import path from "node:path";
import { relativePath, statOf } from "../output/files.ts";
import { notice, type Problem } from "../problems.ts";
import type { Project } from "./project.ts";

/** Hosts, browsers and crawlers ask for these by name, so no page links to them. */
const HOST_FILES = [
  ".htaccess",
  ".nojekyll",
  ".well-known",
  "CNAME",
  "_headers",
  "_redirects",
  "ads.txt",
  "apple-touch-icon.png",
  "favicon.ico",
  "humans.txt",
  "robots.txt",
  "site.webmanifest",
];

/** Such files that lie at the top of the input folder, and that nothing copies. `published` are output paths. */
export function checkHostFiles(
  { root, input }: Pick<Project, "root" | "input">,
  published: string[],
): Problem[] {
  const tops = new Set(published.map((file) => file.split("/", 1)[0]));
  return HOST_FILES.filter((name) => !tops.has(name) && statOf(path.join(input, name))).map((name) => {
    const file = relativePath(root, path.join(input, name));
    const message = `this file is not copied to the output, so it is not published. Add eleventyConfig.addPassthroughCopy(${JSON.stringify(file)}), or move it to a folder that is copied.`;
    return notice("host-file", { file }, message);
  });
}
