import os from "node:os";

export default {
  files: ["test/**/*.test.ts", "!test/browser/**"],
  extensions: { ts: "module" },
  nodeArguments: ["--import=tsx"],
  // tsx cannot hook a worker thread's imports on Node 20.
  workerThreads: false,
  // Some tests mostly wait, for a server or a child process.
  concurrency: os.availableParallelism() + 1,
  // The longest goes first, so that it does not run alone at the end.
  sortTestFiles: (a, b) => b.endsWith("serve.test.ts") - a.endsWith("serve.test.ts") || a.localeCompare(b),
  timeout: "3m",
};
