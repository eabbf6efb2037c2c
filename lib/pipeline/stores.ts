import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { globSync } from "tinyglobby";
import { ContentCache } from "../output/cache.ts";
import { FileCache } from "../output/file-cache.ts";
import { relativePath, statOf } from "../output/files.ts";
import { OutputRecord } from "../output/record.ts";
import { CODE_FOLDER, PACKAGE_FOLDER } from "../package.ts";
import { shortHash } from "../text/hash.ts";
import { MadePictures } from "./pictures/made-pictures.ts";
import type { Project } from "./project.ts";
import { SearchIndex } from "./search-index.ts";
import { SearchJobs } from "./search-jobs.ts";

/** Each pair of folders has its own files, so two sites can be built from one project. */
function siteId({ root, input, output }: Project): string {
  return shortHash(`${relativePath(root, input)}\n${relativePath(root, output)}`);
}

function storeOf(project: Project, name: string): string {
  return path.join(project.root, ".cache", "almanac", `${name}-${siteId(project)}`);
}

/** What lasts from one build to the next while Eleventy runs. */
export interface Stores {
  cache: ContentCache;
  pictures: MadePictures;
  search: SearchIndex;
}

export function openStores(project: Project): Stores {
  let known: string | undefined;
  const version = (): string => (known ??= codeVersion());
  return {
    cache: new ContentCache(storeOf(project, "content"), version),
    pictures: new MadePictures(new FileCache(storeOf(project, "pictures"))),
    search: new SearchIndex(new SearchJobs(new FileCache(storeOf(project, "search")), version)),
  };
}

export function openRecord(project: Project): OutputRecord {
  return new OutputRecord({
    ...project,
    file: storeOf(project, "output"),
    previewName: `.almanac-preview-${siteId(project)}`,
  });
}

/** All of Almanac's code, as that may change under one version number, and the versions of what it uses. */
function codeVersion(): string {
  const require = createRequire(import.meta.url);
  const { dependencies } = require(path.join(PACKAGE_FOLDER, "package.json")) as { dependencies: object };
  const manifests = Object.keys(dependencies).flatMap(
    (name) =>
      (require.resolve.paths(name) ?? [])
        .map((folder) => path.join(folder, name, "package.json"))
        .find(statOf) ?? [],
  );
  const own = globSync("**/*.{js,ts}", { cwd: CODE_FOLDER, ignore: "**/*.d.ts", absolute: true }).sort();
  return shortHash([...own, ...manifests].map((file) => fs.readFileSync(file, "utf8")).join(""), 16);
}
