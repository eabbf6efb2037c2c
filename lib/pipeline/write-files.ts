import path from "node:path";
import { crc32 } from "node:zlib";
import { isOwnSource, isSameAs, writeCopy, type Copy } from "../output/copies.ts";
import { isMadeByAlmanac } from "../output/marks.ts";
import { claimOn } from "../output/record.ts";
import { error, ProblemError } from "../problems.ts";
import type { SiteModel } from "./build-site.ts";
import type { Build } from "./build.ts";
import type { RenderedFiles } from "./host.ts";
import { copiesOf } from "./output-files.ts";
import { withoutLocation } from "./pictures/locations.ts";

/** Writes the rendered pages and the files that they use, and records each. */
export function writeFiles(build: Build, site: SiteModel, files: RenderedFiles): void {
  const { output, sources } = site;
  const { claims } = output.record;
  // What a preview writes of the site's own pages may show a draft, so a later build may remove it.
  const ownsAll = site.previewUrls.size > 0 || build.project.isWatching;
  const themed = new Set(site.pages.filter((page) => page.themed).map(({ source }) => source));
  // Before any page is replaced, as the old ones are evidence.
  const copies = copiesToWrite(build, site, files);

  function write(name: string, copy: Copy, source?: string, isSites = false): void {
    const written = writeOrStop(output.pathOf(name), (file) => writeCopy(file, copy, claims.get(name)));
    if (!name.startsWith("../")) claims.set(name, { source, ...(isSites && { isSites }), ...written });
  }
  if (site.previewUrls.size > 0) claimAhead(site, files, copies);
  try {
    for (const [name, { source, content }] of files) {
      if (sources.has(source)) write(name, { text: content }, source, !ownsAll && !themed.has(source));
      // While serving, the routes may be older than a file that has been put in the way.
      else if (!build.project.isWatching || !output.isForeign(name)) write(name, { text: content });
    }
    for (const [name, copy] of copies) write(name, copy, site.linker.files.get(name));
  } finally {
    output.save();
  }
}

/** A preview that is killed while it writes must leave no draft that the record lacks. */
function claimAhead({ output }: SiteModel, files: RenderedFiles, copies: Map<string, Copy>): void {
  const { claims } = output.record;
  for (const [name, { content }] of files)
    if (!claims.has(name)) claims.set(name, { size: Buffer.byteLength(content), checksum: crc32(content) });
  for (const [name, copy] of copies)
    if (!claims.has(name) && "from" in copy)
      claims.set(
        name,
        copy.edit ? { size: copy.edit.size, checksum: copy.edit.checksum } : claimOn(copy.from),
      );
  output.save();
}

/** All copies, less those that would replace someone else's file. */
function copiesToWrite(build: Build, site: SiteModel, files: RenderedFiles): Map<string, Copy> {
  const { output, linker, copied } = site;
  const copies = new Map(
    [...copiesOf(build, site)].map(([name, copy]) => [name, withoutLocation(build, copy)]),
  );
  const wasUsed = usedByOldPages(site, files);

  for (const [name, copy] of copies) {
    const file = output.pathOf(name);
    if (files.has(name) || copied.has(name)) copies.delete(name);
    else if (isOwnSource(file, copy)) {
      copies.delete(name);
      output.record.claims.delete(name);
    } else if (output.isForeign(name) && !isSameAs(file, copy) && !wasUsed(name)) {
      copies.delete(name);
      output.noteKept(
        name,
        "from" in copy && linker.files.has(name) ? `a copy of ${linker.files.get(name)}` : "the theme's file",
      );
    }
  }
  return copies;
}

/** A picture holds no mark. When the record is lost, the proof is a page of Almanac's in the output that uses it. */
function usedByOldPages({ output }: SiteModel, files: RenderedFiles): (name: string) => boolean {
  const { ownership, record } = output;
  let used: Set<string> | undefined;
  return (name) => {
    if (record.claims.size > 0 || !ownership.mayBeUnrecorded(name)) return false;
    used ??= new Set(
      [...files.keys()]
        .filter((page) => page.endsWith(".html") && isMadeByAlmanac(ownership.read(page), page))
        .flatMap((page) => ownership.filesUsedBy(page)),
    );
    // A stylesheet may use the fonts and pictures in its own folder.
    const folder = /^almanac\/(?:site|here|project|theme)\//.exec(name)?.[0];
    return used.has(name) || (folder !== undefined && [...used].some((file) => file.startsWith(folder)));
  };
}

function writeOrStop<Result>(file: string, write: (file: string) => Result): Result {
  try {
    return write(file);
  } catch (cause) {
    const message = `Almanac could not write ${path.relative(".", file)}: ${(cause as Error).message}`;
    throw new ProblemError([error("output", {}, message)]);
  }
}
