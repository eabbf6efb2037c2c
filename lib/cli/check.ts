import { formatNotices, formatReport, sortProblems } from "../checks/report.ts";
import { isNotice, ProblemError, type Problem } from "../problems.ts";
import type { Flags } from "./flags.ts";
import { askSite } from "./site.ts";

export async function check(flags: Flags): Promise<void> {
  const problems = await askSite("problems", flags).catch((thrown: unknown) => {
    if (thrown instanceof ProblemError) return thrown.problems;
    throw thrown;
  });

  const faults = problems.filter((problem) => !isNotice(problem));
  if (faults.length > 0) process.exitCode = 1;
  if (flags.json)
    return console.log(
      JSON.stringify(sortProblems(flags.notices ? problems : faults).map(recordOf), null, 2),
    );

  console.log(formatReport(faults, { grouped: false }) || "Almanac found no problems.");
  for (const line of formatNotices(problems.filter(isNotice), { grouped: false })) console.log(line);
}

/** Every record has every key, which spares a script from testing for them. */
function recordOf({ severity, kind, file, line, message }: Problem): object {
  return { severity, kind, file: file ?? null, line: line ?? null, message };
}
