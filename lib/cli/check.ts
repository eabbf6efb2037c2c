import { countOf, formatNotices, formatReport, sortProblems } from "../checks/report.ts";
import { isNotice, ProblemError, type Problem } from "../problems.ts";
import { formatLosses, type Loss } from "./against/losses.ts";
import type { Flags } from "./flags.ts";
import { askSite } from "./site.ts";

export async function check(flags: Flags): Promise<void> {
  try {
    if (flags.against) await checkAgainst(flags);
    else printProblems(await askSite("problems", flags), flags);
  } catch (thrown) {
    if (!(thrown instanceof ProblemError)) throw thrown;
    printProblems(thrown.problems, flags);
  }
}

function printProblems(problems: readonly Problem[], flags: Flags): void {
  const faults = problems.filter((problem) => !isNotice(problem));
  if (faults.length > 0) process.exitCode = 1;
  if (flags.json) return printJson(sortProblems(flags.notices ? problems : faults).map(recordOf));

  console.log(formatReport(faults, { grouped: false }) || "Almanac found no problems.");
  for (const line of formatNotices(problems.filter(isNotice), { grouped: false })) console.log(line);
}

/** The site's warnings are only counted, so that the exit code says whether anything is lost. */
async function checkAgainst(flags: Flags): Promise<void> {
  const { losses, compared, problems } = await askSite("comparison", flags);
  if (losses.length > 0) process.exitCode = 1;
  if (flags.json) return printJson(losses.map(recordOfLoss));

  console.log(formatLosses(losses, compared));
  const warnings = sortProblems(problems).filter((problem) => !isNotice(problem)).length;
  if (warnings > 0) console.log(`The site has ${countOf(warnings, "warning")} too. Run "npx almanac check".`);
  for (const line of formatNotices(problems.filter(({ kind }) => kind === "other-generator")))
    console.log(line);
}

function printJson(records: object[]): void {
  console.log(JSON.stringify(records, null, 2));
}

/** Every record has every key, which spares a script from testing for them. */
function recordOf({ severity, kind, file, line, message }: Problem): object {
  return { severity, kind, file: file ?? null, line: line ?? null, message };
}

function recordOfLoss({ kind, url, nearest, message }: Loss): object {
  return { ...recordOf({ severity: "warning", kind, message }), url, nearest: nearest ?? null };
}
