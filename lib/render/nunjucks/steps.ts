/** A render that can pause: it yields each promise that it waits for, and is resumed with the result. */
export type Steps<Result> = Generator<Promise<unknown>, Result, unknown>;

/** What compiled code returns: plain code gives the result, and pausing code the steps that lead to it. */
export type Pausable<Result> = Result | Steps<Result>;

/** Calls `run` with one page's state in place. */
export type WithPage = <Result>(run: () => Result) => Result;

/** Passes the HTML to `next` once it is complete. */
export function after<Result>(html: Pausable<string>, next: (html: string) => Result): Pausable<Result> {
  return typeof html === "string" ? next(html) : afterSteps(html, next);
}

function* afterSteps<Result>(steps: Steps<string>, next: (html: string) => Result): Steps<Result> {
  return next(yield* steps);
}

/** Runs a render to its end, and stays synchronous until it pauses. */
export function complete(render: () => Pausable<string>, withPage: WithPage): string | Promise<string> {
  const steps = withPage(render);
  if (typeof steps === "string") return steps;

  const advance = (resume: () => IteratorResult<Promise<unknown>, string>): string | Promise<string> => {
    const step = withPage(resume);
    if (step.done) return step.value;
    return step.value.then(
      (result) => advance(() => steps.next(result)),
      // Thrown inside the render, where its file and line are known.
      (fault) => advance(() => steps.throw(fault)),
    );
  };
  return advance(() => steps.next());
}
