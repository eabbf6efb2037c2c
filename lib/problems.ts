/** Something wrong with a site. What can still give a right page is a warning; what cannot is an error. */
export interface Problem {
  severity: "warning" | "error";
  file?: string;
  line?: number;
  /** What is wrong, and how to mend it. */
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

  get all(): readonly Problem[] {
    return this.#all;
  }

  get hasErrors(): boolean {
    return this.#all.some(({ severity }) => severity === "error");
  }

  add(problems: readonly Problem[]): void {
    for (const problem of problems) this.#all.push(problem);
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
