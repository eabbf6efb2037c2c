export default {
  files: ["test/**/*.test.js", "!test/browser/**"],
  nodeArguments: ["--import=tsx"],
  // tsx cannot hook a worker thread's imports on Node 20.
  workerThreads: false,
  timeout: "3m",
};
