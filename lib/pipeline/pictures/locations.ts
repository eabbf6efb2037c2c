import fs from "node:fs";
import path from "node:path";
import { crc32 } from "node:zlib";
import type { ContentCache } from "../../output/cache.ts";
import { isOwnSource, isSameAs, type Copy } from "../../output/copies.ts";
import { statOf } from "../../output/files.ts";
import { mayHoldLocation, removeLocation } from "../../pictures/location/index.ts";
import { notice, type Problem } from "../../problems.ts";
import type { SiteModel } from "../build-site.ts";
import type { Build } from "../build.ts";
import { keyOfFile, placeOf } from "./files.ts";

/** A file is searched in memory. */
const MOST_MEGABYTES = 500;
const FIX = "Remove the location from the file, with a tool such as ExifTool.";

interface Finding {
  /** Of the file without its location, if it has one. */
  cleaned?: { size: number; checksum: number };
  remains?: string;
}

type Parts = Pick<Build, "project" | "stores">;

/** The copy, changed to leave out where the picture or video was taken. */
export function withoutLocation({ project, stores }: Parts, copy: Copy): Copy {
  const cleaned = "from" in copy && project.options.images && find(stores.cache, copy.from).cleaned;
  if (!cleaned) return copy;
  return { ...copy, edit: { ...cleaned, apply: (bytes) => removeLocation(bytes).cleaned ?? bytes } };
}

/** Whether a file in the output is a copy of `from`, with or without its location. */
export function isCopyOf(build: Parts, file: string, from: string): boolean {
  return isSameAs(file, withoutLocation(build, { from }));
}

/** Notices of the files that are published with a location all the same. */
export function checkLocations({ project, stores }: Parts, { linker, copied, output }: SiteModel): Problem[] {
  if (!project.options.images || project.options.theme === false) return [];
  return [...new Map([...linker.files, ...copied])].flatMap(([name, source]) => {
    const from = path.join(project.input, source);
    const { cleaned, remains } = find(stores.cache, from);
    const message =
      cleaned && (copied.has(name) || isOwnSource(output.pathOf(name), { from }))
        ? "this file contains the location where it was taken, and the site publishes it unchanged."
        : remains && `this file is published, and its location may be in ${remains}.`;
    return message ? notice("picture-location", placeOf(from), `${message} ${FIX}`) : [];
  });
}

function find(cache: ContentCache, file: string): Finding {
  const size = mayHoldLocation(file) ? statOf(file)?.size : undefined;
  if (size === undefined) return {};
  if (size > MOST_MEGABYTES * 2 ** 20)
    return { remains: "its metadata, which is not checked because the file is too large" };
  const key = keyOfFile(cache, "location", file);
  const known = cache.get(key);
  if (known !== undefined) return JSON.parse(known) as Finding;

  const { cleaned, remains } = removeLocation(fs.readFileSync(file));
  const finding = { cleaned: cleaned && { size: cleaned.length, checksum: crc32(cleaned) }, remains };
  cache.set(key, JSON.stringify(finding));
  return finding;
}
