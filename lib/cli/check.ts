import { formatReport, sortProblems } from "../checks/report.ts";
import { ProblemError, type Problem } from "../problems.ts";
import type { Flags } from "./flags.ts";
import { askSite } from "./site.ts";

export async function check(flags: Flags): Promise<void> {
  const problems = await askSite("problems", flags).catch((thrown: unknown) => {
    if (thrown instanceof ProblemError) return thrown.problems;
    throw thrown;
  });

  if (flags.json) console.log(JSON.stringify(sortProblems(problems).map(recordOf), null, 2));
  else console.log(formatReport(problems, { grouped: false }) || "Almanac found no problems.");
  if (problems.length > 0) process.exitCode = 1;
}

/** Every record has every key, which spares a script from testing for them. */
function recordOf({ severity, kind, file, line, message }: Problem): object {
  return { severity, kind, file: file ?? null, line: line ?? null, message };
}
