import fs from "node:fs";
import path from "node:path";
import type { SiteFlags, SiteOutline } from "../eleventy/headless.ts";
import { relativePath, statOf } from "../output/files.ts";
import { ProblemError } from "../problems.ts";
import { BUILT_IN_THEME, readLayer } from "../render/layers.ts";
import { nearest } from "../text/nearest.ts";
import { alreadyExists, createFile } from "./create-file.ts";
import { refusal } from "./failure.ts";
import { askSite } from "./site.ts";

export async function eject(given: string, flags: SiteFlags): Promise<void> {
  if (!given) return list(flags);
  const site = await askSite("outline", flags);
  const files = themeFiles(site.themes);
  const name = path.posix.normalize(given.replaceAll("\\", "/"));
  // Only a listed name is ever joined to a folder, so no path can lead out of the theme.
  const original = files.get(name);
  if (!original) throw refusal(`The theme has no file "${given}". ${hintFor(name, [...files.keys()])}`);

  const copy = placeFor(name, site);
  createFile(copy, fs.readFileSync(original));
  console.log(relativePath(".", copy));
}

async function list(flags: SiteFlags): Promise<void> {
  const { themes } = await askSite("outline", flags).catch((thrown: unknown) => {
    const isOutsideSite = thrown instanceof ProblemError && thrown.problems[0]?.kind === "no-site";
    if (isOutsideSite) return { themes: [BUILT_IN_THEME] };
    throw thrown;
  });
  console.log([...themeFiles(themes).keys()].sort().join("\n"));
}

/** For each name, the file that the site uses now. */
function themeFiles(themes: string[]): Map<string, string> {
  if (themes.length === 0) throw refusal('This site sets the option "theme" to false, so it has no theme.');
  const layers = themes.toReversed().flatMap((folder) => readLayer(folder, ""));
  return new Map(
    layers.flatMap(({ folder, files }) => [...files].map((name) => [name, path.join(folder, name)])),
  );
}

function hintFor(name: string, names: string[]): string {
  if (name === "assets/custom.css") return "Make _theme/assets/custom.css yourself, and it will load last.";
  const stemOf = (file: string): string => path.posix.parse(file).name;
  const stem = nearest(stemOf(name), names.map(stemOf));
  const meant = nearest(name, names) ?? names.find((other) => stemOf(other) === stem);
  return meant ? `Did you mean "${meant}"?` : 'Run "npx almanac eject" to list the files.';
}

/** `_theme/` belongs in the input folder, unless the site already keeps its only one at the project's root. */
function placeFor(name: string, { root, input }: SiteOutline): string {
  const folders = [input, root].map((folder) => path.join(folder, "_theme")).filter(statOf);
  // A second copy would override the first, and hide the user's edits.
  const earlier = folders.map((folder) => path.join(folder, name)).find(statOf);
  if (earlier) throw alreadyExists(earlier);
  return path.join(folders[0] ?? path.join(input, "_theme"), name);
}
