import path from "node:path";
import { globSync } from "tinyglobby";
import { readIfPresent, relativePath } from "../output/files.ts";
import { isMadeByAlmanac } from "../output/marks.ts";
import type { Project } from "../pipeline/project.ts";
import { openRecord } from "../pipeline/stores.ts";
import { locate } from "../source/location.ts";
import { isMarkdownFile } from "../text/file-names.ts";
import type { EleventyConfig } from "./types.ts";

/**
 * Why a build sees only a part of the site; undefined if it sees all. `skippedFormats` are those that `--formats`
 * leaves out. A site may always be built with that flag, so only a post or a page that was built before counts.
 */
export function whyPartial(
  { directories: { inputFile, inputGlob } }: EleventyConfig,
  skippedFormats: string[],
  project: Project,
): string | undefined {
  if (inputFile ?? inputGlob) return `the input is ${inputFile ? "one file" : "a pattern"}, not a folder`;
  if (skippedFormats.length === 0) return undefined;

  const extensions = skippedFormats.includes("md") ? [...skippedFormats, "markdown"] : skippedFormats;
  const folders = project.privateFolders.map((folder) => relativePath(project.input, folder));
  const skipped = globSync(
    extensions.map((extension) => `**/*.${extension}`),
    {
      cwd: project.input,
      ignore: [
        "**/node_modules/**",
        "**/_theme/**",
        ...folders.filter(Boolean).map((folder) => `${folder}/**`),
      ],
    },
  );
  const built = new Set([...openRecord(project).claims.values()].map(({ source }) => source));
  const isPost = (source: string): boolean =>
    isMarkdownFile(source) && locate(source, project.options).postsDepth !== undefined;
  const missed = skipped
    .sort()
    .find((source) => built.has(source) || isPost(source) || hasOutput(source, project));
  return missed && `--formats leaves out ${missed}`;
}

/** For when the record of the output is lost: whether the file's page is where Eleventy puts it by default. */
function hasOutput(source: string, { output }: Project): boolean {
  const stem = source.replace(/(\.11ty)?\.[^./]+$/, "").replace(/(^|\/)index$/, "");
  const file = path.posix.join(stem, "index.html");
  const text = readIfPresent(path.join(output, file));
  return text !== undefined && (isMarkdownFile(source) || !isMadeByAlmanac(text, file));
}
