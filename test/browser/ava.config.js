export default {
  files: ["test/browser/*.test.js"],
  // Each file builds a site and starts a browser, so more at once only slows them all.
  concurrency: 2,
  serial: true,
  workerThreads: false,
  timeout: "3m",
};
