import { error, ProblemError } from "../problems.ts";

/** The command line itself is wrong. */
export class UsageError extends Error {}

/** The command line is right, but what it asks cannot be done. */
export function refusal(message: string, file?: string, line?: number): ProblemError {
  return new ProblemError([error("command", { file, line }, message)]);
}

/** Rethrows anything that is a fault in Almanac, whose stack trace is worth having. */
export function explainFailure(thrown: unknown): string {
  if (thrown instanceof UsageError || thrown instanceof ProblemError) return thrown.message;
  if (thrown instanceof Error && "syscall" in thrown)
    return `The operating system reported an error: ${thrown.message}`;
  throw thrown;
}
