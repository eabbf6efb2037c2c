import { runtime } from "./runtime.ts";
import type { Steps } from "./steps.ts";

type Macro = (...args: unknown[]) => Steps<unknown>;

const STEPS = Symbol("steps");

const stock = runtime as unknown as {
  callWrap(callee: unknown, name: string, context: unknown, args: unknown[]): unknown;
  makeMacro(names: string[], keywords: string[], body: Macro): Macro;
};

/** What the pausing compiler's code calls. */
export const pausingRuntime = { ...runtime, callWrap, makeMacro, member, settle, stepsOf };

function* settle(result: unknown): Steps<unknown> {
  return result instanceof Promise ? yield result : result;
}

/** A kept card and a missing file have no steps to run. */
function* stepsOf(result: string | Steps<unknown>): Steps<unknown> {
  return typeof result === "string" ? result : yield* result;
}

function* callWrap(callee: unknown, name: string, context: unknown, args: unknown[]): Steps<unknown> {
  return isMacro(callee) ? yield* callee[STEPS](...args) : stock.callWrap(callee, name, context, args);
}

/** A template may hand a macro to JavaScript, as in `list.map(macro)`, so it is also a plain function. */
function makeMacro(names: string[], keywords: string[], body: Macro): unknown {
  const steps = stock.makeMacro(names, keywords, body);
  const macro = (...args: unknown[]): unknown => withoutPausing(steps(...args));
  macro[STEPS] = steps;
  return macro;
}

function withoutPausing(steps: Steps<unknown>): unknown {
  const step = steps.next();
  if (step.done) return step.value;
  // An unhandled rejection would end the process before this error is shown.
  step.value.catch(() => {});
  throw new Error(
    "this async call is in a macro that JavaScript calls, which cannot wait. Call the macro from the template.",
  );
}

/** Binding a macro would hide its steps. */
function member(holder: unknown, value: unknown): unknown {
  return isMacro(value) ? value : runtime.member(holder, value);
}

function isMacro(value: unknown): value is { [STEPS]: Macro } {
  return typeof value === "function" && STEPS in value;
}
