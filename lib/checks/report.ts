import { formatProblem, type Problem } from "../problems.ts";
import { compareCodePoints } from "../text/compare.ts";
import { groupBy } from "../text/group.ts";

const SHOWN_OF_A_KIND = 5;
const GROUPED_ABOVE = 10;
/** Each of these stands for many places already, and names a file to write. */
const NEVER_GROUPED = "undefined-shortcode";
const NOTICES_OF_A_KIND = 3;
const SEVERITIES = ["error", "warning", "notice"];

/** Errors first, then by place, and each problem once. */
export function sortProblems(problems: readonly Problem[]): Problem[] {
  return [...new Map(problems.map((problem) => [formatProblem(problem), problem])).values()].sort(
    (a, b) =>
      SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity) ||
      compareCodePoints(a.file ?? "", b.file ?? "") ||
      (a.line ?? 0) - (b.line ?? 0) ||
      compareCodePoints(a.message, b.message),
  );
}

export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** All of a build's problems under a heading for each severity. Many of one kind give a count and the first few. */
export function formatReport(problems: readonly Problem[], { grouped } = { grouped: true }): string {
  const lines: string[] = [];
  for (const [severity, ofSeverity] of groupBy(sortProblems(problems), (problem) => problem.severity)) {
    lines.push(`Almanac found ${countOf(ofSeverity.length, severity)}:`);
    for (const [kind, like] of groupBy(ofSeverity, ({ kind }) => kind)) {
      const isGrouped = grouped && kind !== NEVER_GROUPED && like.length > GROUPED_ABOVE;
      const shown = isGrouped ? like.slice(0, SHOWN_OF_A_KIND) : like;
      for (const problem of shown) lines.push(formatProblem(problem));
      if (shown === like) continue;
      const hidden = (like.length - shown.length).toLocaleString("en");
      lines.push(
        `… and ${hidden} more like these, ${like.length} in all. Run "npx almanac check" to see every one.`,
      );
    }
  }
  return lines.join("\n");
}

/** One line for each notice, with the kind by which a site can silence it. Many of one kind give the first few. */
export function formatNotices(notices: readonly Problem[], { grouped } = { grouped: true }): string[] {
  return [...groupBy(sortProblems(notices), ({ kind }) => kind)].flatMap(([kind, like]) => {
    const shown = grouped && like.length > NOTICES_OF_A_KIND + 1 ? like.slice(0, NOTICES_OF_A_KIND) : like;
    const rest = like.length - shown.length;
    const lines = [
      ...shown.map(formatProblem),
      ...(rest > 0 ? [`… and ${rest.toLocaleString("en")} more.`] : []),
    ];
    return lines.map((line) => `Notice (${kind}): ${line}`);
  });
}
