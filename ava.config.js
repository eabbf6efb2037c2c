import os from "node:os";

export default {
  files: ["test/**/*.test.ts", "!test/{browser,peers,sequences}/**"],
  extensions: { ts: "module" },
  // Loaded after AVA's own modules, which would all pass through its hooks otherwise.
  require: ["tsx/esm"],
  // tsx cannot hook a worker thread's imports on Node 20.
  workerThreads: false,
  // Some tests mostly wait, for a server or a child process.
  concurrency: os.availableParallelism() + 1,
  // The longest go first, so that they do not run alone at the end.
  sortTestFiles: (a, b) => b.includes("serve") - a.includes("serve") || a.localeCompare(b),
  timeout: "6m",
};
