import fs from "node:fs";
import { relativePath, statOf } from "../output/files.ts";
import { error, ProblemError } from "../problems.ts";

// Nunjucks puts "(file) [Line 1, Column 2]" in front of a message for each file that it passes through.
const LOCATION = /\((.+?\.\w+)\)(?: \[Line (\d+)(?:, Column (\d+))?\])?\n/g;
const UNDEFINED = "attempted to output null or undefined value";

/** Turns what Nunjucks threw into a problem that names the innermost file and its line. */
export function templateError(cause: unknown, page: string): ProblemError {
  if (cause instanceof ProblemError) return cause;
  const text = cause instanceof Error ? cause.message : String(cause);
  const locations = [...text.matchAll(LOCATION)].filter(([, file]) => statOf(file ?? "")?.isFile());
  const innermost = locations.at(-1);
  if (!innermost?.[1]) return new ProblemError([error("theme", {}, `${text} (while rendering ${page})`)]);

  const reason = text
    .slice(innermost.index + innermost[0].length)
    .replace(/^\s*(Error: )*/, "")
    .trim();
  const lines = fs.readFileSync(innermost[1], "utf8").split("\n");
  const line = lineOf(reason, innermost[2], lines);
  const message = reason.includes(UNDEFINED)
    ? `${printedAt(lines[(line ?? 0) - 1], innermost[3])} is undefined on ${page}. Test it with {% if %}, or add "| default('')".`
    : `${reason.replace(/\.?$/, ".")} (while rendering ${page})`;
  return new ProblemError([error("theme", { file: relativePath(".", innermost[1]), line }, message)]);
}

/** Nunjucks gives no line, or a stale one, for a name that it cannot find, so the name is looked for. */
function lineOf(reason: string, reported: string | undefined, lines: string[]): number | undefined {
  const name = /(?:filter not found: |Unable to call `|the theme has no \w+ "|^)([\w./-]+)(?:["`:]|$)/.exec(
    reason,
  )?.[1];
  const named = name ? lines.findIndex((line) => /\{[{%]/.test(line) && line.includes(name)) : -1;
  if (named >= 0) return named + 1;
  if (reported) return Number(reported);
  return /end of file|expected/.test(reason)
    ? lines.findLastIndex((line) => line.trim() !== "") + 1
    : undefined;
}

function printedAt(line: string = "", column: string = "1"): string {
  return /\{\{.*?\}\}/.exec(line.slice(Math.max(0, Number(column) - 3)))?.[0] ?? "a value";
}
