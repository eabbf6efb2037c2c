import path from "node:path";
import { globSync } from "tinyglobby";
import { isInside, relativePath, statOf } from "../output/files.ts";
import { isMadeByAlmanac } from "../output/marks.ts";
import type { Claim } from "../output/record.ts";
import { removeOutput } from "../output/remove.ts";
import { findLeftovers } from "../output/sweep.ts";
import { notice } from "../problems.ts";
import { SEARCH_ENTRY } from "../search/install.ts";
import { fileOf } from "../text/urls.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";
import { copiesOf, outputFilesOf } from "./output-files.ts";
import { isCopyOf } from "./pictures/locations.ts";
import { MADE_PICTURES } from "./pictures/made-pictures.ts";

/** Removes what an earlier build wrote and this one does not. It comes before writing, as a name may have changed only in case. */
export function removeStaleFiles(build: Build, site: SiteModel, files: RenderedFiles): void {
  const { project } = build;
  const { output, heldBack } = site;
  const { ownership, record } = output;
  const { keyOf } = project;
  const current = new Set([...outputFilesOf(build, site), ...files.keys()].map(keyOf));
  const rewritten = new Set([...files.keys(), ...copiesOf(build, site).keys()]);
  const rewrittenKeys = new Set([...rewritten].map(keyOf));
  const heldBackSources = new Set<string | undefined>([...heldBack].map(({ source }) => source));

  const stale: string[] = [];
  for (const [name, claim] of record.claims) {
    if (rewritten.has(name) || name === SEARCH_ENTRY) continue;
    // The site itself copies a file there now.
    const isTakenOver = current.has(keyOf(name)) && !rewrittenKeys.has(keyOf(name));
    const mayGo = !claim.isSites || heldBackSources.has(claim.source) || rewrittenKeys.has(keyOf(name));
    const goes = !isTakenOver && mayGo && ownership.isOurs(name) && !mayBeInput(build, site, name, claim);
    if (goes) stale.push(name);
    // A claim on a file that stays is kept: the site's page may be held back later.
    if (goes || isTakenOver || !statOf(output.pathOf(name))) record.claims.delete(name);
  }
  if (output.isEmpty) return;

  const isStale = new Set(stale);
  const leftovers = findLeftovers({
    output: project.output,
    ownership,
    isCurrent: (name) => current.has(keyOf(name)) || isStale.has(name),
    heldBack: new Map([...heldBack].map((page) => [fileOf(page.url), page])),
    inputFiles: () => site.inputFiles.all().map((file) => path.join(project.input, file)),
    isCopyOf: (file, from) => isCopyOf(build, file, from),
  });
  const pictures = globSync(MADE_PICTURES, { cwd: project.output }).filter(
    (name) => !current.has(keyOf(name)) && ownership.mayBeUnrecorded(name),
  );
  for (const name of [...stale, ...leftovers.proved, ...pictures]) {
    removeOutput(project.output, name);
    record.claims.delete(name);
  }
  const message =
    "a page that is held back has this URL, and Almanac cannot confirm that it wrote this file. If the file is an old copy of that page, delete it.";
  build.problems.add(
    leftovers.unproved.map((name) =>
      notice("kept-file", { file: relativePath(".", output.pathOf(name)) }, message),
    ),
  );
}

/** The first release took a linked file for its own copy where the output folder is the input folder. */
function mayBeInput({ project }: Build, { output }: SiteModel, name: string, { checksum }: Claim): boolean {
  const isAmongSources =
    isInside(project.input, output.pathOf(name)) && !isInside(project.input, project.output);
  return isAmongSources && checksum === undefined && !isMadeByAlmanac(output.ownership.read(name), name);
}
