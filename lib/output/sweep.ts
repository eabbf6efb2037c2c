import fs from "node:fs";
import path from "node:path";
import { globSync } from "tinyglobby";
import { referencesIn } from "../html/references.ts";
import { htmlToText } from "../html/text.ts";
import { groupBy } from "../text/group.ts";
import { decodeUrl, isExternal, splitUrl } from "../text/urls.ts";
import { readIfPresent } from "./files.ts";
import { hasPreviewMark, isMadeByAlmanac } from "./marks.ts";
import { removeOutput } from "./remove.ts";

export interface Sweep {
  output: string;
  /** Every file that the finished build holds. */
  current: ReadonlySet<string>;
  /** Where each held-back page would be, with its title. */
  heldBack: ReadonlyMap<string, string>;
  /** Full paths of the files that pages may have published. */
  inputFiles: () => string[];
  pathPrefix: string;
}

/** Removes what is left of drafts by the evidence in the files themselves, for when the record is lost. */
export function sweepDrafts({ output, current, heldBack, inputFiles, pathPrefix }: Sweep): void {
  const strangers = globSync("**/*.{html,xml}", { cwd: output, followSymbolicLinks: false });
  const used = new Set<string>();
  for (const name of strangers.filter((name) => !current.has(name))) {
    const text = readIfPresent(path.join(output, name)) ?? "";
    const shows = (words: string): boolean => words !== "" && htmlToText(text).includes(words);
    const isDraft = heldBack.has(name) && (isMadeByAlmanac(text, name) || shows(heldBack.get(name)!));
    if (!isDraft && !hasPreviewMark(text, name)) continue;
    removeOutput(output, name);
    for (const { url } of referencesIn(text).filter(({ url }) => url.startsWith("/") && !isExternal(url))) {
      const file = decodeUrl(splitUrl(url).path);
      used.add(file.slice(file.startsWith(pathPrefix) ? pathPrefix.length : 1));
    }
  }

  // Only a copy goes: the same bytes are still in the input.
  const leftovers = [...used].filter((name) => !current.has(name) && readIfPresent(path.join(output, name)));
  const originals = groupBy(leftovers.length > 0 ? inputFiles() : [], (file) =>
    path.basename(file).normalize("NFC"),
  );
  for (const name of leftovers) {
    const bytes = fs.readFileSync(path.join(output, name));
    const isCopy = originals.get(path.basename(name))?.some((file) => fs.readFileSync(file).equals(bytes));
    if (isCopy) removeOutput(output, name);
  }
}
