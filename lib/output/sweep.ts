import path from "node:path";
import { globSync } from "tinyglobby";
import { htmlToText } from "../html/text.ts";
import { groupBy } from "../text/group.ts";
import { lettersOf } from "../text/letters.ts";
import { decodeUrl, fileOf } from "../text/urls.ts";
import { isOwnSource } from "./copies.ts";
import { statOf } from "./files.ts";
import { hasPreviewMark } from "./marks.ts";
import type { Ownership } from "./ownership.ts";

export interface HeldBackPage {
  markdown: string;
}

export interface Sweep {
  output: string;
  ownership: Ownership;
  /** Whether the finished build holds a file. */
  isCurrent: (name: string) => boolean;
  /** By the file at which each would be. */
  heldBack: ReadonlyMap<string, HeldBackPage>;
  /** Full paths of the files that pages may have published. */
  inputFiles: () => string[];
  isCopyOf: (file: string, from: string) => boolean;
}

export interface Leftovers {
  /** Files that are proved to be Almanac's, or to be a copy of a page that is held back. */
  proved: string[];
  /** Files that stand where a held-back page would be, and may be anyone's. */
  unproved: string[];
}

/** Finds what is left of drafts by the evidence in the files themselves, for when the record is lost. */
export function findLeftovers(sweep: Sweep): Leftovers {
  const { output, ownership, isCurrent, heldBack } = sweep;
  const ignore = ["**/node_modules/**"];
  const strangers = globSync("**/*.{html,xml,json}", {
    cwd: output,
    followSymbolicLinks: false,
    ignore,
  }).filter((name) => !isCurrent(name));
  const proved = strangers.filter((name) => isLeftover(name, sweep));
  const isProved = new Set(proved);
  const used = proved.flatMap((name) => ownership.filesUsedBy(name)).filter((name) => !isCurrent(name));
  return {
    proved: [...proved, ...copiesAmong([...new Set(used)], sweep)],
    unproved: strangers.filter((name) => heldBack.has(name) && !isProved.has(name)),
  };
}

function isLeftover(name: string, { ownership, heldBack }: Sweep): boolean {
  const page = heldBack.get(name);
  if (page) return ownership.isOurs(name) || showsAllOf(ownership.read(name), page);
  if (!ownership.isOurs(name)) return false;
  if (hasPreviewMark(ownership.read(name), name)) return true;

  // A list, a feed or a redirect that names a held-back page. In a feed, the URL ends an absolute one.
  const paths = name.endsWith(".html")
    ? ownership.filesUsedBy(name)
    : [...ownership.read(name).matchAll(/https?:\/\/[^/\s"<]+\/([^\s"<#?]*)/g)].flatMap(([, at = ""]) =>
        endingsOf(at),
      );
  return paths.some((at) => heldBack.has(fileOf(`/${at}`)));
}

function endingsOf(urlPath: string): string[] {
  const segments = decodeUrl(urlPath).split("/");
  return segments.map((_, index) => segments.slice(index).join("/")).filter(Boolean);
}

/** A page in the site's own layout has no mark. It is the draft if it has every line of the draft's plain prose. */
function showsAllOf(html: string, { markdown }: HeldBackPage): boolean {
  const shown = lettersOf(htmlToText(html));
  const lines = markdown
    .split("\n")
    .filter((line) => !/[<{[`&|~^:]|^\W*\d/.test(line))
    .map(lettersOf)
    .filter(Boolean);
  return lines.join("").length >= 8 && lines.every((line) => shown.includes(line));
}

/** Only a copy is removed: the same bytes are still in the input folder. */
function copiesAmong(names: string[], { output, inputFiles, isCopyOf }: Sweep): string[] {
  const present = names.filter((name) => statOf(path.join(output, name))?.isFile());
  const originals = groupBy(present.length > 0 ? inputFiles() : [], (file) =>
    path.basename(file).normalize("NFC"),
  );
  return present.filter((name) => {
    const file = path.join(output, name);
    const candidates = (originals.get(path.basename(name)) ?? []).map((from) => ({ from }));
    return (
      !candidates.some((copy) => isOwnSource(file, copy)) &&
      candidates.some(({ from }) => isCopyOf(file, from))
    );
  });
}
