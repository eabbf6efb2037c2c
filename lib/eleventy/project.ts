import path from "node:path";
import type { Options } from "../options.ts";
import { statOf } from "../output/files.ts";
import { fileKeyFor, ignoresCase } from "../output/letter-case.ts";
import type { Project } from "../pipeline/project.ts";
import { error, ProblemError } from "../problems.ts";
import { imageTransformOptions } from "./internals/image-options.ts";
import { markdownAmendments, siteFunctions } from "./internals/site-config.ts";
import { canServePictures } from "./picture-server.ts";
import type { BuildEvent, EleventyConfig } from "./types.ts";

/** Reads the site's Eleventy config into plain data. */
export function describeProject(
  config: EleventyConfig,
  options: Options,
  event: BuildEvent,
  isFirstBuild: boolean,
): Project {
  const { input, output, data, includes, layouts = includes } = config.directories;
  if (typeof options.theme === "string" && !statOf(options.theme)?.isDirectory()) {
    const message = `Almanac option "theme" is "${options.theme}", but there is no such folder. Give its path from the project's root.`;
    throw new ProblemError([error("option", {}, message)]);
  }
  const isCaseIgnored = ignoresCase(path.resolve(output));
  return {
    options,
    isCaseIgnored,
    keyOf: fileKeyFor(isCaseIgnored),
    mayWrite: event.outputMode === "fs",
    isWatching: event.runMode !== "build",
    isIncremental: Boolean(event.incremental),
    isFirstBuild,
    root: process.cwd(),
    input: path.resolve(input),
    output: path.resolve(output),
    privateFolders: [output, data, includes, layouts].map((folder) => path.resolve(folder)),
    pathPrefix: path.posix.join("/", config.pathPrefix.replaceAll("\\", "/"), "/"),
    prefixedLater: config.getFilter("htmlBaseUrl") !== undefined,
    transformsImages: imageTransformOptions(config) !== undefined,
    makesPicturesOnDemand: canServePictures(config),
    amendments: markdownAmendments(config),
    siteFunctions: siteFunctions(config),
  };
}
