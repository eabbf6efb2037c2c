import path from "node:path";
import { filesIn } from "../../importers/files.ts";
import type { Copy } from "../../output/copies.ts";
import { readIfPresent } from "../../output/files.ts";
import { ProblemError } from "../../problems.ts";
import { groupBy } from "../../text/group.ts";
import { filesFor } from "../../text/urls.ts";
import { refusal } from "../failure.ts";
import { endsOf, normalPath, pathOf } from "./addresses.ts";
import { readFeed } from "./feed.ts";
import { readPage } from "./page.ts";
import { readSitemap } from "./sitemap.ts";

/** How many files are read to detect the base path. */
const SAMPLE = 50;

export interface OldFolder {
  /** The path at which it was published, if its files tell. */
  base: string | undefined;
  files: Map<string, Copy>;
}

export function readOldFolder(folder: string): OldFolder {
  const names = filesIn(folder);
  if (!names.some((name) => /\.html?$/.test(name)))
    throw refusal(`"${folder}" contains no HTML page. Build the old site, and name its output folder.`);

  const votes = [...basesInSitemap(folder, names), ...basesInFiles(folder, names)];
  const [commonest] = [...groupBy(votes, (base) => base).values()].sort((a, b) => b.length - a.length);
  return {
    base: commonest?.[0],
    files: new Map(names.map((name) => [name, { from: path.join(folder, name) }])),
  };
}

/** The prefix before a file's own path in each URL of the sitemap. */
function basesInSitemap(folder: string, names: string[]): string[] {
  const known = new Set(names.map((name) => name.normalize("NFC")));
  if (!known.has("sitemap.xml")) return [];
  try {
    return readSitemap(path.join(folder, "sitemap.xml")).flatMap((url) => {
      const end = endsOf(url).find((end) => filesFor(`/${end}`).some((name) => known.has(name)));
      return end ? url.slice(0, -end.length) : [];
    });
  } catch (thrown) {
    // The folder can be compared without it.
    if (thrown instanceof ProblemError) return [];
    throw thrown;
  }
}

/** The same prefix, in the URL that a page or a feed declares for itself. */
function basesInFiles(folder: string, names: string[]): string[] {
  const sample = (pattern: RegExp): string[] => names.filter((name) => pattern.test(name)).slice(0, SAMPLE);
  return [...sample(/\.html$/), ...sample(/\.xml$/)].flatMap((name) => {
    const text = readIfPresent(path.join(folder, name)) ?? "";
    const own = normalPath(`/${name}`);
    const { address, redirect } = name.endsWith(".html")
      ? readPage(text, own)
      : { ...readFeed(text), redirect: undefined };
    const url = address && redirect === undefined ? pathOf(address, own) : undefined;
    return url?.endsWith(own) ? url.slice(0, url.length - own.length + 1) : [];
  });
}
