import path from "node:path";
import { globSync, isDynamicPattern } from "tinyglobby";
import { isInside, relativePath, statOf } from "../output/files.ts";
import type { Project } from "../pipeline/project.ts";
import { customExtensions, passthroughCopies, type Passthrough } from "./internals/site-config.ts";
import type { EleventyConfig } from "./types.ts";

export const ENGINE_FORMATS = ["md", "njk", "liquid", "html", "11ty.js", "11ty.cjs", "11ty.mjs"];

/** The files that Eleventy copies for the site: output path -> path from the input folder. */
export function copiedFiles(
  config: EleventyConfig,
  formats: readonly string[],
  project: Project,
): Map<string, string> {
  const rendered = [...ENGINE_FORMATS, ...customExtensions(config)];
  // A format that no engine renders is copied as it is.
  const byFormat = formats
    .filter((format) => !rendered.includes(format))
    .map((format): [string, Passthrough] => [
      `${config.directories.input}**/*.${format}`,
      { outputPath: true },
    ]);

  const copies = [...Object.entries(passthroughCopies(config)), ...byFormat].flatMap(
    ([pattern, passthrough]) => copiesOf(pattern, passthrough, project),
  );
  return new Map(
    copies.map(([to, from]) => [
      path.posix.join(".", to.replaceAll("\\", "/")),
      relativePath(project.input, from),
    ]),
  );
}

function copiesOf(
  pattern: string,
  { outputPath, copyOptions }: Passthrough,
  project: Project,
): [string, string][] {
  const { root, input, output } = project;
  const inPlace = (file: string): string => relativePath(isInside(input, file) ? input : root, file);
  const stat = statOf(pattern);
  const source = path.resolve(pattern);

  if (stat?.isDirectory()) {
    const filters = [copyOptions?.filter].flat().filter((filter) => typeof filter === "string");
    return globSync(filters.length > 0 ? filters : "**", { cwd: source, dot: true }).map((name) => {
      const file = path.join(source, name);
      return [outputPath === true ? inPlace(file) : `${outputPath}/${name}`, file];
    });
  }
  if (stat) {
    if (outputPath === true) return [[inPlace(source), source]];
    return [
      [/(^\.?|[/\\])$/.test(outputPath) ? `${outputPath}/${path.basename(source)}` : outputPath, source],
    ];
  }
  if (!isDynamicPattern(pattern)) return [];

  const ignore = [
    `${relativePath(root, output)}/**`,
    ...(pattern.includes("node_modules") ? [] : ["**/node_modules/**"]),
  ];
  return globSync(pattern, { ignore, dot: true, absolute: true }).map((file) => [
    outputPath === true ? inPlace(file) : `${outputPath}/${path.basename(file)}`,
    file,
  ]);
}
