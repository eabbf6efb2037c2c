import fs from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { DomUtils, parseDocument } from "htmlparser2";
import { statOf } from "../../output/files.ts";
import { refusal } from "../failure.ts";
import { endsOf, pathOf } from "./addresses.ts";

/** The paths that a sitemap lists: XML or text, gzipped or not. The parts of an index must be beside it. */
export function readSitemap(file: string): string[] {
  const files = new Set([path.normalize(file)]);
  const paths = new Set<string>();
  for (const current of files) {
    const { pages, parts } = entriesOf(current);
    for (const page of pages) paths.add(page);
    for (const part of parts) files.add(findPart(part, current));
  }
  if (paths.size > 0) return [...paths];
  throw refusal("this file lists no URLs. Name a sitemap, or the old site's output folder.", file);
}

function entriesOf(file: string): { pages: string[]; parts: string[] } {
  const text = textOf(file);
  const pathsOf = (addresses: string[]): string[] => addresses.flatMap((address) => pathOf(address) ?? []);
  if (!text.startsWith("<"))
    return { pages: pathsOf(text.split("\n").filter((line) => /^https?:\/\//.test(line))), parts: [] };

  const places = DomUtils.getElementsByTagName("loc", parseDocument(text, { xmlMode: true }));
  const under = (name: string): string[] =>
    pathsOf(
      places
        .filter(({ parent }) => parent && "name" in parent && parent.name === name)
        .map((place) => DomUtils.textContent(place).trim()),
    );
  return { pages: under("url"), parts: under("sitemap") };
}

function textOf(file: string): string {
  const bytes = fs.readFileSync(file);
  try {
    return (bytes[0] === 0x1f && bytes[1] === 0x8b ? gunzipSync(bytes) : bytes).toString().trim();
  } catch {
    throw refusal("this file cannot be unpacked. Save it again.", file);
  }
}

/** The part's path may start with the site's base path, which the folder lacks. */
function findPart(part: string, index: string): string {
  const file = endsOf(path.posix.normalize(part))
    .map((end) => path.join(path.dirname(index), end))
    .find((file) => file !== index && statOf(file)?.isFile());
  if (file) return file;
  throw refusal(
    `this index lists the sitemap ${part}, which is not in the same folder. Save that file there too.`,
    index,
  );
}
