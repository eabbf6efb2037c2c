import { foldCase } from "../output/letter-case.ts";
import { error, notice, warning, type Problem } from "../problems.ts";
import { compareCodePoints } from "../text/compare.ts";
import { groupBy } from "../text/group.ts";

export interface PlannedFile {
  /** From the output folder. */
  name: string;
  /** The file that it comes from, or what it is. */
  origin: string;
  /** The site would write it without Almanac too. */
  isSites: boolean;
}

/** Output files whose names differ only in letter case. Where the disk ignores case, one would replace the other. */
export function checkLetterCase(files: PlannedFile[], isCaseIgnored: boolean): Problem[] {
  return [...groupBy(files, ({ name }) => foldCase(name)).values()].flatMap((group) => {
    const [first, ...rest] = group.length > 1 ? group.sort((a, b) => compareCodePoints(a.name, b.name)) : [];
    const second = rest.find(({ name }) => name !== first?.name);
    if (!first || !second) return [];

    const pair = `${first.name} (from ${first.origin}) and ${second.name} (from ${second.origin})`;
    if (!isCaseIgnored)
      return [
        notice("letter-case", {}, `${pair} are the same file on Windows and macOS. Rename one of them.`),
      ];
    const report = first.isSites && second.isSites ? warning : error;
    return [
      report(
        "letter-case",
        {},
        `${pair} are the same file on this disk, which ignores letter case. Rename one of them.`,
      ),
    ];
  });
}
