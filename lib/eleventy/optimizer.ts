import { setFlagsFromString } from "node:v8";

/** Six times the default, by the version of V8 in Node 20 and 22. Later ones have a quick compiler to use first. */
const LATER_OPTIMIZING = new Map([
  ["11.3", "--interrupt-budget=400000"],
  ["12.4", "--invocation-count-for-turbofan=18000"],
]);

/**
 * V8 spends a third of a short build's CPU time on optimizing code that has little left to do. This makes it wait
 * for hotter code, but only in a process that exists for one build.
 */
export function delayOptimizer(): void {
  const { ELEVENTY_SOURCE, ELEVENTY_RUN_MODE } = process.env;
  const flag = LATER_OPTIMIZING.get(process.versions.v8.split(".", 2).join("."));
  if (!flag || ELEVENTY_SOURCE !== "cli" || ELEVENTY_RUN_MODE !== "build") return;
  try {
    setFlagsFromString(flag);
  } catch {
    // Another runtime may give a version of V8 and have none.
  }
}
