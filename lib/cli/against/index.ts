import path from "node:path";
import { planOutput } from "../../eleventy/headless.ts";
import { isInside, statOf } from "../../output/files.ts";
import type { Problem } from "../../problems.ts";
import { refusal } from "../failure.ts";
import type { Flags } from "../flags.ts";
import { compareFolders, compareUrls, type Outcome } from "./compare.ts";
import { readOldFolder } from "./old-folder.ts";
import { readSitemap } from "./sitemap.ts";
import { Snapshot } from "./snapshot.ts";
import { themeFileTester } from "./theme-files.ts";

export interface Comparison extends Outcome {
  /** Those of the new site's build. */
  problems: Problem[];
}

/** Builds the site in memory, and compares it with the output folder or the sitemap that `against` names. */
export async function compareWithOldSite({ against = "", ...flags }: Flags): Promise<Comparison> {
  const full = path.resolve(against);
  const stat = statOf(full);
  if (!stat) {
    const fix = /^https?:/i.test(against)
      ? "Almanac downloads nothing, so save the sitemap and name the file."
      : "Name the old site's output folder, or its sitemap file.";
    throw refusal(`There is no file or folder "${against}". ${fix}`);
  }
  if (full === process.cwd() || isInside(full, "."))
    throw refusal(`"${against}" contains this project. Name the folder that the old generator wrote.`);

  // The old site comes first, as a mistake in its name should not wait for a build.
  const old = stat.isDirectory() ? readOldFolder(against) : readSitemap(against);
  const { output, problems } = await planOutput(flags, full);
  const next = new Snapshot(output.base, output.files);
  if (Array.isArray(old)) return { ...compareUrls(old, next), problems };

  const previous = new Snapshot(old.base ?? next.base, old.files);
  return { ...compareFolders(previous, next, themeFileTester(previous, process.cwd())), problems };
}
