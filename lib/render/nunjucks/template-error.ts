import fs from "node:fs";
import { relativePath } from "../../output/files.ts";
import { error, ProblemError } from "../../problems.ts";
import type { Position } from "./plain-compiler.ts";
import { UNDEFINED_OUTPUT } from "./runtime.ts";

/** Turns what a render threw into a problem that names the file and its line. */
export function templateError(cause: unknown, at: Position | undefined, page: string): ProblemError {
  if (cause instanceof ProblemError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message =
    at && reason === UNDEFINED_OUTPUT
      ? `${printedAt(at)} is undefined on ${page}. Test it with {% if %}, or add "| default('')".`
      : `${reason.replace(/(?<![.?])$/, ".")} (while rendering ${page})`;
  const problem = error("theme", { file: at && relativePath(".", at.file), line: at?.line }, message);
  return Object.assign(new ProblemError([problem]), { reason: cause });
}

function printedAt({ file, line = 1, column = 0 }: Position): string {
  const text = fs.readFileSync(file, "utf8").split("\n")[line - 1] ?? "";
  return /\{\{.*?\}\}/.exec(text.slice(column))?.[0] ?? "a value";
}
