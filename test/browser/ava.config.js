import usual from "../../ava.config.js";

export default {
  ...usual,
  files: ["test/browser/*.test.ts"],
  // Each file builds a site and starts a browser, so more at once only slows them all.
  concurrency: 2,
  serial: true,
};
