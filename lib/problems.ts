import type { NoticeKind } from "./notices.ts";

/** An error stops the build. A warning means that the output is wrong or leaks. A notice is advice, and fails nothing. */
export interface Problem {
  severity: "error" | "warning" | "notice";
  file?: string;
  line?: number;
  /** What is wrong, and how to fix it. */
  message: string;
  /** Problems of one kind are grouped in a report when there are many. */
  kind: string;
}

export interface Place {
  file?: string;
  line?: number;
}

export function warning(kind: string, { file, line }: Place, message: string): Problem {
  return { severity: "warning", file, line, message, kind };
}

export function error(kind: string, { file, line }: Place, message: string): Problem {
  return { severity: "error", file, line, message, kind };
}

export function notice(kind: NoticeKind, { file, line }: Place, message: string): Problem {
  return { severity: "notice", file, line, message, kind };
}

export function isNotice({ severity }: Problem): boolean {
  return severity === "notice";
}

export function formatPlace({ file, line }: Place): string {
  return [file, line].filter((part) => part !== undefined).join(":");
}

export function formatProblem(problem: Problem): string {
  return problem.file === undefined ? problem.message : `${formatPlace(problem)}: ${problem.message}`;
}

/** A user's mistake. Its message says everything, so it carries no stack trace. */
export class ProblemError extends Error {
  readonly problems: readonly Problem[];
  /** Eleventy prints no stack for an error with this flag. */
  readonly skipOriginalStack = true;

  constructor(problems: readonly Problem[], message: string = problems.map(formatProblem).join("\n")) {
    super(message);
    this.problems = problems;
    this.stack = message;
  }
}

/** The problems of one build. Every stage adds to it, and it is reported once. */
export class ProblemLog {
  #all: Problem[] = [];
  readonly #places = new Set<string>();
  readonly #silenced: readonly string[];

  /** `silenced` are the kinds of notice to leave out. */
  constructor(silenced: readonly string[]) {
    this.#silenced = silenced;
  }

  get all(): readonly Problem[] {
    return this.#all;
  }

  get hasErrors(): boolean {
    return this.#all.some(({ severity }) => severity === "error");
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems)
      if (!isNotice(problem) || !this.#silenced.includes(problem.kind)) this.#all.push(problem);
  }

  /** For a fault in a template, which shows on many pages. Only the first at each place is kept. */
  addOnce(problems: readonly Problem[]): void {
    for (const problem of problems) {
      if (!this.#places.has(formatPlace(problem))) this.#all.push(problem);
      this.#places.add(formatPlace(problem));
    }
  }

  clear(): void {
    this.#all = [];
    this.#places.clear();
  }
}
