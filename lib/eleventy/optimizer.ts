import { setFlagsFromString } from "node:v8";

/** Six times the default threshold, for the V8 of Node 20 and of Node 22. Node 24 gains nothing from it. */
const LATER_OPTIMIZING = new Map([
  ["11.3", "--interrupt-budget=400000"],
  ["12.4", "--invocation-count-for-turbofan=18000"],
]);

/**
 * In a short build, V8 optimizes many functions too late to help. This raises the threshold for optimizing, but
 * only in a process that runs one build.
 */
export function delayOptimizer(): void {
  const { ELEVENTY_SOURCE, ELEVENTY_RUN_MODE } = process.env;
  const flag = LATER_OPTIMIZING.get(process.versions.v8.split(".", 2).join("."));
  if (!flag || ELEVENTY_SOURCE !== "cli" || ELEVENTY_RUN_MODE !== "build") return;
  try {
    setFlagsFromString(flag);
  } catch {
    // Another runtime may report a V8 version without supporting its flags.
  }
}
